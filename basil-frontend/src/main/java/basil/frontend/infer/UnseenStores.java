package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Type;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Signature;
import basil.runtime.value.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What can reach the fields and methods of an escaped instance. Code that inference cannot see runs only if the program lets it
 * in. Until then, the runtime stores in a field only what the program assigns to a member of that name of some unknown value,
 * and passes a method only what the program passes to one of that name. So an escape alone changes no field's type.
 */
final class UnseenStores {
    /** The packages of the runtime that lead to other code. No other one assigns a member unasked, as an ArchUnit test holds. */
    private static final List<String> DOORS =
            List.of("basil/runtime/program/", "basil/runtime/objects/", "basil/runtime/interop/");

    private static final int CARRIERS =
            Kinds.OBJECT | Kinds.RECORD | Kinds.FUNCTION | Kinds.LIST | Kinds.DICT | Kinds.OBJECT_ARRAY;

    /** In place of an argument's position. */
    static final int FIELD = -1;

    private static final int EVERY_ARGUMENT = -2;

    private final Solver solver;

    /** Each slot holds only kinds. By a name in one letter case, and a position. */
    private final Map<List<Object>, Slot> byMember = new HashMap<>();

    private final Slot everyField = new Slot(Type.Basic.NONE);
    private final Slot everywhere = new Slot(Type.Basic.NONE);

    UnseenStores(Solver solver) {
        this.solver = solver;
    }

    /** The kinds that may arrive in a field, or as an argument of a method. */
    int kindsFor(String name, int position) {
        return solver.read(everywhere).kinds()
                | solver.read(slotOf(name, position)).kinds()
                | solver.read(position == FIELD ? everyField : slotOf(name, EVERY_ARGUMENT))
                        .kinds();
    }

    /** Notes that other code may get hold of an instance. */
    void admitAnything(Span span) {
        add(everywhere, Kinds.ALL, span);
    }

    /** Notes that a value goes to other code, unless it can hold no instance. */
    void handOut(Type value, Span span) {
        if (value.mayBe(CARRIERS) && !(value instanceof Type.Opaque)) {
            admitAnything(span);
        }
    }

    /** A call to the runtime may bring in an object of other code, or take one away. */
    void noteCall(Signature signature, List<Expr> operands, Span span) {
        String owner = signature.owner();
        if (DOORS.contains(owner.substring(0, owner.lastIndexOf('/') + 1))) {
            handOut(Invocations.typeOf(signature.result()), span);
            for (Expr operand : operands) {
                handOut(operand.type(), span);
            }
        }
    }

    /** A null name is one that is computed. */
    void noteStore(@Nullable String name, Expr value, Span span) {
        add(name == null ? everyField : slotOf(name, FIELD), value.type().kinds(), span);
    }

    void noteArguments(String method, List<Expr> arguments, Span span) {
        for (int i = 0; i < arguments.size(); i++) {
            add(slotOf(method, i), arguments.get(i).type().kinds(), span);
        }
    }

    /** Notes that a method of this name may become a value, which can then be given anything. */
    void noteValue(String method, Span span) {
        add(slotOf(method, EVERY_ARGUMENT), Kinds.ALL, span);
    }

    private void add(Slot slot, int kinds, Span span) {
        if (!Type.of(kinds).isOnly(slot.type().kinds())) {
            solver.flow(slot, new Type.Any(kinds), span);
        }
    }

    private Slot slotOf(String name, int position) {
        List<Object> key = List.of(Spelling.fold(name), position);
        Slot slot = byMember.get(key);
        if (slot == null) {
            slot = new Slot(Type.Basic.NONE);
            byMember.put(key, slot);
        }
        return slot;
    }
}
