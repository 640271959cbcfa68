package basil.frontend.infer;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.ir.TypedOperator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.runtime.catalogue.Meaning;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reports the calls to Java that fail in every specialisation of their function. One that suits some specialisation may lie in a
 * branch that the others never take.
 *
 * <p>Such a call is an error only if its types are evident from the text around it. Otherwise it is a warning, since it may
 * never run, and a program must not stop compiling because inference has learnt to follow its values further.
 */
final class Rejections {
    /** A call that cannot work, and the typed operands that decide that. */
    record Rejection(Diagnostic error, List<Expr> operands) {}

    /** For each local of the source, the value of its only assignment; absent if it has several or is a parameter. */
    private final Map<Variable, Expr> definitions = new HashMap<>();

    private Rejections(Function function) {
        Set<Variable> assigned = new HashSet<>();
        for (Variable parameter : function.parameters()) {
            assigned.add(parameter.origin());
        }
        for (Block block : function.blocks()) {
            for (Stmt statement : block.statements()) {
                if (statement instanceof Stmt.Assign assign && !assign.target().isField()) {
                    if (assigned.add(assign.target().origin())) {
                        definitions.put(assign.target().origin(), assign.value());
                    } else {
                        definitions.remove(assign.target().origin());
                    }
                }
            }
        }
    }

    static void report(Set<Specialization> used, Diagnostics diagnostics) {
        Map<Function, Map<Integer, Diagnostic>> common = new LinkedHashMap<>();
        for (Specialization specialization : used) {
            Map<Integer, Diagnostic> byPlace = byPlace(specialization);
            Map<Integer, Diagnostic> earlier = common.putIfAbsent(specialization.source(), byPlace);
            if (earlier != null) {
                earlier.keySet().retainAll(byPlace.keySet());
            }
        }
        for (Map<Integer, Diagnostic> errors : common.values()) {
            for (Diagnostic error : errors.values()) {
                diagnostics.report(error);
            }
        }
    }

    private static Map<Integer, Diagnostic> byPlace(Specialization specialization) {
        Map<Integer, Diagnostic> byPlace = new HashMap<>();
        List<Rejection> all = specialization.rejections();
        if (!all.isEmpty()) {
            Rejections evidence = new Rejections(specialization.typed());
            for (Rejection each : all) {
                Diagnostic error = each.error();
                byPlace.putIfAbsent(
                        error.span().start(), evidence.areEvident(each.operands()) ? error : error.asWarning());
            }
        }
        return byPlace;
    }

    private boolean areEvident(List<Expr> operands) {
        boolean areEvident = true;
        for (Expr operand : operands) {
            areEvident = areEvident && isEvident(operand);
        }
        return areEvident;
    }

    /** Whether the type comes from literals, classes and sigils alone, through no container, field or function. */
    private boolean isEvident(Expr expr) {
        if (expr instanceof Expr.Load load) {
            Variable variable = load.variable().origin();
            // Taking the definition out while it is looked at ends a circle of them.
            Expr definition = definitions.remove(variable);
            boolean isEvident = definition != null && isEvident(definition);
            if (isEvident) {
                definitions.put(variable, Expr.Constant.NULL);
            }
            return isEvident;
        }
        return !(expr instanceof Expr.Apply apply) || givesEvident(apply);
    }

    private boolean givesEvident(Expr.Apply apply) {
        Meaning meaning = apply.operator() instanceof TypedOperator.Invoke invoke
                ? invoke.signature().meaning()
                : Meaning.UNKNOWN;
        boolean looksInside =
                apply.operator() instanceof Operator.Call || apply.operator() instanceof Operator.GetField;
        for (Expr operand : apply.operands()) {
            Expr unboxed = operand.is(Primitive.CONVERT) ? operand.operands().get(0) : operand;
            looksInside |=
                    !apply.is(Primitive.CONVERT) && unboxed.type().mayBe(Kinds.LIST | Kinds.DICT | Kinds.OBJECT_ARRAY);
        }
        boolean isInstance = apply.type() instanceof Type.ObjectOf
                && apply.operator() instanceof Operator.Call call
                && call.function().role() != Function.Role.DECLARED;
        return meaning == Meaning.TO_INT || isInstance || (!looksInside && areEvident(apply.operands()));
    }
}
