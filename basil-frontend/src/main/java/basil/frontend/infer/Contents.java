package basil.frontend.infer;

import basil.frontend.ir.Kinds;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;

/** Tells what a value of any type may hold. The running task is woken when an answer changes. */
final class Contents {
    private static final int HOLDING_ANYTHING =
            Kinds.OBJECT_ARRAY | Kinds.LIST | Kinds.DICT | Kinds.RECORD | Kinds.OBJECT;

    private final Inference inference;
    private final Solver solver;

    Contents(Inference inference) {
        this.inference = inference;
        this.solver = inference.solver();
    }

    /** The items of lists and arrays, and the values of dictionaries and records. */
    Type elementsOf(Type holder, Span span) {
        int open = holder.open();
        Type all = (open & HOLDING_ANYTHING) != 0
                ? Type.Any.ALL
                : Type.of(((open & Kinds.INT_ARRAY) != 0 ? Kinds.INT : 0)
                        | ((open & Kinds.FLOAT_ARRAY) != 0 ? Kinds.FLOAT : 0)
                        | ((open & Kinds.STRING_ARRAY) != 0 ? Kinds.STRING : 0));
        for (Type known : holder.known()) {
            if (known instanceof Type.Container container) {
                all = solver.join(all, solver.read(solver.contentsOf(container, span)), span);
            } else if (known instanceof Type.ObjectOf record && record.kinds() == Kinds.RECORD) {
                all = solver.join(all, fieldsOf(record, span), span);
            }
        }
        return all;
    }

    /** The keys of dictionaries, records and Java maps. */
    Type keysOf(Type holder) {
        if ((holder.open() & Kinds.OBJECT) != 0) {
            return Type.Any.ALL;
        }
        int kinds =
                ((holder.open() & Kinds.DICT) != 0 ? Kinds.KEY : 0) | (holder.mayBe(Kinds.RECORD) ? Kinds.STRING : 0);
        for (Type known : holder.known()) {
            if (known instanceof Type.Container container && container.kinds() == Kinds.DICT) {
                kinds |= solver.keyKindsOf(container);
            }
        }
        return Type.of(kinds);
    }

    private Type fieldsOf(Type.ObjectOf record, Span span) {
        Type all = Basic.NONE;
        for (Variable field : record.shape().fields()) {
            all = solver.join(all, solver.read(inference.slotOfField(field)), span);
        }
        return all;
    }
}
