package basil.runtime.lib.graphics;

import basil.runtime.value.BasilError;
import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;

/** Turns a program's coordinates into pixels: through its world, if it has set one, into the part it draws in. */
public final class Viewport {
    private @Nullable Rectangle view;
    /** Left, top, right and bottom. */
    private double @Nullable [] world;

    private Rectangle whole = new Rectangle();

    void resize(int width, int height) {
        whole = new Rectangle(width, height);
    }

    void setView(@Nullable Rectangle area) {
        view = area;
    }

    public void setWorld(double left, double top, double right, double bottom) {
        if (left == right || top == bottom) {
            throw new BasilError("WINDOW needs a world that has some width and some height");
        }
        world = new double[] {left, top, right, bottom};
    }

    public void dropWorld() {
        world = null;
    }

    Rectangle clip() {
        return view == null ? whole : view.intersection(whole);
    }

    public int x(double x) {
        return pixel(world == null ? x : area().x + across(x - world[0]));
    }

    public int y(double y) {
        return pixel(world == null ? y : area().y + (y - world[1]) * area().height / (world[3] - world[1]));
    }

    /** A distance along x, in pixels. */
    double across(double distance) {
        return world == null ? distance : distance * area().width / (world[2] - world[0]);
    }

    private Rectangle area() {
        return view == null ? whole : view;
    }

    /** Java2D takes very long over a line that ends very far away. */
    private static int pixel(double position) {
        return (int) Math.max(-1e6, Math.min(1e6, position));
    }
}
