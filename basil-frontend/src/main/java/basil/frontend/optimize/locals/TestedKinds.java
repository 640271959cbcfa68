package basil.frontend.optimize.locals;

import basil.frontend.ir.Expr;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.runtime.catalogue.Meaning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What tests have shown of the {@link Kinds} of some locals at one point. It never changes. */
final class TestedKinds {
    static final TestedKinds NONE = new TestedKinds(Map.of(), Map.of());

    /** More facts are dropped, so that the work stays in proportion to the function. */
    private static final int MOST_FACTS = 16;

    private static final Map<String, Integer> BY_NAME = Map.of(
            "Null",
            Kinds.NULL,
            "Bool",
            Kinds.BOOL,
            "Int",
            Kinds.INT,
            "Float",
            Kinds.FLOAT,
            "String",
            Kinds.STRING,
            "List",
            Kinds.LIST,
            "Dict",
            Kinds.DICT | Kinds.RECORD,
            "Array",
            Kinds.ARRAY);

    private final Map<Variable, Integer> kinds;

    /** For a local that holds the name of another's type, that other. */
    private final Map<Variable, Variable> subjects;

    private TestedKinds(Map<Variable, Integer> kinds, Map<Variable, Variable> subjects) {
        this.kinds = kinds;
        this.subjects = subjects;
    }

    /** Whether an expression has a part from which anything could be learnt. */
    static boolean mayTest(Expr expr) {
        boolean tests = isTypeName(expr);
        for (Expr operand : expr.operands()) {
            tests = tests
                    || (operand instanceof Expr.Constant constant
                            && constant.value() == null
                            && ((Expr.Apply) expr).operator() instanceof Relation)
                    || mayTest(operand);
        }
        return tests;
    }

    int of(Variable local) {
        return kinds.getOrDefault(local, Kinds.ALL);
    }

    /** What is known if a condition has this outcome. */
    TestedKinds given(Expr condition, boolean outcome) {
        if (!(condition instanceof Expr.Apply test)) {
            return this;
        } else if (test.is(Logic.NOT)) {
            return given(test.operand(0), !outcome);
        } else if (test.is(Logic.AND) || test.is(Logic.OR)) {
            // Otherwise either operand may have decided it.
            return outcome == test.is(Logic.AND)
                    ? given(test.operand(0), outcome).given(test.operand(1), outcome)
                    : either(test, outcome);
        } else if (test.is(Relation.EQUAL) || test.is(Relation.NOT_EQUAL)) {
            boolean isEqual = outcome == test.is(Relation.EQUAL);
            return compared(test.operand(0), test.operand(1), isEqual)
                    .compared(test.operand(1), test.operand(0), isEqual);
        }
        return this;
    }

    TestedKinds after(Stmt.Assign assign) {
        Variable target = assign.target();
        Variable subject = isLocal(target) && subjects.size() < MOST_FACTS ? subjectOf(assign.value()) : null;
        if (subject == null
                && !kinds.containsKey(target)
                && !subjects.containsKey(target)
                && !subjects.containsValue(target)) {
            return this;
        }
        TestedKinds rest = new TestedKinds(new HashMap<>(kinds), new HashMap<>(subjects));
        rest.kinds.remove(target);
        rest.subjects.remove(target);
        rest.subjects.values().removeAll(List.of(target));
        if (subject != null && subject != target) {
            rest.subjects.put(target, subject);
        }
        return rest;
    }

    /** What is known where two paths meet. */
    TestedKinds or(TestedKinds other) {
        if (this == other || this == NONE || other == NONE) {
            return this == other ? this : NONE;
        }
        TestedKinds both = new TestedKinds(new HashMap<>(), new HashMap<>(subjects));
        both.subjects.entrySet().retainAll(other.subjects.entrySet());
        for (Variable local : kinds.keySet()) {
            if ((of(local) | other.of(local)) != Kinds.ALL) {
                both.kinds.put(local, of(local) | other.of(local));
            }
        }
        return both;
    }

    private TestedKinds either(Expr.Apply test, boolean outcome) {
        return given(test.operand(0), outcome).or(given(test.operand(1), outcome));
    }

    private TestedKinds compared(Expr value, Expr other, boolean isEqual) {
        if (!(other instanceof Expr.Constant constant)) {
            return this;
        }
        Variable local = constant.value() == null ? localIn(value) : subjectOf(value);
        Integer tested = constant.value() instanceof String name ? BY_NAME.get(name) : null;
        if (local == null
                || (constant.value() != null && tested == null)
                || (kinds.size() == MOST_FACTS && !kinds.containsKey(local))) {
            return this;
        }
        int named = tested == null ? Kinds.NULL : tested;
        Map<Variable, Integer> fewer = new HashMap<>(kinds);
        fewer.put(local, of(local) & (isEqual ? named : ~named));
        return new TestedKinds(fewer, subjects);
    }

    /** The local whose type an expression names; otherwise null. */
    private @Nullable Variable subjectOf(Expr name) {
        if (name instanceof Expr.Load load) {
            return subjects.get(load.variable());
        } else if (name instanceof Expr.Apply apply && apply.operator() instanceof GenericOperator.Coerce coerce) {
            return coerce.storage().rule() == Storage.Rule.FIXED_TEXT ? null : subjectOf(apply.operand(0));
        }
        return isTypeName(name) ? localIn(name.operands().get(0)) : null;
    }

    private static boolean isTypeName(Expr expr) {
        return expr instanceof Expr.Apply apply
                && apply.operator() instanceof GenericOperator.Library library
                && library.overloads().get(0).meaning() == Meaning.TYPE_NAME;
    }

    private static @Nullable Variable localIn(Expr expr) {
        return expr instanceof Expr.Load load && isLocal(load.variable()) ? load.variable() : null;
    }

    private static boolean isLocal(Variable variable) {
        return !variable.isField() && variable.type() == Type.Basic.NONE;
    }
}
