package basil.runtime.lib.graphics;

/** Colours as programs write them: 0 to 15 in the terminal's order, or a negated RGB value. It needs no AWT. */
public final class Palette {
    private Palette() {}

    private static final int[] COLORS = {
        0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xC0C0C0, 0x808080, 0xFF0000, 0x00FF00,
        0xFFFF00, 0x0000FF, 0xFF00FF, 0x00FFFF, 0xFFFFFF
    };
    /** A number past 15 starts again at 0. */
    public static int rgbOf(long color) {
        return color < 0 ? (int) -color & 0xFFFFFF : COLORS[(int) (color & 15)];
    }

    /** Each part is kept within 0 to 255. */
    public static long mix(double red, double green, double blue) {
        return -(part(red) << 16 | part(green) << 8 | part(blue));
    }

    /** From the order of the PC, in which 1 is blue and 4 is red. */
    public static long fromPc(long color) {
        return color < 0 ? color : (color & 10) | (color & 1) << 2 | (color & 4) >> 2;
    }

    private static long part(double value) {
        return Math.max(0, Math.min(255, (long) value));
    }
}
