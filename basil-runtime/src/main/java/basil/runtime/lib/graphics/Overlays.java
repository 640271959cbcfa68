package basil.runtime.lib.graphics;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Images that float above the picture without changing it. The window's thread reads them too. */
public final class Overlays {
    /** An image in its place. A higher {@code level} covers a lower one, and {@code opacity} runs from 0 to 1. */
    public record Placed(BufferedImage image, int x, int y, int level, float opacity) {
        public void drawOn(BufferedImage target) {
            Graphics2D brush = target.createGraphics();
            brush.setComposite(AlphaComposite.SrcOver.derive(opacity));
            brush.drawImage(image, x, y, null);
        }
    }

    private final Map<Object, Placed> shown = new LinkedHashMap<>();

    public synchronized void show(Object owner, Placed placed) {
        shown.put(owner, placed);
    }

    public synchronized void hide(Object owner) {
        shown.remove(owner);
    }

    /** A copy of the picture with the images on it. */
    synchronized BufferedImage over(BufferedImage picture) {
        BufferedImage copy = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
        copy.createGraphics().drawImage(picture, 0, 0, null);
        shown.values().stream()
                .sorted(Comparator.comparingInt(Placed::level))
                .forEachOrdered(placed -> placed.drawOn(copy));
        return copy;
    }
}
