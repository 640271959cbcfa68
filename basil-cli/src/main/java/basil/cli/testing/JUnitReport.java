package basil.cli.testing;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The results in the XML of JUnit, which CI servers read. A file is a suite, and one that cannot be run has an error. */
public final class JUnitReport {
    private final XMLStreamWriter xml;

    private JUnitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static byte[] of(List<Result> results) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new JUnitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8")).write(results);
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException("writing to memory failed", impossible);
        }
        return bytes.toByteArray();
    }

    private void write(List<Result> results) throws XMLStreamException {
        Map<String, List<Result>> byFile =
                results.stream().collect(Collectors.groupingBy(Result::file, LinkedHashMap::new, Collectors.toList()));
        xml.writeStartDocument("UTF-8", "1.0");
        open(0, "testsuites");
        totals(results);
        for (Map.Entry<String, List<Result>> file : byFile.entrySet()) {
            open(1, "testsuite");
            attribute("name", file.getKey());
            totals(file.getValue());
            for (Result result : file.getValue()) {
                testCase(result);
            }
            close(1);
        }
        close(0);
        xml.writeCharacters("\n");
        xml.close();
    }

    private void totals(List<Result> results) throws XMLStreamException {
        int failures = 0;
        int errors = 0;
        Duration time = Duration.ZERO;
        for (Result result : results) {
            Result.Failure failure = result.failure();
            failures += failure != null && !failure.isOfFile() ? 1 : 0;
            errors += failure != null && failure.isOfFile() ? 1 : 0;
            time = time.plus(result.time());
        }
        attribute("tests", String.valueOf(results.size()));
        attribute("failures", String.valueOf(failures));
        attribute("errors", String.valueOf(errors));
        attribute("time", seconds(time));
    }

    private void testCase(Result result) throws XMLStreamException {
        open(2, "testcase");
        attribute("name", result.name());
        // Servers take what follows the last dot for the class, so the suffix must go.
        attribute("classname", result.file().replaceFirst("\\.basil$", ""));
        attribute("file", result.file());
        attribute("line", String.valueOf(result.line()));
        attribute("time", seconds(result.time()));
        Result.Failure failure = result.failure();
        if (failure == null) {
            xml.writeEndElement();
            return;
        }
        open(3, failure.isOfFile() ? "error" : "failure");
        attribute("message", failure.message().lines().findFirst().orElse(""));
        endWith(failure.report());
        if (!result.output().isEmpty()) {
            open(3, "system-out");
            endWith(result.output());
        }
        close(2);
    }

    private void open(int depth, String element) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        endWith("\n" + "  ".repeat(depth));
    }

    private void endWith(String text) throws XMLStreamException {
        xml.writeCharacters(legal(text));
        xml.writeEndElement();
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value));
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toNanos() / 1e9);
    }

    /** XML 1.0 cannot hold most control characters even as references, and the JDK's writer lets them through. */
    private static String legal(String text) {
        StringBuilder legal = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean isLegal = c < ' '
                    ? c == '\t' || c == '\n' || c == '\r'
                    : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
            legal.append(isLegal ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04X", c));
        });
        return legal.toString();
    }
}
