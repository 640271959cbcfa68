package basil.runtime.web;

import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The header of a CGI response. Each character of a field stands for one byte.
 *
 * @param status the {@code Status} field's code; without one, 302 if there is a {@code Location} and otherwise 200
 * @param size the number of bytes, the closing blank line included
 */
public record HeaderBlock(int status, List<Field> fields, int size) {
    private static final String NAME_MARKS = "!#$%&'*+-.^_`|~";
    private static final List<String> CGI_FIELDS = List.of("Content-Type", "Location", "Status");

    public record Field(String name, String value) {
        public boolean is(String wanted) {
            return name.equalsIgnoreCase(wanted);
        }
    }

    /** Reads the block at the start of some output. Raises unless there is a valid one. */
    public static HeaderBlock parse(byte[] bytes, int length) {
        List<Field> fields = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < length; end++) {
            if (bytes[end] != '\n') {
                continue;
            }
            int size = end - start - (end > start && bytes[end - 1] == '\r' ? 1 : 0);
            if (size == 0 && start > 0) {
                return new HeaderBlock(statusOf(fields), fields, end + 1);
            }
            add(field(new String(bytes, start, size, StandardCharsets.ISO_8859_1)), fields);
            start = end + 1;
        }
        throw new BasilError(
                "The output has no header block: under #CGI_NO_HEADER, print header lines and then a blank line");
    }

    boolean has(String name) {
        return has(fields, name);
    }

    private static boolean has(List<Field> fields, String name) {
        for (Field field : fields) {
            if (field.is(name)) {
                return true;
            }
        }
        return false;
    }

    /** In CGI, a field without a value counts as not sent. */
    private static void add(Field field, List<Field> fields) {
        if (field.value().isEmpty()) {
            return;
        }
        for (String name : CGI_FIELDS) {
            if (field.is(name) && has(fields, name)) {
                throw new BasilError("The response's header has more than one " + name + " line");
            }
        }
        fields.add(field);
    }

    private static Field field(String line) {
        int colon = line.indexOf(':');
        boolean isValid = colon > 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            isValid &= i < colon
                    ? (c < 0x7F && Character.isLetterOrDigit(c)) || NAME_MARKS.indexOf(c) >= 0
                    : (c >= ' ' && c != 0x7F) || c == '\t';
        }
        if (!isValid) {
            throw new BasilError("The response's header has a line that is not Name: value: " + Values.quote(line));
        }
        return new Field(line.substring(0, colon), line.substring(colon + 1).trim());
    }

    private static int statusOf(List<Field> fields) {
        int status = 200;
        for (Field field : fields) {
            if (field.is("Status")) {
                return code(field.value());
            }
            status = field.is("Location") ? 302 : status;
        }
        return status;
    }

    private static int code(String status) {
        int code = 0;
        int digits = 0;
        for (;
                digits < Math.min(4, status.length()) && status.charAt(digits) >= '0' && status.charAt(digits) <= '9';
                digits++) {
            code = 10 * code + (status.charAt(digits) - '0');
        }
        if (digits != 3 || (status.length() > 3 && status.charAt(3) > ' ') || code < 200 || code > 599) {
            throw new BasilError(
                    "The Status header must start with a code from 200 to 599, not " + Values.quote(status));
        }
        return code;
    }
}
