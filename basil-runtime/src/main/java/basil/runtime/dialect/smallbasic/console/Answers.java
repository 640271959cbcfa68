package basil.runtime.dialect.smallbasic.console;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.files.Channels;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.host.Context;
import basil.runtime.host.TerminalModes;
import basil.runtime.lib.console.KeyInput;
import basil.runtime.lib.console.LineInput;
import java.util.ArrayList;
import java.util.List;

/** {@code INPUT}, {@code LINEINPUT} and {@code SINPUT}. */
public final class Answers {
    private Answers() {}

    @Support
    public static String line(Context context, String prompt) {
        TerminalModes.expectLines(context);
        Printer.print(context, prompt);
        String line = LineInput.read(context, "INPUT");
        Printer.of(context).moveTo(0, (int) Printer.row(context) + 1);
        return line;
    }

    /** One value for each delimiter, which ends it. The last takes the rest if its delimiter is empty. */
    @Support
    public static Object fields(Context context, String text, Object... delimiters) {
        List<Object> fields = new ArrayList<>();
        int start = 0;
        for (Object each : delimiters) {
            String delimiter = Notation.of(each);
            int found = delimiter.isEmpty() ? -1 : text.indexOf(delimiter, start);
            String field = text.substring(start, found < 0 ? text.length() : found);
            fields.add(Coercions.typed(delimiters.length > 1 ? field.strip() : field));
            start = found < 0 ? text.length() : found + delimiter.length();
        }
        return Matrix.of(context, fields);
    }

    /**
     * As a function, reads so many characters from the keyboard or a file. As a statement, {@code INPUT "prompt", a,
     * b} reads a line and gives each variable what stands between its commas, as a number if it spells one; a {@code
     * ;} after the prompt adds a question mark. {@code INPUT #file, a, ";", b} reads from a file, where a text after a
     * variable is the delimiter that ends it.
     *
     * <pre>{@code
     * tsave "a.txt", "3;dill"
     * open "a.txt" for input as #1
     * input #1, count, ";", herb
     * print count + 1; herb
     * --- out
     * 4dill
     * }</pre>
     */
    @Builtin(value = "INPUT", dialects = "smallbasic")
    public static String characters(Context context, long count) {
        StringBuilder text = new StringBuilder();
        for (long i = 0; i < count; i++) {
            int key = KeyInput.await(context, "INPUT");
            if (key == KeyInput.ENDED) {
                break;
            }
            text.append(key > 0 ? Character.toString(key) : "");
        }
        return text.toString();
    }

    @Builtin(value = "INPUT", dialects = "smallbasic")
    public static String characters(Context context, long count, long file) {
        return Channels.characters(context, count, file);
    }
}
