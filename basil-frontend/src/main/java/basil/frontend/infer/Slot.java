package basil.frontend.infer;

import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place whose type is being inferred: a variable, a function's result, or the contents of some containers. */
final class Slot {
    /** A value that reached a slot. {@code isStart} marks a starting value; {@code span} is then an early read. */
    record Arrival(Type type, Span span, boolean isStart) {}

    private final @Nullable Variable variable;
    private final List<Solver.Task> readers = new ArrayList<>(2);
    private Type type;
    private @Nullable Slot mergedInto;
    private @Nullable Map<String, Slot> byKey;
    private @Nullable Span keysMergedAt;
    private boolean hasConstantKey;
    private int keyKinds;
    private @Nullable Arrival first;
    private @Nullable Arrival widening;

    Slot(Type type) {
        this.variable = null;
        this.type = type;
    }

    Slot(Variable variable) {
        this.variable = variable;
        this.type = variable.type();
    }

    Variable variable() {
        return Objects.requireNonNull(variable);
    }

    Type type() {
        return type;
    }

    void widen(Type wider, Arrival arrival) {
        if (wider instanceof Type.Any && widening == null) {
            widening = arrival;
        } else if (first == null) {
            first = arrival;
        }
        type = wider;
        if (variable != null) {
            variable.setType(wider);
        }
    }

    /** The value that first gave the slot a type other than Any. */
    @Nullable
    Arrival first() {
        return first;
    }

    /** The value that made the slot Any. */
    @Nullable
    Arrival widening() {
        return widening;
    }

    /** The tasks that have used the present type. */
    List<Solver.Task> readers() {
        return readers;
    }

    /** For the contents of dictionaries that are used with constant keys alone, a slot for each key; otherwise null. */
    @Nullable
    Map<String, Slot> byKey() {
        return byKey;
    }

    void setByKey(@Nullable Map<String, Slot> slots) {
        byKey = slots;
    }

    /** For the contents of dictionaries, the kinds of key that they may have. */
    int keyKinds() {
        return keyKinds;
    }

    /** Says whether any of them is new. */
    boolean addKeyKinds(int kinds) {
        int before = keyKinds;
        keyKinds |= kinds;
        return keyKinds != before;
    }

    void noteConstantKey() {
        hasConstantKey = true;
    }

    void noteKeysMerged(Span span) {
        keysMergedAt = keysMergedAt == null ? span : keysMergedAt;
    }

    /** For dictionaries that are used with a constant key and yet stay hash tables, the place that makes them so. */
    @Nullable
    Span tableCause() {
        return hasConstantKey ? keysMergedAt : null;
    }

    Slot representative() {
        Slot root = this;
        while (root.mergedInto != null) {
            root = root.mergedInto;
        }
        if (root != this) {
            mergedInto = root;
        }
        return root;
    }

    void mergeInto(Slot other) {
        mergedInto = other;
        other.hasConstantKey |= hasConstantKey;
        if (keysMergedAt != null) {
            other.noteKeysMerged(keysMergedAt);
        }
    }
}
