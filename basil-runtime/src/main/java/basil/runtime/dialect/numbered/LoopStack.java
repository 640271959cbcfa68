package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import java.util.Arrays;

/** The {@code FOR} loops that are open, for a {@code NEXT} that the compiler cannot tie to one of them. */
public final class LoopStack {
    /** In place of a counter: any, for a {@code NEXT} that names none. */
    public static final int ANY = -1;

    /** In place of a site: where a {@code GOSUB} began. A {@code NEXT} sees no loop below it. */
    private static final int SUBROUTINE = -1;

    private int[] sites = new int[16];
    private int[] counters = new int[16];
    private double[] limits = new double[16];
    private double[] steps = new double[16];
    private int depth;

    /** It takes the place of an open loop on the same counter. */
    @Support
    public void open(int site, int counter, double limit, double step) {
        int old = indexOf(counter);
        if (old >= 0) {
            depth--;
            for (Object column : new Object[] {sites, counters, limits, steps}) {
                System.arraycopy(column, old + 1, column, old, depth - old);
            }
        }
        push(site, counter);
        limits[depth - 1] = limit;
        steps[depth - 1] = step;
    }

    /** Ends the loop on a counter, with all that were opened after it. */
    @Support
    public void close(int counter) {
        int found = indexOf(counter);
        depth = found < 0 ? depth : found;
    }

    /** Ends the loops inside the one that a {@code NEXT} means, and gives that one's site; -1 if there is none. */
    @Support
    public int find(int counter) {
        int found = indexOf(counter);
        depth = found < 0 ? depth : found + 1;
        return found < 0 ? -1 : sites[found];
    }

    @Support
    public double step() {
        return steps[depth - 1];
    }

    /** Whether the innermost loop goes on with this value of its counter. If not, it is closed. */
    @Support
    public boolean continues(double value) {
        double limit = limits[depth - 1];
        boolean goesOn = step() > 0 ? value <= limit : step() < 0 ? value >= limit : value != limit;
        depth -= goesOn ? 0 : 1;
        return goesOn;
    }

    @Support
    public void enterSubroutine() {
        push(SUBROUTINE, ANY);
    }

    @Support
    public void leaveSubroutine() {
        while (depth > 0 && sites[--depth] != SUBROUTINE) {
            // The loops that the subroutine left open end with it.
        }
    }

    private int indexOf(int counter) {
        for (int i = depth - 1; i >= 0 && sites[i] != SUBROUTINE; i--) {
            if (counter == ANY || counters[i] == counter) {
                return i;
            }
        }
        return -1;
    }

    private void push(int site, int counter) {
        if (depth == sites.length) {
            sites = Arrays.copyOf(sites, 2 * depth);
            counters = Arrays.copyOf(counters, 2 * depth);
            limits = Arrays.copyOf(limits, 2 * depth);
            steps = Arrays.copyOf(steps, 2 * depth);
        }
        sites[depth] = site;
        counters[depth++] = counter;
    }
}
