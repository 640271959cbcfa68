package basil.runtime.host;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.value.Text;

/** What {@code PRINT} and {@code PRINTLN} compile to. */
public final class Printing {
    private Printing() {}

    @Support
    @Means(Meaning.PRINT)
    public static void print(Context context, String text) {
        context.console().print(text);
    }

    @Support
    public static void print(Context context, long value) {
        context.console().print(value);
    }

    @Support
    public static void print(Context context, double value) {
        long whole = (long) value;
        if ((double) whole == value && Math.abs(value) <= 0x1p53) {
            context.console().print(whole);
        } else {
            context.console().print(Text.of(value));
        }
    }

    @Support
    public static void newline(Context context) {
        context.console().newline();
    }
}
