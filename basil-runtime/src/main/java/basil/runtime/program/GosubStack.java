package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.util.Arrays;

/** The {@code GOSUB}s that are pending in one call of a function, each known by the number of its site. */
public final class GosubStack {
    public static final int LIMIT = 4096;
    public static final int EMPTY = -1;

    private int[] sites = new int[16];
    private int depth;

    @Support
    public void push(int site) {
        if (depth == sites.length) {
            reserve(1);
            sites = Arrays.copyOf(sites, 2 * depth);
        }
        sites[depth++] = site;
    }

    /** Raises unless there is room for so many more. */
    @Support
    public void reserve(int more) {
        if (depth + more > LIMIT) {
            throw new BasilError("GOSUB is nested more than " + LIMIT + " deep");
        }
    }

    @Support
    public int pop() {
        return depth == 0 ? EMPTY : sites[--depth];
    }

    @Support
    public int top() {
        return depth == 0 ? EMPTY : sites[depth - 1];
    }

    @Support
    public static void warnIfPending(Context context, GosubStack stack) {
        if (stack.depth > 0) {
            String warning = Style.of(context.colorErrors()).warning("warning:");
            String plural = stack.depth == 1 ? "" : "s";
            context.console()
                    .printError(warning + " the program ended with " + stack.depth + " pending GOSUB" + plural + "\n");
        }
    }
}
