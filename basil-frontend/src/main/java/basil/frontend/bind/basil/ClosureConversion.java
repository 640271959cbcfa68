package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the closures of one file into plain IR. The code of each becomes a function that takes what it captures as its
 * first parameters, and {@link ClosureClass} writes the class that holds those. Shared variables move to a frame that each
 * call of their function makes, and it is the frame that is captured. Those of the top level become fields.
 */
final class ClosureConversion {
    private final Unit unit;
    private final Captures captures;

    /** For each shared variable, its field in a frame. */
    private final Map<Variable, Variable> cells = new HashMap<>();

    /** For each frame's shape, the local that holds it in the function that makes it. */
    private final Map<Shape, Variable> frames = new HashMap<>();

    private final Map<Closure, List<Variable>> passed = new HashMap<>();
    private final Map<Closure, Function> makers = new HashMap<>();

    private ClosureConversion(Unit unit, List<Closure> closures) {
        this.unit = unit;
        this.captures = new Captures(closures);
    }

    static void run(Unit unit, List<Closure> closures) {
        if (!closures.isEmpty()) {
            new ClosureConversion(unit, closures).convert(closures);
        }
    }

    private void convert(List<Closure> closures) {
        Map<Function, List<Stmt>> prologues = new LinkedHashMap<>();
        for (Map.Entry<Function, Set<Variable>> shared : captures.shared().entrySet()) {
            if (shared.getKey().role() == Function.Role.TOP_LEVEL) {
                for (Variable global : shared.getValue()) {
                    unit.shape().addProperty(global);
                }
            } else {
                prologues.put(shared.getKey(), makeFrame(shared.getKey(), shared.getValue()));
            }
        }
        Map<Function, @Nullable Closure> affected = new LinkedHashMap<>();
        for (Closure closure : closures) {
            passed.put(closure, valuesFor(closure));
            makers.put(closure, ClosureClass.write(unit, closure.code(), passedTo(closure)));
            affected.putIfAbsent(closure.site().function(), null);
            for (Function function : closure.functions()) {
                affected.put(function, closure);
            }
        }
        for (Map.Entry<Function, @Nullable Closure> each : affected.entrySet()) {
            Function function = each.getKey();
            new Accesses(function, each.getValue()).rewrite(function);
            function.blocks().get(0).statements().addAll(0, prologues.getOrDefault(function, List.of()));
        }
    }

    /** Gives the statements that make the frame and fill it. */
    private List<Stmt> makeFrame(Function home, Set<Variable> variables) {
        Span span = home.span();
        Shape shape = new Shape(home.name() + "Frame", Shape.Role.FRAME, span.source());
        unit.binder().add(shape);
        Variable frame = Variable.temporary(span, new Type.ObjectOf(shape));
        frames.put(shape, frame);
        List<Stmt> prologue = new ArrayList<>();
        prologue.add(new Stmt.Assign(frame, Expr.untyped(new Operator.New(frame.type()), span), span));
        Set<Variable> readEarly = captures.readEarly(home);
        for (Variable variable : variables) {
            Variable cell = new Variable(variable.name(), variable.span(), Storage.AS_IS, null);
            shape.addField(cell);
            cells.put(variable, cell);
            Expr first = home.parameters().contains(variable)
                    ? new Expr.Load(variable)
                    : readEarly.contains(variable) ? variable.start() : null;
            if (first != null) {
                prologue.add(new Stmt.Evaluate(
                        Expr.untyped(new Operator.SetField(cell), span, new Expr.Load(frame), first), span));
            }
        }
        return prologue;
    }

    /** The locals to copy and the frames to hold. */
    private List<Variable> valuesFor(Closure closure) {
        Set<Variable> values = new LinkedHashSet<>();
        for (Variable variable : closure.captured()) {
            Variable cell = cells.get(variable);
            if (!variable.isField()) {
                values.add(cell == null ? variable : frameOf(cell));
            }
        }
        return new ArrayList<>(values);
    }

    private List<Variable> passedTo(Closure closure) {
        return Objects.requireNonNull(passed.get(closure));
    }

    private Variable frameOf(Variable cell) {
        return Objects.requireNonNull(frames.get(cell.owner()));
    }

    /** Rewrites one function, and gives it its further parameters if it belongs to a closure. */
    private final class Accesses extends Rewriter {
        private final @Nullable Closure closure;
        private final Map<Variable, Variable> parameters = new HashMap<>();

        Accesses(Function function, @Nullable Closure closure) {
            this.closure = closure;
            List<Variable> all = new ArrayList<>();
            for (Variable value : closure == null ? List.<Variable>of() : passedTo(closure)) {
                all.add(ClosureClass.standIn(value));
                parameters.put(value, all.get(all.size() - 1));
            }
            all.addAll(function.parameters());
            function.setParameters(all);
        }

        @Override
        public Expr rewrite(Expr expr) {
            Closure made = captures.madeBy(expr);
            if (expr instanceof Expr.Load load) {
                Variable cell = cells.get(load.variable());
                return cell == null
                        ? load(load.variable())
                        : Expr.untyped(new Operator.GetField(cell), cell.span(), load(frameOf(cell)));
            } else if (made != null) {
                return withValues(Objects.requireNonNull(makers.get(made)), made, (Expr.Apply) expr);
            }
            Expr rewritten = rewriteOperands(expr);
            return closure != null
                            && rewritten instanceof Expr.Apply apply
                            && apply.operator() instanceof Operator.Call call
                            && closure.functions().contains(call.function())
                    ? withValues(call.function(), closure, apply)
                    : rewritten;
        }

        @Override
        public void rewrite(Stmt statement, List<Stmt> out) {
            Variable cell = statement instanceof Stmt.Assign assign ? cells.get(assign.target()) : null;
            Expr value = rewrite(statement.value());
            Span span = statement.span();
            out.add(
                    cell == null
                            ? statement.with(value)
                            : new Stmt.Evaluate(
                                    Expr.untyped(new Operator.SetField(cell), span, load(frameOf(cell)), value), span));
        }

        /** A call with what a closure captures put in after the instance. */
        private Expr withValues(Function callee, Closure captor, Expr.Apply original) {
            List<Expr> operands = new ArrayList<>(original.operands().subList(0, 1));
            for (Variable value : passedTo(captor)) {
                operands.add(load(value));
            }
            operands.addAll(original.operands().subList(1, original.operands().size()));
            return Expr.untyped(new Operator.Call(callee), original.span(), operands);
        }

        private Expr load(Variable variable) {
            return new Expr.Load(parameters.getOrDefault(variable, variable));
        }
    }
}
