package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks to a fixed point. A task reads slots and lets values flow into them; when a slot's type widens, the tasks
 * that read it run again. Types only ever widen, and can do so only a few times.
 *
 * <p>Containers that can meet in one slot share one slot for their contents. A container or object that becomes an Any
 * <em>escapes</em>: from then on anything may be stored in it, and whatever it holds escapes too.
 */
final class Solver {
    /** A piece of inference, such as typing one statement. */
    abstract static class Task {
        private boolean isQueued;

        abstract void run();
    }

    /** Learns of each shape that escapes, once. */
    interface EscapeListener {
        void escaped(Shape shape, Span span);
    }

    private final EscapeListener listener;
    private final Deque<Task> queue = new ArrayDeque<>();
    private final List<Slot> contents = new ArrayList<>(List.of(new Slot(Type.Any.ALL)));
    private final IdentityHashMap<Expr, Integer> sites = new IdentityHashMap<>();
    private final Set<Shape> escaped = new HashSet<>();
    private @Nullable Task running;

    Solver(EscapeListener listener) {
        this.listener = listener;
    }

    void schedule(Task task) {
        if (!task.isQueued) {
            task.isQueued = true;
            queue.add(task);
        }
    }

    void solve() {
        while (!queue.isEmpty()) {
            running = queue.remove();
            running.isQueued = false;
            running.run();
        }
        running = null;
    }

    Type read(Slot slot) {
        List<Task> readers = slot.readers();
        if (running != null && (readers.isEmpty() || readers.get(readers.size() - 1) != running)) {
            readers.add(running);
        }
        return slot.type();
    }

    void flow(Slot slot, Type type, Span span) {
        flow(slot, new Slot.Arrival(type, span, false));
    }

    void flow(Slot target, Slot.Arrival arrival) {
        // Joining can merge or widen this very slot, when a container holds containers like itself.
        while (true) {
            Slot slot = target.representative();
            Type before = slot.type();
            Type joined = join(before, arrival.type(), arrival.span());
            if (slot == target.representative() && before.equals(slot.type())) {
                if (!joined.equals(before)) {
                    slot.widen(joined, arrival);
                    wakeReaders(slot);
                }
                return;
            }
        }
    }

    /** The type of the containers that one expression of the program makes. */
    Type containerMadeBy(Expr site, int kind) {
        Integer number = sites.get(site);
        if (number == null) {
            number = contents.size();
            contents.add(new Slot(Type.Basic.NONE));
            sites.put(site, number);
        }
        return new Type.Container(kind, number);
    }

    Slot contentsOf(Type.Container container) {
        return contents.get(container.site()).representative();
    }

    /** Whether two types are known to be the same, now that some containers share their contents. */
    boolean isSame(Type a, Type b) {
        if (a instanceof Type.Container x && b instanceof Type.Container y) {
            return x.kinds() == y.kinds() && contentsOf(x) == contentsOf(y);
        }
        return a.equals(b);
    }

    Type join(Type a, Type b, Span span) {
        if (b == Type.Basic.NONE || a.equals(b)) {
            return a;
        } else if (a == Type.Basic.NONE) {
            return b;
        }
        Type left = withoutNull(a);
        Type right = withoutNull(b);
        Type common =
                left == Type.Basic.NONE ? right : right == Type.Basic.NONE ? left : joinReferences(left, right, span);
        if (common != null && isReference(common)) {
            return a.mayBe(Kinds.NULL) || b.mayBe(Kinds.NULL) ? new Type.OrNull(common) : common;
        }
        escape(a, span);
        escape(b, span);
        return new Type.Any(a.kinds() | b.kinds());
    }

    void escape(Type type, Span span) {
        Type present = withoutNull(type);
        if (present instanceof Type.Container container
                && !contentsOf(container).type().equals(Type.Any.ALL)) {
            Slot slot = contentsOf(container);
            Type held = slot.type();
            slot.widen(Type.Any.ALL, new Slot.Arrival(Type.Any.ALL, span, false));
            wakeReaders(slot);
            escape(held, span);
        } else if (present instanceof Type.ObjectOf object && escaped.add(object.shape())) {
            listener.escaped(object.shape(), span);
        }
    }

    static Type withoutNull(Type type) {
        return type instanceof Type.OrNull orNull ? orNull.present() : type == Type.Basic.NULL ? Type.Basic.NONE : type;
    }

    private static boolean isReference(Type type) {
        return type instanceof Type.ArrayOf
                || type instanceof Type.Container
                || type instanceof Type.ObjectOf
                || type instanceof Type.Java;
    }

    private @Nullable Type joinReferences(Type a, Type b, Span span) {
        if (a.equals(b)) {
            return a;
        } else if (a.kinds() != b.kinds()) {
            return null;
        } else if (a instanceof Type.Container x && b instanceof Type.Container y) {
            merge(contentsOf(x), contentsOf(y), span);
            return a;
        } else if (a instanceof Type.Java x && b instanceof Type.Java y) {
            return JavaTypes.join(x, y);
        }
        return a instanceof Type.ArrayOf && b instanceof Type.ArrayOf
                ? new Type.ArrayOf(a.kinds(), Type.ArrayOf.ANY_RANK)
                : null;
    }

    private void merge(Slot kept, Slot dropped, Span span) {
        if (kept != dropped) {
            dropped.mergeInto(kept);
            wakeReaders(dropped);
            flow(kept, dropped.type(), span);
        }
    }

    private void wakeReaders(Slot slot) {
        for (Task reader : slot.readers()) {
            schedule(reader);
        }
        slot.readers().clear();
    }
}
