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

/** The rows that are not empty, as one separator divides a text, up to the first {@code fault} if there is one. */
record Sheet(List<Row> rows, @Nullable BasilError fault) {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t");
    private static final Pattern DECLARATION = Pattern.compile("(?i)(\"?)sep=([^\"\r\n])\\1\\2*(?=[\r\n]|$)");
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
                if (sample.fault == null && sample.rows.stream().allMatch(row -> row.width() == header.width())) {
                    inEveryRow.add(separator);
                }
            }
        }
        List<String> best = inEveryRow.isEmpty() ? inHeader : inEveryRow;
        if (best.size() > 1 && hasData) {
            String choices = String.join("\" or \"", best).replace("\t", "\\t");
            throw Row.malformed(headerLine, "the separator may be \"" + choices + "\"; give it as the second argument");
        }
        return best.isEmpty() ? "," : best.get(0);
    }

    private static Sheet split(String text, String separator, int mostRows) {
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (rows.size() < mostRows && records.hasNext()) {
                Row row = new Row(line, records.next().toList());
                if (!row.isEmptyFrom(0)) {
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
