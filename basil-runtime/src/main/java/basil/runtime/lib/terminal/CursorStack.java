package basil.runtime.lib.terminal;

import basil.runtime.host.Context;
import basil.runtime.host.StandardInput;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The saved places of the cursor. Only the terminal knows where wrapped, wide or scrolled text has left it, so it is
 * asked. One that cannot answer is told to remember the place itself, and has room for only one.
 */
final class CursorStack {
    private static final int DEPTH = 8;
    private static final Place KEPT_BY_TERMINAL = new Place(0, 0);
    private static final Pattern REPORT = Pattern.compile("\033\\[(\\d{1,5});(\\d{1,5})R");
    private static final long TIME_LIMIT_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Context context;
    private final Deque<Place> places = new ArrayDeque<>();
    private boolean answers;

    private CursorStack(Context context) {
        this.context = context;
        this.answers = Screen.of(context).canAnswer();
    }

    static CursorStack of(Context context) {
        return context.part(CursorStack.class, () -> new CursorStack(context));
    }

    void push() {
        Place place = answers ? ask() : null;
        answers = place != null;
        if (place == null) {
            context.console().printControl("\0337");
        }
        if (places.size() == DEPTH) {
            places.removeLast();
        }
        places.push(place == null ? KEPT_BY_TERMINAL : place);
    }

    void pop() {
        Place place = places.poll();
        if (place != null && place.row() == KEPT_BY_TERMINAL.row()) {
            context.console().printControl("\0338");
        } else if (place != null) {
            Screen.of(context).moveTo(place);
        }
    }

    /** Keys that arrive around the answer stay in the input. */
    private @Nullable Place ask() {
        Screen screen = Screen.of(context);
        StandardInput input = StandardInput.forKeys(context);
        boolean earlier = screen.setKeyMode(true);
        try {
            screen.send("6n");
            context.console().flush();
            StringBuilder arrived = new StringBuilder();
            for (long start = System.nanoTime(); System.nanoTime() - start < TIME_LIMIT_NANOS; ) {
                int next = input.arrived(arrived.length());
                if (next < 0) {
                    LockSupport.parkNanos(TimeUnit.MICROSECONDS.toNanos(200));
                    continue;
                }
                Matcher report = REPORT.matcher(arrived.append((char) next));
                if (next == 'R' && report.find()) {
                    input.drop(report.start(), report.end());
                    return new Place(Integer.parseInt(report.group(2)), Integer.parseInt(report.group(1)));
                }
            }
            return null;
        } finally {
            screen.setKeyMode(earlier);
        }
    }
}
