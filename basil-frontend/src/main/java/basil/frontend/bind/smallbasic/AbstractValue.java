package basil.frontend.bind.smallbasic;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a value may be, and what an array or a map may hold. Those are values and never aliases, so this is a tree. It is
 * immutable, and a join that adds nothing gives the same object.
 */
@SuppressWarnings("ReferenceEquality") // Identity is how a join shows that nothing has changed.
final class AbstractValue {
    /** An integer below {@link #SMALL_LIMIT}, such as the zeros that an array starts with. */
    static final int SMALL = 1;

    static final int LARGE = 1 << 1;
    static final int REAL = 1 << 2;
    static final int TEXT = 1 << 3;
    static final int ARRAY = 1 << 4;
    static final int MAP = 1 << 5;
    static final int OTHER = 1 << 6;

    /** No kind, but a mark: the value may stem from an element, so that inference cannot tell an integer from a real. */
    static final int STORED = 1 << 7;

    /** Thousands of small integers can be added as reals without rounding. */
    static final long SMALL_LIMIT = 1L << 40;

    static final int INTEGER = SMALL | LARGE;
    static final int NUMBER = INTEGER | REAL;
    static final int SCALAR = NUMBER | TEXT;
    static final int AGGREGATE = ARRAY | MAP;
    private static final int ALL = SCALAR | AGGREGATE | OTHER | STORED;

    static final AbstractValue NOTHING = new AbstractValue(0, null, Map.of());
    static final AbstractValue UNKNOWN = new AbstractValue(ALL, null, Map.of());

    /** A larger tree has its lowest levels made unknown, which also ends the growth of a recursive structure. */
    private static final int MOST_LEVELS = 6;

    private static final int MOST_NODES = 400;

    private final int kinds;

    /** What is stored under keys that are not constant names; null if that is like this, as for the two constants. */
    private final @Nullable AbstractValue rest;

    /** By name in lower case. */
    private final Map<String, AbstractValue> members;

    private final int levels;
    private final int nodes;

    private AbstractValue(int kinds, @Nullable AbstractValue rest, Map<String, AbstractValue> members) {
        this.kinds = kinds;
        this.rest = rest;
        this.members = members;
        int below = rest == null ? 0 : rest.levels;
        int count = rest == null ? 0 : rest.nodes + 1;
        for (AbstractValue member : members.values()) {
            below = Math.max(below, member.levels);
            count += member.nodes;
        }
        this.levels = rest == null ? 0 : below + 1;
        this.nodes = count;
    }

    /** An aggregate among these kinds is empty. */
    static AbstractValue of(int kinds) {
        return new AbstractValue(kinds, NOTHING, Map.of());
    }

    int kinds() {
        return kinds;
    }

    boolean mayBe(int wanted) {
        return (kinds & wanted) != 0;
    }

    boolean isOnly(int allowed) {
        return mayBe(allowed) && (kinds & ~(allowed | STORED)) == 0;
    }

    boolean isUnknown() {
        return this == UNKNOWN;
    }

    /** Whether an element, at any depth, may be a computed number and may also be no number. */
    boolean hasMixedElements() {
        return mayBe(AGGREGATE)
                && (isUnknown()
                        || Stream.concat(Stream.of(rest()), members.values().stream())
                                .anyMatch(element ->
                                        (element.mayBe(LARGE | REAL) && element.mayBe(TEXT | AGGREGATE | OTHER))
                                                || element.hasMixedElements()));
    }

    /** In lower case. */
    Set<String> memberNames() {
        return members.keySet();
    }

    /** What may be stored under a constant name, or for null under any other key, without the 0 of a missing one. */
    AbstractValue stored(@Nullable String name) {
        return name == null ? rest() : members.getOrDefault(name, NOTHING);
    }

    /** The same contents in a value of other kinds. */
    AbstractValue as(int others) {
        return others == kinds ? this : new AbstractValue(others, rest(), members);
    }

    /** {@code name} is null for any key but a constant name. What a map lacks reads as the integer 0. */
    AbstractValue element(@Nullable String name) {
        AbstractValue element = rest().join(of(mayBe(MAP) ? SMALL | STORED : STORED));
        if (name != null) {
            return element.join(members.getOrDefault(name, NOTHING));
        }
        for (AbstractValue member : members.values()) {
            element = element.join(member);
        }
        return element;
    }

    /** A value of the same kinds that may also hold this. */
    AbstractValue with(@Nullable String name, AbstractValue element) {
        return join(
                name == null
                        ? new AbstractValue(0, element, Map.of())
                        : new AbstractValue(0, NOTHING, Map.of(name, element)));
    }

    AbstractValue join(AbstractValue other) {
        if (this == other || this == UNKNOWN || other == NOTHING) {
            return this;
        } else if (this == NOTHING || other == UNKNOWN) {
            return other;
        }
        AbstractValue joinedRest = rest().join(other.rest());
        Map<String, AbstractValue> joined = members;
        for (Map.Entry<String, AbstractValue> member : other.members.entrySet()) {
            AbstractValue known = members.getOrDefault(member.getKey(), NOTHING);
            AbstractValue wider = known.join(member.getValue());
            if (wider != known && joinedRest != UNKNOWN) {
                joined = joined == members ? new HashMap<>(members) : joined;
                joined.put(member.getKey(), wider);
            }
        }
        boolean isSame = (kinds | other.kinds) == kinds && joinedRest == rest() && joined == members;
        return isSame ? this : new AbstractValue(kinds | other.kinds, joinedRest, joined);
    }

    AbstractValue bounded() {
        AbstractValue bounded = cut(MOST_LEVELS);
        while (bounded.nodes > MOST_NODES && bounded.levels > 2) {
            bounded = bounded.cut(bounded.levels - 1);
        }
        return bounded;
    }

    private AbstractValue cut(int most) {
        if (levels <= most) {
            return this;
        } else if (most == 0) {
            return UNKNOWN;
        }
        Map<String, AbstractValue> kept = new HashMap<>();
        members.forEach((name, member) -> kept.put(name, member.cut(most - 1)));
        return new AbstractValue(kinds, rest().cut(most - 1), kept);
    }

    private AbstractValue rest() {
        return rest == null ? this : rest;
    }
}
