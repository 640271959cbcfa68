package basil.runtime.dialect.classic;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.numbered.Answers;
import basil.runtime.dialect.numbered.Faults;
import basil.runtime.host.Context;
import basil.runtime.lib.console.KeyInput;

/** The keyboard of the IBM PC. */
public final class PcKeys {
    /** The scan codes of the keys from up to Delete, in the order of their {@code INKEY%} codes. */
    private static final String MOVEMENT = "HPKMGOIQRS";

    private static final int UP = 1000;
    private static final int F1 = 1101;

    private PcKeys() {}

    /**
     * The next key, or {@code ""} if none is waiting. An arrow, editing or function key is {@code CHR$(0)} and its
     * scan code: {@code H} is up, {@code P} down, {@code K} left and {@code M} right.
     *
     * <pre>{@code
     * 10 K$ = INKEY$: IF K$ = "" THEN 10
     * 20 PRINT K$
     * --- in
     * q
     * --- out
     * q
     * }</pre>
     */
    @Builtin(
            value = "INKEY$",
            dialects = {"classic", "viper"})
    public static String poll(Context context) {
        return textOf(KeyInput.poll(context, "INKEY$"));
    }

    /**
     * Waits for so many keys, without showing them; or reads so many characters from a file.
     *
     * <pre>{@code
     * 10 PRINT INPUT$(2)
     * --- in
     * okay
     * --- out
     * ok
     * }</pre>
     */
    @Builtin(
            value = "INPUT$",
            dialects = {"classic", "viper"})
    public static String await(Context context, long count) {
        StringBuilder keys = new StringBuilder();
        for (long left = Faults.requireAtLeast("INPUT$", count, 1); left > 0; left--) {
            int key = KeyInput.await(context, "INPUT$");
            if (key == KeyInput.ENDED) {
                throw Answers.ended(context, "INPUT$");
            }
            keys.append(textOf(key));
        }
        return keys.toString();
    }

    @Builtin(
            value = "INPUT$",
            dialects = {"classic", "viper"})
    public static String read(Context context, long count, long file) {
        return SequentialFiles.file(context, file).characters(count);
    }

    private static String textOf(int key) {
        if (key > 0) {
            return Character.toString(key);
        } else if (-key >= UP && -key < UP + MOVEMENT.length()) {
            return "\0" + MOVEMENT.charAt(-key - UP);
        }
        return -key >= F1 && -key < F1 + 10 ? "\0" + (char) (';' - key - F1) : "";
    }
}
