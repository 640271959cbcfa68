package basil.frontend.infer;

import basil.frontend.ir.Program;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.source.Source;
import basil.runtime.value.PartialDict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the dictionaries that get a class of their own. Once the types are final, a site that still has a slot for
 * each key has never escaped, and no key of it is computed or removed. So only its literals make its dictionaries, and
 * only code that names a key stores in them.
 */
final class DictionaryLayouts {
    /** Each class costs a program's start a little. */
    private static final int MOST_LAYOUTS = 200;

    private final Solver solver;

    /** The keys of each literal, by the type that it alone makes. */
    private final Map<Type.Container, Set<String>> literals = new LinkedHashMap<>();

    private final Set<Type.Container> read = new LinkedHashSet<>();
    private final Map<Slot, DictionaryLayout> layouts = new LinkedHashMap<>();

    DictionaryLayouts(Solver solver) {
        this.solver = solver;
    }

    void noteLiteral(Type.Container type) {
        literals.putIfAbsent(type, new LinkedHashSet<>());
    }

    void noteKeyOfLiteral(Type.Container type, String key) {
        Objects.requireNonNull(literals.get(type)).add(key);
    }

    void noteRead(Type.Container type) {
        read.add(type);
    }

    /** Null before {@link #choose}, and for dictionaries that stay hash tables. */
    @Nullable
    DictionaryLayout of(Type.Container type) {
        return layouts.get(solver.siteOf(type));
    }

    /** Wakes the statements that use the chosen sites, so that they are built again. No type changes by that. */
    void choose(Source source) {
        Map<Slot, List<Set<String>>> keysBySite = new LinkedHashMap<>();
        for (Type.Container type : read) {
            if (solver.siteOf(type).byKey() != null && keysBySite.size() < MOST_LAYOUTS) {
                keysBySite.putIfAbsent(solver.siteOf(type), new ArrayList<>());
            }
        }
        for (Map.Entry<Type.Container, Set<String>> literal : literals.entrySet()) {
            List<Set<String>> keys = keysBySite.get(solver.siteOf(literal.getKey()));
            if (keys != null) {
                keys.add(literal.getValue());
            }
        }
        for (Map.Entry<Slot, List<Set<String>>> site : keysBySite.entrySet()) {
            choose(site.getKey(), site.getValue(), source);
        }
    }

    void addTo(Program program) {
        for (DictionaryLayout layout : layouts.values()) {
            program.shapes().add(layout.type().shape());
        }
    }

    private void choose(Slot site, List<Set<String>> literalKeys, Source source) {
        Map<String, Slot> slots = Objects.requireNonNull(site.byKey());
        List<String> first = List.copyOf(literalKeys.get(0));
        Set<String> always = new HashSet<>(first);
        boolean isFixed = true;
        for (Set<String> keys : literalKeys) {
            always.retainAll(keys);
            isFixed &= first.equals(List.copyOf(keys));
        }
        Set<String> ordered = new LinkedHashSet<>(first);
        ordered.addAll(slots.keySet());
        Map<String, Type> types = new LinkedHashMap<>();
        for (String key : ordered) {
            Type type = Objects.requireNonNull(slots.get(key)).representative().type();
            if (type != Basic.NONE) {
                types.put(key, type);
            }
        }
        isFixed &= types.size() == first.size();
        if (!types.isEmpty() && (isFixed || types.size() <= PartialDict.MOST_KEYS)) {
            layouts.put(site, new DictionaryLayout(types, always, isFixed, source));
            solver.wakeReaders(site);
        }
    }
}
