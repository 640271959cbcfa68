package basil.runtime.dialect.smallbasic.graphics;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Faults;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.NativeMethod;
import basil.runtime.dialect.smallbasic.value.Settings;
import basil.runtime.dialect.smallbasic.value.Table;
import basil.runtime.host.Context;
import basil.runtime.lib.graphics.Canvas;
import basil.runtime.lib.graphics.Overlays;
import basil.runtime.lib.graphics.Picture;
import basil.runtime.lib.graphics.PngFiles;
import basil.runtime.value.BasilError;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;

/** The map that {@code IMAGE} gives. */
public final class Sprite implements NativeMethod {
    /** The member through which a map leads back to its pixels. */
    private static final String PIXELS = "pixels";

    private final BufferedImage whole;
    private BufferedImage part;

    private Sprite(BufferedImage image) {
        whole = image;
        part = image;
    }

    /**
     * An image from a file, another image, a matrix of colours or the lines of an XPM, perhaps scaled; or cut from the
     * picture. It has a {@code width}, a {@code height} and these methods: {@code draw(x, y, opacity)} stamps it on
     * the picture; {@code show(x, y, level, opacity)} lets it float above until {@code hide()}; {@code clip(x, y,
     * width, height)} chooses a part; {@code save(file)} writes a PNG. Opacity runs from 1 to 100.
     *
     * <pre>{@code
     * env "BASIL_PNG=stamp.png"
     * i = image([rgb(0, 0, 7), 0; 0, 0])
     * i.draw(5, 5)
     * print point(5, 5); " "; i.width
     * --- out
     * -7 2
     * }</pre>
     */
    @Builtin(value = "IMAGE", dialects = "smallbasic")
    public static Object of(Context context, Object source) {
        return of(context, source, 1);
    }

    @Builtin(value = "IMAGE", dialects = "smallbasic")
    public static Object of(Context context, Object source, double scale) {
        Canvas.of(context);
        BufferedImage image;
        if (source instanceof Table table && table.get(PIXELS) instanceof Sprite other) {
            image = other.part;
        } else if (source instanceof String name) {
            image = PngFiles.read(context.resolve(name));
        } else if (source instanceof Matrix matrix) {
            image = Pixmaps.of(matrix);
        } else {
            throw Faults.expectedBy("IMAGE", "the name of a file, an array or an image", source);
        }
        BufferedImage scaled = Picture.blank(
                Math.round(image.getWidth() * scale),
                Math.round(image.getHeight() * scale),
                BufferedImage.TYPE_INT_ARGB);
        scaled.createGraphics().drawImage(image, 0, 0, scaled.getWidth(), scaled.getHeight(), null);
        return new Sprite(scaled).asMap(context);
    }

    @Builtin(value = "IMAGE", dialects = "smallbasic")
    public static Object of(Context context, long x, long y, long width, long height) {
        BufferedImage screen = Shapes.picture(context).image();
        BufferedImage cut = Picture.blank(width, height, BufferedImage.TYPE_INT_ARGB);
        cut.createGraphics().drawImage(screen, (int) -x, (int) -y, null);
        return new Sprite(cut).asMap(context);
    }

    /** Gives the colours as a matrix. */
    @Override
    public Object call(Context context, Object self, Object[] arguments) {
        Matrix colors = Matrix.grid(Settings.of(context).base(), part.getHeight(), part.getWidth());
        for (int i = 0; i < colors.size(); i++) {
            colors.set(i, (long) -(part.getRGB(i % part.getWidth(), i / part.getWidth()) & 0xFFFFFF));
        }
        return colors;
    }

    private Table asMap(Context context) {
        Table map = new Table();
        Canvas canvas = Canvas.of(context);
        map.put("width", (long) whole.getWidth());
        map.put("height", (long) whole.getHeight());
        map.put(PIXELS, this);
        Methods.add(
                map,
                "draw",
                0,
                call -> placed(call, 0, call.whole(2, 0))
                        .drawOn(canvas.picture().image()));
        Methods.add(
                map, "show", 0, call -> canvas.overlays().show(this, placed(call, call.whole(2, 0), call.whole(3, 0))));
        Methods.add(map, "hide", 0, call -> canvas.overlays().hide(this));
        Methods.add(map, "clip", 4, this::clip);
        Methods.add(map, "save", 1, call -> {
            if (!(call.arguments().get(0) instanceof String name)) {
                throw Faults.expectedBy(
                        "save", "the name of a file", call.arguments().get(0));
            }
            PngFiles.write(part, context.resolve(name));
        });
        return map;
    }

    private void clip(Methods.Invocation call) {
        Rectangle area = new Rectangle(
                        (int) call.whole(0, 0), (int) call.whole(1, 0), (int) call.whole(2, 0), (int) call.whole(3, 0))
                .intersection(new Rectangle(whole.getWidth(), whole.getHeight()));
        if (area.isEmpty()) {
            throw new BasilError("The part to clip lies outside the image");
        }
        part = whole.getSubimage(area.x, area.y, area.width, area.height);
    }

    private Overlays.Placed placed(Methods.Invocation call, long level, long opacity) {
        long x = call.whole(0, Coercions.whole(call.self().get("x")));
        long y = call.whole(1, Coercions.whole(call.self().get("y")));
        call.self().put("x", x);
        call.self().put("y", y);
        return new Overlays.Placed(
                part, (int) x, (int) y, (int) level, opacity < 1 || opacity > 100 ? 1 : opacity / 100f);
    }
}
