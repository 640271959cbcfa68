package basil.frontend.infer;

import basil.frontend.ir.Kinds;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.runtime.value.MemberTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An inline cache that is filled at compile time. A member of an Any most likely belongs to one of the program's own
 * classes that have escaped and have a member of that name, so those are tested for before the name is looked up.
 */
final class LikelyOwners {
    private static final int MOST_OWNERS = 6;

    private final Solver solver;

    /** Its readers are the statements that use a member of an Any. */
    private final Slot uses = new Slot(Type.Basic.NONE);

    private final Map<Shape, MemberTable> escaped = new LinkedHashMap<>();
    private final Map<String, List<Type>> byMember = new HashMap<>();
    private Map<Shape, MemberTable> candidates = Map.of();

    LikelyOwners(Solver solver) {
        this.solver = solver;
    }

    void noteEscape(Shape shape, MemberTable members) {
        escaped.put(shape, members);
    }

    /** Settles on the classes that have escaped so far, and wakes the statements that may gain by them. */
    void choose() {
        if (!escaped.isEmpty()) {
            candidates = new LinkedHashMap<>(escaped);
            byMember.clear();
            solver.wakeReaders(uses);
        }
    }

    /** The type to dispatch on: that of the owner, with the likely classes as if they were known. */
    Type of(Type owner, String member) {
        if (!(owner instanceof Type.Any) || (owner.open() & (Kinds.RECORD | Kinds.OBJECT)) == 0) {
            return owner;
        }
        solver.read(uses);
        List<Type> types = new ArrayList<>(owner.known());
        for (Type likely : having(member)) {
            if (likely.mayBe(owner.open())) {
                types.add(likely);
            }
        }
        return new Type.Any(owner.open(), List.copyOf(types));
    }

    private List<Type> having(String member) {
        List<Type> owners = byMember.get(member);
        if (owners == null) {
            owners = new ArrayList<>();
            for (Map.Entry<Shape, MemberTable> each : candidates.entrySet()) {
                if (each.getValue().propertyIndex(member) >= 0
                        || each.getValue().methodIndex(member) >= 0) {
                    owners.add(new Type.ObjectOf(each.getKey()));
                }
            }
            owners = owners.size() > MOST_OWNERS ? List.of() : owners;
            byMember.put(member, owners);
        }
        return owners;
    }
}
