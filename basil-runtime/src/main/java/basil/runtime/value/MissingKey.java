package basil.runtime.value;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The error for a key that a dictionary lacks. Programs catch it in loops, so only a report searches for a near key. */
public final class MissingKey extends BasilError {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 5;

    /** Comparing spellings takes time in the square of their length. */
    private static final int LONGEST_COMPARED = 100;

    private final transient @Nullable Object key;
    private final transient Object owner;

    /** {@code owner} is a dictionary or a Java map, which {@code noun} names. */
    public MissingKey(String noun, Object owner, @Nullable Object key) {
        super("The " + noun + " has no key " + shown(key));
        this.owner = owner;
        this.key = key;
    }

    @Override
    public String hint() {
        Iterable<?> keys = owner instanceof Keyed keyed ? keyed.keys() : ((Map<?, ?>) owner).keySet();
        Map<String, @Nullable Object> byForm = new HashMap<>();
        StringJoiner first = new StringJoiner(", ", "its keys are ", "").setEmptyValue("it is empty");
        int count = 0;
        for (Object each : keys) {
            byForm.putIfAbsent(comparable(each), each);
            if (count++ <= MOST_LISTED) {
                first.add(count > MOST_LISTED ? "..." : shown(each));
            }
        }
        String wanted = comparable(key);
        // One number is no misspelling of another.
        boolean isCompared = !Values.isNumber(key) && wanted.length() <= LONGEST_COMPARED;
        String near =
                byForm.containsKey(wanted) ? wanted : isCompared ? Spelling.nearest(wanted, byForm.keySet()) : null;
        return near == null ? first.toString() : "did you mean " + shown(byForm.get(near)) + "?";
    }

    /** Without what a spreadsheet's header is apt to differ in. */
    private static String comparable(@Nullable Object key) {
        return Spelling.fold(Text.of(key).replace('\u00A0', ' ').strip());
    }

    private static String shown(@Nullable Object key) {
        return key instanceof String text ? Values.quote(text) : Text.of(key);
    }
}
