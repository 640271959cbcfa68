package basil.runtime.lib.graphics;

import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** One {@code PAINT}, which works through the area in horizontal runs. */
final class FloodFill {
    private final int[] pixels;
    private final int width;
    private final Rectangle clip;
    private final int border;
    private final BitSet visited = new BitSet();
    private int original;

    FloodFill(int[] pixels, int width, Rectangle clip, int border) {
        this.pixels = pixels;
        this.width = width;
        this.clip = clip;
        this.border = border;
    }

    void fill(int x, int y, int rgb) {
        if (!clip.contains(x, y)) {
            return;
        }
        original = pixels[y * width + x] & 0xFFFFFF;
        Deque<Integer> seeds = new ArrayDeque<>(List.of(y * width + x));
        while (!seeds.isEmpty()) {
            int seed = seeds.pop();
            int row = seed / width;
            int column = seed % width;
            while (isOpen(column, row) && isOpen(column - 1, row)) {
                column--;
            }
            for (int start = column; isOpen(column, row); column++) {
                visited.set(row * width + column);
                pixels[row * width + column] = rgb;
                for (int next = row - 1; next <= row + 1; next += 2) {
                    if (isOpen(column, next) && (column == start || !isOpen(column - 1, next))) {
                        seeds.push(next * width + column);
                    }
                }
            }
        }
    }

    private boolean isOpen(int x, int y) {
        if (!clip.contains(x, y) || visited.get(y * width + x)) {
            return false;
        }
        int color = pixels[y * width + x] & 0xFFFFFF;
        return border < 0 ? color == original : color != border;
    }
}
