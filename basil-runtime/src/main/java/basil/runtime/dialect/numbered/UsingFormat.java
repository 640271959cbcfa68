package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;

/** One {@code PRINT USING}: it takes the values in turn, and starts the format again when its fields run out. */
public final class UsingFormat {
    private String format = "";
    private int at;

    @Support
    public void begin(String text) {
        format = text;
        at = 0;
    }

    /** Each of these gives the value in its field, with the plain text before and after it. */
    @Support
    public String text(String value) {
        String before = toField();
        int end = textFieldEnd();
        if (end < 0) {
            throw mismatch("a number", "a string");
        }
        int width = end - at;
        int length = value.codePointCount(0, value.length());
        String field = format.charAt(at) == '&'
                ? value
                : length >= width
                        ? value.substring(0, value.offsetByCodePoints(0, width))
                        : value + " ".repeat(width - length);
        at = end;
        return before + field + plain();
    }

    @Support
    public String number(double value) {
        String before = toField();
        NumberField field = NumberField.at(format, at);
        if (field == null) {
            throw mismatch("a string", "a number");
        }
        at += field.width();
        return before + field.show(value) + plain();
    }

    private String toField() {
        at = at == format.length() ? 0 : at;
        String before = plain();
        if (at == format.length()) {
            throw Faults.illegal("the format " + Values.quote(format) + " has no field");
        }
        return before;
    }

    private String plain() {
        StringBuilder text = new StringBuilder();
        while (at < format.length() && textFieldEnd() < 0 && NumberField.at(format, at) == null) {
            at += format.charAt(at) == '_' && at + 1 < format.length() ? 1 : 0;
            text.append(format.charAt(at++));
        }
        return text.toString();
    }

    /** -1 if no field for text starts here. */
    private int textFieldEnd() {
        char first = format.charAt(at);
        int end = at + 1;
        while (first == '\\' && format.startsWith(" ", end)) {
            end++;
        }
        return first == '!' || first == '&' ? end : first == '\\' && format.startsWith("\\", end) ? end + 1 : -1;
    }

    private BasilError mismatch(String wanted, String found) {
        return Faults.of(13, "the next field of " + Values.quote(format) + " is for " + wanted + ", not " + found);
    }
}
