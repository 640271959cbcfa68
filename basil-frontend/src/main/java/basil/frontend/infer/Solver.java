package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks to a fixed point. A task reads slots and lets values flow into them; when a slot's type widens, the tasks
 * that read it run again. Types only ever widen, and can do so only a few times.
 *
 * <p>Containers that can meet in one slot share one slot for their contents. Dictionaries have one for each key
 * instead, until some key is computed. A container, object or function that reaches code which inference cannot see
 * <em>escapes</em>: from then on anything may be stored in it or passed to it, and whatever it holds escapes too.
 */
final class Solver {
    /** A piece of inference, such as typing one statement. */
    abstract static class Task {
        private boolean isQueued;

        abstract void run();
    }

    /** Learns of each shape that escapes, once, and of each function. */
    interface EscapeListener {
        void escaped(Shape shape, Span span);

        void escaped(Function function);
    }

    /** A value of more types than this is not worth a chain of tests, and they escape. */
    private static final int MOST_KNOWN = 24;

    /** Dictionaries with more keys, or longer ones, are tables of data. */
    private static final int MOST_KEYS = 48;

    private static final int LONGEST_KEY = 100;

    private final EscapeListener listener;
    private final Deque<Task> queue = new ArrayDeque<>();
    private final List<Slot> contents = new ArrayList<>(List.of(new Slot(Type.Any.ALL)));
    private final IdentityHashMap<Expr, Integer> sites = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Map<Integer, Integer>> derivedSites = new IdentityHashMap<>();

    /** For the site of each derived list, what its first ancestor was: a site, or the negated kinds of another value. */
    private final Map<Integer, Integer> origins = new HashMap<>();

    private final Set<Shape> escaped = new HashSet<>();
    private @Nullable Task running;

