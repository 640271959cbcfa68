package basil.runtime.dialect.smallbasic.graphics;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Table;
import basil.runtime.host.Context;
import basil.runtime.lib.console.LineInput;
import basil.runtime.lib.graphics.Canvas;
import basil.runtime.lib.graphics.Framing;
import basil.runtime.lib.graphics.PictureWindow;
import basil.runtime.lib.graphics.TextLayer;
import java.util.Locale;

/** The map that {@code WINDOW()} gives. */
public final class WindowObject {
    private WindowObject() {}

    /**
     * As a function, the window object, with the methods {@code alert(message, title)}, {@code ask(message, title)},
     * {@code message(text)}, {@code setFont(size, unit, bold, italic)}, {@code setLocation(x, y)} and {@code
     * setSize(width, height)}. {@code ask} sets the member {@code answer} to 0 for yes and 1 for no. As a statement,
     * {@code WINDOW left, right, bottom, top} gives the edges of the picture coordinates of the program's own, and
     * {@code WINDOW} alone goes back to pixels.
     *
     * <pre>{@code
     * env "BASIL_PNG=small.png"
     * w = window()
     * w.setSize(200, 100)
     * print xmax; " "; ymax
     * --- out
     * 200 100
     * }</pre>
     */
    @Builtin(value = "WINDOW", dialects = "smallbasic")
    public static Object make(Context context) {
        Table window = new Table();
        Methods.add(window, "alert", 1, call -> Framing.alert(context, call.text(0), call.text(1)));
        Methods.add(window, "setSize", 2, call -> Framing.setSize(context, call.whole(0, 0), call.whole(1, 0)));
        Methods.add(window, "setLocation", 2, call -> Framing.setLocation(context, call.whole(0, 0), call.whole(1, 0)));
        Methods.add(window, "ask", 1, call -> call.self().put("answer", ask(context, call.text(0), call.text(1))));
        Methods.add(window, "message", 1, call -> showStatus(context, call.text(0)));
        Methods.add(window, "setFont", 1, call -> {
            TextLayer text = Canvas.of(context).text();
            double size =
                    Coercions.real(call.arguments().get(0)) * (call.text(1).equals("em") ? text.fontSize() : 1);
            text.setFont((int) size, call.whole(2, 0) != 0, call.whole(3, 0) != 0);
        });
        return window;
    }

    @Support
    public static void world(Context context) {
        Framing.world(context);
    }

    @Support
    public static void world(Context context, double left, double right, double bottom, double top) {
        Framing.world(context, left, right, bottom, top);
    }

    private static long ask(Context context, String message, String title) {
        PictureWindow window = Canvas.of(context).window();
        if (window != null) {
            return window.choose(message, title, "Yes", "No") == 0 ? 0 : 1;
        }
        Framing.alert(context, message + " (y/n)", title);
        return LineInput.read(context, "ask").strip().toLowerCase(Locale.ROOT).startsWith("y") ? 0 : 1;
    }

    private static void showStatus(Context context, String text) {
        PictureWindow window = Canvas.of(context).window();
        if (window != null) {
            window.setTitle(text);
        }
    }
}
