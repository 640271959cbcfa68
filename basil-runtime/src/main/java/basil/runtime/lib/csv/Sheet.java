package basil.runtime.lib.csv;

import basil.runtime.value.BasilError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The rows as one separator divides a text, up to the first {@code fault} if there is one. An empty row counts only if
 * it has quotes and follows the header.
 */
record Sheet(List<Row> rows, @Nullable BasilError fault) {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t");
    private static final Pattern DECLARATION = Pattern.compile("(?i)(\"?)sep=([^\"\r\n])\\1\\2*(?=[\r\n]|$)");
    private static final Pattern QUOTED_TEXT = Pattern.compile("\"[^\"]*+\"");
    private static final int SAMPLE_ROWS = 100;

    /** Without a separator it takes the one that the text declares, or else the one that fits. */
    static List<Row> read(String csv, @Nullable String separator) {
        String text = csv.startsWith("\uFEFF") ? csv.substring(1) : csv;
        Matcher declaration = DECLARATION.matcher(text);
        String chosen = separator;
        if (declaration.lookingAt()) {
            // Its line break stays, so that lines keep their numbers.
            text = text.substring(declaration.end());
            chosen = separator != null ? separator : declaration.group(2);
        }
        Sheet sheet = split(text, chosen != null ? chosen : detectSeparator(text), Integer.MAX_VALUE);
        if (sheet.fault != null) {
            throw sheet.fault;
        }
        return sheet.rows;
    }

    private static String detectSeparator(String text) {
        List<String> inHeader = new ArrayList<>();
        List<String> inEveryRow = new ArrayList<>();
        long headerLine = 1;
        boolean hasData = false;
        for (String separator : SEPARATORS) {
            Sheet sample = split(text, separator, SAMPLE_ROWS);
            if (!sample.rows.isEmpty() && sample.rows.get(0).width() > 1) {
                Row header = sample.rows.get(0);
                headerLine = header.line();
                hasData |= sample.rows.size() > 1 || sample.fault != null;
                inHeader.add(separator);
                if (sample.fault == null
                        && sample.rows.stream().allMatch(row -> row.width() == header.width() || row.isEmptyFrom(0))) {
                    inEveryRow.add(separator);
                }
            }
        }
        List<String> best = outsideQuotes(inEveryRow.isEmpty() ? inHeader : inEveryRow, text);
        if (best.size() > 1 && hasData) {
            String choices = String.join("\" or \"", best).replace("\t", "\\t");
            throw Row.malformed(headerLine, "the separator may be \"" + choices + "\"; give it as the second argument");
        }
        return best.isEmpty() ? "," : best.get(0);
    }

    /** Passes over the separators that the header has only between quotes, unless that leaves none. */
    private static List<String> outsideQuotes(List<String> separators, String text) {
        if (separators.size() < 2) {
            return separators;
        }
        String header = QUOTED_TEXT
                .matcher(text)
                .replaceAll("x")
                .strip()
                .lines()
                .findFirst()
                .orElse("");
        List<String> outside = separators.stream().filter(header::contains).toList();
        return outside.isEmpty() ? separators : outside;
    }

    private static boolean hasQuote(String text, long lineStart) {
        int at = (int) lineStart;
        while (at < text.length() && "\"\r\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.startsWith("\"", at);
    }

    private static Sheet split(String text, String separator, int mostRows) {
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (rows.size() < mostRows && records.hasNext()) {
                CSVRecord cells = records.next();
                Row row = new Row(line, cells.toList());
                if (!row.isEmptyFrom(0) || (!rows.isEmpty() && hasQuote(text, cells.getCharacterPosition()))) {
                    rows.add(row);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
            return new Sheet(rows, null);
        } catch (IOException | UncheckedIOException e) {
            String reason = String.valueOf(e.getMessage()).contains("EOF")
                    ? "a quote is never closed"
                    : "text follows a closing quote; inside quotes, write a quote twice";
            return new Sheet(rows, Row.malformed(line, reason));
        }
    }
}
