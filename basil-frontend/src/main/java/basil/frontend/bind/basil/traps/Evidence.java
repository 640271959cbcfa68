package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.NewArray;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The {@link Kinds} that an expression can have, as a reader would tell them from literals, sigils, built-ins and
 * assignments. Inference knows more, but a warning must not depend on {@code --no-optimize}, nor on who calls a function.
 */
final class Evidence {
    /** Each round follows every chain of assignments at least one step. Past this many, only the sigils are trusted. */
    private static final int MOST_ROUNDS = 8;

    private static final Set<Generic> ARITHMETIC = EnumSet.range(Generic.ADD, Generic.CONCAT);

    /** Holds only the variables whose assignments are all in sight. */
    private final Map<Variable, Integer> variables = new HashMap<>();

    Evidence(Uses uses, Traps.Globals globals) {
        Set<Variable> tracked = new LinkedHashSet<>(uses.assigned());
        for (Function function : uses.functions()) {
            for (Variable parameter : function.parameters()) {
                tracked.remove(parameter);
            }
        }
        for (Variable global : globals.areShared() ? globals.all() : List.<Variable>of()) {
            tracked.remove(global);
        }
        List<Stmt.Assign> assignments = new ArrayList<>();
        for (Variable variable : tracked) {
            variables.put(variable, 0);
            for (Uses.Write write : uses.writesOf(variable)) {
                assignments.add(write.statement());
            }
        }
        for (int round = 0; widen(assignments); round++) {
            if (round == MOST_ROUNDS) {
                variables.clear();
                return;
            }
        }
    }

    /** Whether the operation computes a number or a text from its operands, and does nothing else. */
    static boolean isArithmetic(Expr.Apply apply) {
        return apply.operator() instanceof Generic generic && ARITHMETIC.contains(generic);
    }

    /** Whether the expression has a value, and that is of these kinds. */
    boolean isOnly(Expr expr, int kinds) {
        return isAmong(kindsOf(expr), kinds);
    }

    /** A name with {@code $} may also hold an array, which is just as unlike a number. */
    boolean isText(Expr expr) {
        return isScalar(kindsOf(expr), Kinds.STRING, Kinds.STRING_ARRAY);
    }

    boolean isNumber(Expr expr) {
        return isScalar(kindsOf(expr), Kinds.NUMERIC, Kinds.INT_ARRAY);
    }

    private static boolean isScalar(int found, int scalar, int array) {
        return isAmong(found, scalar | array) && found != array;
    }

    private static boolean isAmong(int found, int kinds) {
        return found != 0 && (found & ~kinds) == 0;
    }

    private boolean widen(List<Stmt.Assign> assignments) {
        boolean hasChanged = false;
        for (Stmt.Assign assign : assignments) {
            int known = variables.getOrDefault(assign.target(), 0);
            int kinds = known | kindsOf(assign.value());
            if (kinds != known) {
                variables.put(assign.target(), kinds);
                hasChanged = true;
            }
        }
        return hasChanged;
    }

    private int kindsOf(Expr expr) {
        if (expr instanceof Expr.Load load) {
            Integer known = variables.get(load.variable());
            return known != null ? known : stored(Kinds.ALL, load.variable().storage());
        }
        return expr instanceof Expr.Apply apply ? resultOf(apply) : expr.type().kinds();
    }

    private int resultOf(Expr.Apply apply) {
        if (apply.operator() instanceof Coerce coerce) {
            return stored(kindsOf(apply.operand(0)), coerce.storage());
        } else if (apply.operator() instanceof Library library
                && !library.overloads().isEmpty()) {
            String result =
                    library.overloads().get(library.overloads().size() - 1).result();
            return result.equals("I") ? Kinds.INT : Invocations.typeOf(result).kinds();
        } else if (apply.operator() instanceof Operator.Call call) {
            return call.function().name().endsWith("$")
                    ? stored(Kinds.ALL, Storage.TEXT_OR_ARRAY)
                    : call.function().name().endsWith("%") ? stored(Kinds.ALL, Storage.INT_OR_ARRAY) : Kinds.ALL;
        } else if (apply.operator() instanceof Require require) {
            return kindsOf(apply.operand(0)) & (require.need().kinds() | Kinds.OBJECT);
        } else if (apply.operator() instanceof NewArray array) {
            return array.kind();
        } else if (apply.operator() instanceof Generic generic) {
            return resultOf(generic, apply);
        }
        boolean isTruth =
                apply.operator() instanceof Relation || (apply.operator() instanceof Logic && !apply.is(Logic.CHOOSE));
        return isTruth ? Kinds.BOOL : Kinds.ALL;
    }

    private int resultOf(Generic operator, Expr.Apply apply) {
        return switch (operator) {
            case ADD -> sumOf(kindsOf(apply.operand(0)), kindsOf(apply.operand(1)));
            case SUBTRACT, MULTIPLY, DIVIDE, QUOTIENT, REMAINDER, POWER, NEGATE -> Kinds.FLOAT;
            case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> Kinds.INT;
            case TEXT, CONCAT -> Kinds.STRING;
            case NEW_LIST -> Kinds.LIST;
            case NEW_DICT -> Kinds.DICT;
            case WITH -> apply.operands().size() == 2 ? Kinds.LIST : Kinds.DICT;
            case SNAPSHOT -> kindsOf(apply.operand(0));
            case NTH -> elementOf(kindsOf(apply.operand(0)));
            case APPLY -> apply.operands().size() == 1 ? Kinds.ALL : elementOf(kindsOf(apply.operand(0)));
            default -> Kinds.ALL;
        };
    }

    private static int sumOf(int left, int right) {
        int sequences = Kinds.LIST | Kinds.ARRAY | Kinds.OBJECT;
        // A name with a sigil may hold an array, and a reader still takes a sum of two such names for a scalar.
        boolean joins = (left & sequences) != 0 && (right & sequences) != 0;
        return ((left | right) & Kinds.STRING)
                | (joins && !(isSigiled(left) && isSigiled(right)) ? Kinds.LIST : 0)
                | ((left & Kinds.NUMERIC) != 0 && (right & Kinds.NUMERIC) != 0 ? Kinds.FLOAT : 0);
    }

    private static boolean isSigiled(int kinds) {
        return isScalar(kinds, Kinds.STRING, Kinds.STRING_ARRAY) || isScalar(kinds, Kinds.NUMERIC, Kinds.INT_ARRAY);
    }

    private static int elementOf(int container) {
        int numbers = container & (Kinds.INT_ARRAY | Kinds.FLOAT_ARRAY);
        int texts = container & Kinds.STRING_ARRAY;
        return container != (numbers | texts)
                ? Kinds.ALL
                : (numbers == 0 ? 0 : Kinds.FLOAT) | (texts == 0 ? 0 : Kinds.STRING);
    }

    private static int stored(int kinds, Storage storage) {
        boolean mayBeScalar = (kinds & Kinds.SCALAR) != 0;
        return switch (storage.rule()) {
            case AS_IS, INT_TO_FLOAT -> kinds;
            case INT, INT_OR_ARRAY -> (kinds & Kinds.INT_ARRAY) | (mayBeScalar ? Kinds.INT : 0);
            case TEXT, TEXT_OR_ARRAY, FIXED_TEXT -> (kinds & Kinds.STRING_ARRAY) | (mayBeScalar ? Kinds.STRING : 0);
        };
    }
}
