package basil.it.random;

import java.util.ArrayList;
import java.util.List;

/** A function or a top level in the making. */
final class Routine {
    final Unit unit;

    /** Null for a top level. */
    final Callee signature;

    /** The parameters come first. At the top level these are the globals. */
    final List<Variable> variables;

    /** Only finished subroutines are here, so GOSUBs form no cycle. */
    final List<Callee> subroutines = new ArrayList<>();

    final List<Phrase> subroutineTexts = new ArrayList<>();
    int subroutinesBegun;

    Routine(Unit unit, Callee signature) {
        this.unit = unit;
        this.signature = signature;
        this.variables = signature == null ? unit.globals : new ArrayList<>(signature.parameters());
    }

    boolean isFunction() {
        return signature != null;
    }
}
