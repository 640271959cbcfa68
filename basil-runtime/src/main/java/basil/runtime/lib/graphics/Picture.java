package basil.runtime.lib.graphics;

import basil.runtime.value.BasilError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** The pixels, and the shapes that can be drawn on them. Coordinates are the program's, and colours are RGB values. */
public final class Picture {
    private static final int LONGEST_SIDE = 16_384;
    private final Viewport viewport = new Viewport();
    private BufferedImage image;
    private int[] pixels;
    private boolean isSmooth;
    private double penX;
    private double penY;

    Picture(int width, int height) {
        image = blank(width, height, BufferedImage.TYPE_INT_RGB);
        pixels = pixelsOf(image);
        viewport.resize(width, height);
    }

    public static BufferedImage blank(long width, long height, int type) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
            throw new BasilError(
                    "A picture's sides are 1 to " + LONGEST_SIDE + " pixels long, not " + width + " by " + height);
        }
        return new BufferedImage((int) width, (int) height, type);
    }

    public BufferedImage image() {
        return image;
    }

    public Viewport viewport() {
        return viewport;
    }

    /** With {@link #penY}, where the latest shape ended. */
    public double penX() {
        return penX;
    }

    public double penY() {
        return penY;
    }

    public void setSmooth(boolean smooth) {
        isSmooth = smooth;
    }

    public void moveTo(double x, double y) {
        penX = x;
        penY = y;
    }

    public void point(double x, double y, int rgb) {
        moveTo(x, y);
        if (viewport.clip().contains(viewport.x(x), viewport.y(y))) {
            pixels[viewport.y(y) * image.getWidth() + viewport.x(x)] = rgb;
        }
    }

    /** Black outside the picture. */
    public int colorAt(double x, double y) {
        int column = viewport.x(x);
        int row = viewport.y(y);
        boolean isInside = column >= 0 && row >= 0 && column < image.getWidth() && row < image.getHeight();
        return isInside ? pixels[row * image.getWidth() + column] & 0xFFFFFF : 0;
    }

    public void line(double x1, double y1, double x2, double y2, int rgb) {
        brush(rgb).drawLine(viewport.x(x1), viewport.y(y1), viewport.x(x2), viewport.y(y2));
        moveTo(x2, y2);
    }

    public void rectangle(double x1, double y1, double x2, double y2, int rgb, boolean filled) {
        Rectangle area = between(viewport.x(x1), viewport.y(y1), viewport.x(x2), viewport.y(y2));
        if (filled) {
            brush(rgb).fill(area);
        } else {
            brush(rgb).drawRect(area.x, area.y, area.width - 1, area.height - 1);
        }
        moveTo(x2, y2);
    }

    /** {@code aspect} is the height over the width. */
    public void circle(double x, double y, double radius, double aspect, int rgb, boolean filled) {
        Rectangle box = around(x, y, radius, aspect);
        draw(new Ellipse2D.Double(box.x, box.y, box.width, box.height), rgb, filled);
    }

    /** Angles are in radians, clockwise from the right. */
    public void arc(double x, double y, double radius, double start, double end, double aspect, int rgb) {
        double sweep = end < start ? 2 * Math.PI - (start - end) % (2 * Math.PI) : end - start;
        draw(
                new Arc2D.Double(
                        around(x, y, radius, aspect), -Math.toDegrees(start), -Math.toDegrees(sweep), Arc2D.OPEN),
                rgb,
                false);
    }

    /** In {@code corners}, x and y take turns. */
    public void polygon(double[] corners, int rgb, boolean filled) {
        if (corners.length % 2 != 0) {
            throw new BasilError("DRAWPOLY needs an x and a y for each corner");
        }
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (int i = 0; i < corners.length; i += 2) {
            if (i == 0) {
                path.moveTo(viewport.x(corners[0]), viewport.y(corners[1]));
            }
            path.lineTo(viewport.x(corners[i]), viewport.y(corners[i + 1]));
        }
        draw(path, rgb, filled);
    }

    /** Fills up to the border colour or, if that is negative, as far as the colour at the point reaches. */
    public void flood(double x, double y, int rgb, int border) {
        moveTo(x, y);
        new FloodFill(pixels, image.getWidth(), viewport.clip(), border).fill(viewport.x(x), viewport.y(y), rgb);
    }

    /** The corners are in pixels. A negative colour is not painted. */
    public void view(int x1, int y1, int x2, int y2, int fill, int border) {
        Rectangle area = between(x1, y1, x2, y2);
        dropView();
        if (fill >= 0) {
            brush(fill).fill(area);
        }
        if (border >= 0) {
            brush(border).drawRect(area.x - 1, area.y - 1, area.width + 1, area.height + 1);
        }
        viewport.setView(area);
    }

    public void dropView() {
        viewport.setView(null);
    }

    void resize(long width, long height, int background) {
        BufferedImage old = image;
        image = blank(width, height, BufferedImage.TYPE_INT_RGB);
        pixels = pixelsOf(image);
        Arrays.fill(pixels, background);
        image.createGraphics().drawImage(old, 0, 0, null);
        viewport.resize(image.getWidth(), image.getHeight());
    }

    /** Moves everything up by some rows of pixels; by all of them, this clears the picture. */
    void scroll(int rows, int background) {
        int gone = Math.min(rows, image.getHeight()) * image.getWidth();
        System.arraycopy(pixels, gone, pixels, 0, pixels.length - gone);
        Arrays.fill(pixels, pixels.length - gone, pixels.length, background);
    }

    private void draw(java.awt.Shape shape, int rgb, boolean filled) {
        Graphics2D brush = brush(rgb);
        if (filled) {
            brush.fill(shape);
        }
        brush.draw(shape);
    }

    private Rectangle around(double x, double y, double radius, double aspect) {
        moveTo(x, y);
        int wide = (int) Math.min(1e6, Math.abs(viewport.across(radius)));
        int high = (int) Math.min(1e6, Math.abs(wide * aspect));
        return new Rectangle(viewport.x(x) - wide, viewport.y(y) - high, 2 * wide, 2 * high);
    }

    private Graphics2D brush(int rgb) {
        Graphics2D brush = image.createGraphics();
        brush.setColor(new Color(rgb));
        brush.setClip(viewport.clip());
        if (isSmooth) {
            brush.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        }
        return brush;
    }

    private static Rectangle between(int x1, int y1, int x2, int y2) {
        return new Rectangle(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1);
    }

    private static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
