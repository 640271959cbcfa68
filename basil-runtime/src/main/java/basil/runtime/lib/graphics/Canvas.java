package basil.runtime.lib.graphics;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.Resource;
import basil.runtime.host.StandIn;
import basil.runtime.host.Surface;
import basil.runtime.lib.terminal.Screen;
import basil.runtime.value.BasilError;
import java.awt.AWTError;
import java.awt.HeadlessException;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The picture of one run, and where it goes: to a PNG file when the run ends, or to a window. */
public final class Canvas implements Surface, Resource {
    /** The environment variable that names the PNG file. */
    public static final String PNG_VARIABLE = "BASIL_PNG";

    private final Context context;
    private final Picture picture = new Picture(DEFAULT_WIDTH, DEFAULT_HEIGHT);
    private final TextLayer text = new TextLayer(picture);
    private final Overlays overlays = new Overlays();
    private final @Nullable Path file;
    private @Nullable PictureWindow window;
    /** What the window shows between two {@code SHOWPAGE}s; null while it follows the drawing. */
    private volatile @Nullable BufferedImage page;

    private Canvas(Context context, @Nullable Path file) {
        this.context = context;
        this.file = file;
    }

    public static Canvas of(Context context) {
        Canvas canvas = ifPossible(context);
        if (canvas == null) {
            throw noDisplay("there is no display");
        }
        if (canvas.window != null) {
            canvas.window.endRunIfClosed();
        }
        return canvas;
    }

    /** Null if a picture would have nowhere to go. */
    public static @Nullable Canvas ifPossible(Context context) {
        Canvas known = context.findPart(Canvas.class);
        if (known != null) {
            return known;
        }
        Environment environment = Environment.of(context);
        String png = environment.get(PNG_VARIABLE);
        boolean wantsWindow = png.isEmpty() && context.findPart(StandIn.class) == null;
        String system = System.getProperty("os.name");
        if (wantsWindow
                && environment.get("DISPLAY").isEmpty()
                && !system.startsWith("Windows")
                && !system.startsWith("Mac")) {
            return null;
        }
        if (!wantsWindow) {
            // Otherwise Java2D connects to the display, even to draw in memory.
            System.getProperties().putIfAbsent("java.awt.headless", "true");
        }
        try {
            return new Canvas(context, png.isEmpty() ? null : context.resolve(png)).open(wantsWindow);
        } catch (AWTError | HeadlessException | LinkageError e) {
            throw noDisplay("the display " + environment.get("DISPLAY") + " cannot be opened");
        }
    }

    private Canvas open(boolean wantsWindow) {
        window = wantsWindow ? new PictureWindow(this::shown, width(), height()) : null;
        context.console().sayFarewell();
        context.console().divertTo(this);
        Screen.resumeStyle(context);
        show("\f");
        return context.addPart(Canvas.class, this);
    }

    public Picture picture() {
        return picture;
    }

    public TextLayer text() {
        return text;
    }

    public Overlays overlays() {
        return overlays;
    }

    public @Nullable PictureWindow window() {
        return window;
    }

    public void resize(long width, long height) {
        picture.resize(width, height, text.background());
        if (window != null) {
            window.resize(width(), height());
        }
    }

    /** From now on the window changes only at this call or, if {@code follows}, at once again. */
    public void showPage(boolean follows) {
        page = follows || window == null ? null : overlays.over(picture.image());
    }

    @Override
    public String show(String printed) {
        String plain = text.print(printed);
        return window == null ? plain : "";
    }

    @Override
    public int width() {
        return picture.image().getWidth();
    }

    @Override
    public int height() {
        return picture.image().getHeight();
    }

    @Override
    public int cellWidth() {
        return text.cellWidth();
    }

    @Override
    public int cellHeight() {
        return text.cellHeight();
    }

    @Override
    public int textX() {
        return text.x();
    }

    @Override
    public int textY() {
        return text.y();
    }

    @Override
    public void moveText(int x, int y) {
        text.moveTo(x, y);
    }

    @Override
    public boolean hasWindow() {
        return window != null;
    }

    @Override
    public int key(boolean waits) {
        if (waits && page != null) {
            showPage(false);
        }
        return window == null ? 0 : window.key(waits);
    }

    @Override
    public int mouse(int question) {
        return window == null ? 0 : window.mouse(question);
    }

    @Override
    public String readLine() {
        StringBuilder line = new StringBuilder();
        while (true) {
            show("_\b");
            int key = key(true);
            show(" \b");
            if (key == '\r') {
                show("\n");
                return line.toString();
            } else if (key == '\b' && line.length() > 0) {
                line.setLength(line.length() - 1);
                show("\b");
            } else if (key >= ' ') {
                line.appendCodePoint(key);
                show(Character.toString(key));
            }
        }
    }

    @Override
    public void flush() {
        if (window != null) {
            window.endRunIfClosed();
        }
    }

    @Override
    public void onShutdown() {
        try {
            save();
        } catch (BasilError unwritable) {
            // The process is dying, and nowhere is left to report this.
        }
    }

    /** A window stays until a key is pressed in it or it is closed, but does not hold up the prompt. */
    @Override
    public void close() {
        context.console().divertTo(null);
        context.console().setFarewell("");
        showPage(true);
        if (window != null) {
            window.close(!context.cancellation().isExpected());
        }
        save();
    }

    private BufferedImage shown() {
        BufferedImage fixed = page;
        return fixed != null ? fixed : overlays.over(picture.image());
    }

    private void save() {
        if (file != null) {
            PngFiles.write(overlays.over(picture.image()), file);
        }
    }

    private static BasilError noDisplay(String reason) {
        return new BasilError("Cannot draw: " + reason + ". To save the picture instead, use --png FILE or set "
                + PNG_VARIABLE + "=FILE");
    }
}
