package basil.runtime.dialect.numbered;

import basil.runtime.lib.text.Editing;
import java.util.ArrayList;
import java.util.List;

/** Values between commas, as they stand after {@code DATA} or are typed for {@code INPUT}. */
public final class Fields {
    /** A value without the blanks or quotes around it. */
    public record Field(String text, boolean isQuoted) {
        /** NaN if it is no number. An empty field is 0. */
        public double number() {
            return isQuoted ? Double.NaN : NumberScanner.whole(text);
        }
    }

    private Fields() {}

    /** Whatever stands between a closing quote and the next comma is dropped. */
    public static List<Field> split(String line) {
        List<Field> fields = new ArrayList<>();
        int at = 0;
        do {
            while (at < line.length() && (line.charAt(at) <= ' ' || Character.isSpaceChar(line.charAt(at)))) {
                at++;
            }
            boolean isQuoted = line.startsWith("\"", at);
            int closing = isQuoted ? indexOrEnd(line, '"', at + 1) : at;
            int end = indexOrEnd(line, ',', closing);
            fields.add(new Field(
                    isQuoted ? line.substring(at + 1, closing) : Editing.trim(line.substring(at, end)), isQuoted));
            at = end + 1;
        } while (at <= line.length());
        return fields;
    }

    private static int indexOrEnd(String line, char wanted, int from) {
        int found = line.indexOf(wanted, from);
        return found < 0 ? line.length() : found;
    }
}