    Solver(EscapeListener listener) {
        this.listener = listener;
        contents.get(Type.Container.ANY_CONTENTS).addKeyKinds(Kinds.KEY);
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
            Slot slot = new Slot(Type.Basic.NONE);
            slot.setByKey(kind == Kinds.DICT ? new LinkedHashMap<>() : null);
            contents.add(slot);
            sites.put(site, number);
        }
        return new Type.Container(kind, number);
    }

    /**
     * The type of the lists that one expression makes from a value. Sources of different origins get different sites, so that
     * a function serves lists of several types. A list has the origin of its source, so a recursion makes no further ones.
     */
    Type.Container listDerivedBy(Expr site, Type source) {
        int origin = withoutNull(source) instanceof Type.Container container
                ? origins.getOrDefault(container.site(), container.site())
                : -source.kinds();
        derivedSites.putIfAbsent(site, new HashMap<>(2));
        Map<Integer, Integer> byOrigin = Objects.requireNonNull(derivedSites.get(site));
        Integer number = byOrigin.get(origin);
        if (number == null) {
            number = contents.size();
            contents.add(new Slot(Type.Basic.NONE));
            byOrigin.put(origin, number);
            origins.put(number, origin);
        }
        return new Type.Container(Kinds.LIST, number);
    }

    /** What stands for all the containers that share their contents with this one. */
    Slot siteOf(Type.Container container) {
        return contents.get(container.site()).representative();
    }

    /** The slot for any element. From now on, the values under all keys of such a dictionary share it. */
    Slot contentsOf(Type.Container container, Span span) {
        mergeKeys(siteOf(container), span);
        return siteOf(container);
    }

    /** The slot for the values under one key. The running task is woken if that becomes another. */
    Slot contentsOf(Type.Container dictionary, String key, Span span) {
        siteOf(dictionary).noteConstantKey();
        Slot slot = slotFor(siteOf(dictionary), key, span);
        read(siteOf(dictionary));
        return slot;
    }

    /** Notes that a value of this type may become a key. A Float becomes an Int, and what can be no key raises. */
    void noteKey(Type.Container dictionary, Type key) {
        addKeyKinds(siteOf(dictionary), (key.kinds() & Kinds.KEY) | (key.mayBe(Kinds.FLOAT) ? Kinds.INT : 0));
    }

    /** The running task is woken if these grow. */
    int keyKindsOf(Type.Container dictionary) {
        read(siteOf(dictionary));
        return siteOf(dictionary).keyKinds();
    }

    private void addKeyKinds(Slot site, int kinds) {
        if (site.addKeyKinds(kinds)) {
            wakeReaders(site);
        }
    }

    private Slot slotFor(Slot site, String key, Span span) {
        Map<String, Slot> byKey = site.byKey();
        if (byKey != null && !byKey.containsKey(key) && byKey.size() < MOST_KEYS && key.length() <= LONGEST_KEY) {
            byKey.put(key, new Slot(Type.Basic.NONE));
        }
        Slot slot = byKey == null ? null : byKey.get(key);
        if (slot == null) {
            mergeKeys(site, span);
        }
        return (slot == null ? site : slot).representative();
    }

    private void mergeKeys(Slot site, Span span) {
        Map<String, Slot> byKey = site.byKey();
        if (byKey != null) {
            site.setByKey(null);
            site.noteKeysMerged(span);
            wakeReaders(site);
            for (Slot slot : byKey.values()) {
                merge(site.representative(), slot.representative(), span);
            }
        }
    }

    /** Whether two types are known to be the same, now that some containers share their contents. */
    boolean isSame(Type a, Type b) {
        if (a instanceof Type.Container x && b instanceof Type.Container y) {
            return x.kinds() == y.kinds() && siteOf(x) == siteOf(y);
        } else if (a instanceof Type.OrNull x && b instanceof Type.OrNull y) {
            return isSame(x.present(), y.present());
        } else if (a instanceof Type.Any x
                && b instanceof Type.Any y
                && x.open() == y.open()
                && x.known().size() == y.known().size()) {
            int matches = 0;
            for (Type mine : x.known()) {
                for (Type theirs : y.known()) {
                    matches += isSame(mine, theirs) ? 1 : 0;
                }
            }
            return matches == x.known().size();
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
        return union(a, b, span);
    }

    /** A known type escapes if an open kind covers it, since the code for that kind would then meet its values. */
    private Type union(Type a, Type b, Span span) {
        List<Type> all = new ArrayList<>(a.known());
        for (Type added : b.known()) {
            boolean isNew = true;
            for (Type earlier : a.known()) {
                isNew &= joinReferences(earlier, added, span) == null;
            }
            if (isNew) {
                all.add(added);
            }
        }
        int open = a.open() | b.open();
        List<Type> known = new ArrayList<>();
        for (Type each : all) {
            if (each.mayBe(open) || all.size() > MOST_KNOWN) {
                escape(each, span);
                open |= each.kinds();
            } else {
                known.add(each);
            }
        }
        return new Type.Any(open, List.copyOf(known));
    }

    void escape(Type type, Span span) {
        for (Type known : type.known()) {
            if (known instanceof Type.Container container) {
                escapeContents(contentsOf(container, span), span);
                addKeyKinds(siteOf(container), Kinds.KEY);
            } else if (known instanceof Type.FunctionOf value) {
                listener.escaped(value.function());
            } else if (known instanceof Type.ObjectOf object && escaped.add(object.shape())) {
                listener.escaped(object.shape(), span);
            }
        }
    }

    private void escapeContents(Slot slot, Span span) {
        Type held = slot.type();
        if (!held.equals(Type.Any.ALL)) {
            slot.widen(Type.Any.ALL, new Slot.Arrival(Type.Any.ALL, span, false));
            wakeReaders(slot);
            escape(held, span);
        }
    }

    static Type withoutNull(Type type) {
        return type instanceof Type.OrNull orNull ? orNull.present() : type == Type.Basic.NULL ? Type.Basic.NONE : type;
    }

    private static boolean isReference(Type type) {
        return type instanceof Type.ArrayOf
                || type instanceof Type.Container
                || type instanceof Type.ObjectOf
                || type instanceof Type.FunctionOf
                || type instanceof Type.Java;
    }

    private @Nullable Type joinReferences(Type a, Type b, Span span) {
        if (a.equals(b)) {
            return a;
        } else if (a.kinds() != b.kinds()) {
            return null;
        } else if (a instanceof Type.Container x && b instanceof Type.Container y) {
            merge(siteOf(x), siteOf(y), span);
            return a;
        } else if (a instanceof Type.Java x && b instanceof Type.Java y) {
            return JavaTypes.join(x, y);
        }
        return a instanceof Type.ArrayOf && b instanceof Type.ArrayOf
                ? new Type.ArrayOf(a.kinds(), Type.ArrayOf.ANY_RANK)
                : null;
    }

    /** Merging their types can merge these very slots with others, so each step looks for their representatives anew. */
    private void merge(Slot kept, Slot dropped, Span span) {
        if (kept == dropped) {
            return;
        }
        Map<String, Slot> droppedKeys = dropped.byKey();
        dropped.setByKey(null);
        dropped.mergeInto(kept);
        wakeReaders(dropped);
        addKeyKinds(kept, dropped.keyKinds());
        if (droppedKeys == null) {
            mergeKeys(kept, span);
        } else {
            for (Map.Entry<String, Slot> key : droppedKeys.entrySet()) {
                Slot target = slotFor(kept.representative(), key.getKey(), span);
                merge(target, key.getValue().representative(), span);
            }
        }
        flow(kept, dropped.type(), span);
    }

    void wakeReaders(Slot slot) {
        for (Task reader : slot.readers()) {
            schedule(reader);
        }
        slot.readers().clear();
    }
}
