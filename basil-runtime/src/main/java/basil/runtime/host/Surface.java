package basil.runtime.host;

import org.jspecify.annotations.Nullable;

/** A picture that takes the place of the terminal once a run draws. Sizes and places are in pixels. */
public interface Surface {
    int DEFAULT_WIDTH = 640;
    int DEFAULT_HEIGHT = 480;
    /** Shows text with its escape sequences, and gives what standard output should get of it. */
    String show(String text);

    int width();

    int height();

    int cellWidth();

    int cellHeight();

    int textX();

    int textY();

    void moveText(int x, int y);
    /** Whether there is a window, which then has the keyboard and the mouse. */
    boolean hasWindow();
    /** The next key, coded as for the terminal; 0 if there is none, or if a click ended the wait. */
    int key(boolean waits);

    String readLine();
    /** What SmallBASIC's {@code PEN} asks about the mouse. */
    int mouse(int question);

    static @Nullable Surface withKeyboard(Context context) {
        Surface surface = context.console().surface();
        return surface != null && surface.hasWindow() ? surface : null;
    }

    /** The end of the escape sequence that sets a colour: {@code selector} is 38 for text and 48 for its background. */
    static String rgbStyle(int selector, int rgb) {
        return selector + ";2;" + ((rgb >> 16) & 0xFF) + ";" + ((rgb >> 8) & 0xFF) + ";" + (rgb & 0xFF) + "m";
    }
}
