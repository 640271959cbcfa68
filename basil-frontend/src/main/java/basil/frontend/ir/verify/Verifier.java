package basil.frontend.ir.verify;

import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.DefiniteAssignment;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator;
import basil.frontend.ir.Variable;
import basil.frontend.ir.print.IrPrinter;
import basil.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each function's graph, what its code refers to, and that its locals are written before they are read. */
public final class Verifier {
    private final Form form;
    private final Set<Function> functions;
    private final Set<Variable> fields = new HashSet<>();

    /** The statement or terminator that is being checked. */
    private Span place;

    private Verifier(Program program, Form form) {
        this.form = form;
        this.functions = new HashSet<>(program.functions());
        this.place = new Span(program.entry().source(), 0, 0);
        for (Shape shape : program.shapes()) {
            fields.addAll(shape.fields());
        }
    }

    /** Throws an {@link IllegalStateException} that names the first fault and shows the function that has it. */
    public static void check(Program program, Form form, String phase) {
        Verifier verifier = new Verifier(program, form);
        for (Function function : program.functions()) {
            try {
                verifier.check(function);
            } catch (Fault fault) {
                throw new IllegalStateException(
                        "invalid IR after " + phase + ", at " + verifier.place + ": " + fault.getMessage() + "\n"
                                + IrPrinter.print(program, function),
                        fault);
            }
        }
    }

    private void check(Function function) {
        place = function.span();
        checkEdges(function);
        Map<Block, Variable> errors = new HashMap<>();
        for (Block block : function.blocks()) {
            checkHandler(block.handler(), errors);
            for (Stmt statement : block.statements()) {
                place = statement.span();
                check(statement.value(), function);
                if (statement instanceof Stmt.Assign assign) {
                    checkOwn(assign.target(), function);
                    if (form == Form.TYPED) {
                        TypeRules.check(assign);
                    }
                }
            }
            Terminator terminator = block.terminator();
            Expr operand = terminator.operand();
            if (operand != null) {
                place = terminator.span();
                check(operand, function);
            }
            if (form == Form.TYPED) {
                TypeRules.check(terminator, function);
            }
        }
        checkReads(function);
    }

    private void checkEdges(Function function) {
        List<Block> blocks = function.blocks();
        Fault.require(!blocks.isEmpty(), "the function has no blocks");
        for (int i = 0; i < blocks.size(); i++) {
            Fault.require(blocks.get(i).index() == i, "a block's index is not its position");
        }
        BitSet reached = new BitSet();
        Deque<Block> pending = new ArrayDeque<>(blocks.subList(0, 1));
        while (!pending.isEmpty()) {
            Block block = pending.pop();
            place = block.terminator().span();
            if (block.terminator() instanceof Terminator.Switch choice) {
                checkCases(choice);
            }
            for (Block target : block.successorsAndHandler()) {
                int index = target.index();
                Fault.require(
                        index >= 0 && index < blocks.size() && blocks.get(index) == target,
                        "an edge leaves the function");
                Fault.require(index != 0, "an edge leads to the entry");
                if (!reached.get(index)) {
                    reached.set(index);
                    pending.push(target);
                }
            }
        }
        int unreached = reached.nextClearBit(1);
        if (unreached < blocks.size()) {
            place = blocks.get(unreached).terminator().span();
            throw new Fault("b" + unreached + " cannot be reached");
        }
    }

    private static void checkCases(Terminator.Switch choice) {
        List<Integer> keys = choice.keys();
        Fault.require(
                choice.successors().size() == keys.size() + 1, "a switch needs a block for each key, and one more");
        for (int i = 1; i < keys.size(); i++) {
            Fault.require(keys.get(i - 1) < keys.get(i), "the keys of a switch do not ascend");
        }
    }

    /** The emitter writes one landing for each target, which stores the error in one local. */
    private static void checkHandler(Block.@Nullable Handler handler, Map<Block, Variable> errors) {
        if (handler != null) {
            Variable error = handler.error();
            Fault.require(
                    !error.isField() && error.type().equals(Type.Opaque.ERROR),
                    "a handler needs a local of type Throwable");
            Variable other = errors.put(handler.target(), error);
            Fault.require(other == null || other == error, "one handler stores its error in two variables");
        }
    }

    private void check(Expr expr, Function function) {
        for (Expr operand : expr.operands()) {
            check(operand, function);
        }
        if (expr instanceof Expr.Constant constant) {
            TypeRules.check(constant);
        } else if (expr instanceof Expr.Load load) {
            checkOwn(load.variable(), function);
        } else if (expr instanceof Expr.Self self) {
            Fault.require(self.shape() == function.owner(), "self is of another shape");
        } else if (expr instanceof Expr.Apply apply) {
            checkOperation(apply);
        } else {
            throw Cases.unhandled(Expr.class, expr);
        }
    }

    private void checkOperation(Expr.Apply apply) {
        Operator operator = apply.operator();
        if (form == Form.TYPED) {
            Fault.require(operator instanceof TypedOperator, "a generic operator is left after inference");
        } else {
            Fault.require(
                    operator instanceof GenericOperator && apply.type() == Basic.NONE,
                    "a node is typed before inference");
        }
        Function callee = operator instanceof Operator.Call call
                ? call.function()
                : operator instanceof FunctionReference reference ? reference.function() : null;
        Variable field = operator instanceof GetField get
                ? get.field()
                : operator instanceof Operator.SetField set ? set.field() : null;
        Fault.require(callee == null || functions.contains(callee), "a function that is used is not in the program");
        Fault.require(field == null || fields.contains(field), "a field that is used is not in the program");
        Fault.require(Arity.allows(operator, apply.operands().size()), "an operator has the wrong number of operands");
        if (form == Form.TYPED) {
            TypeRules.check(apply);
        }
    }

    private static void checkOwn(Variable variable, Function function) {
        Fault.require(
                !variable.isField() || variable.owner() == function.owner(),
                "a field of another shape is used as one of self");
    }

    private void checkReads(Function function) {

        for (Map.Entry<Variable, Span> read :
                new DefiniteAssignment(function, List.of()).unassignedReads().entrySet()) {
            Variable local = read.getKey();
            if (local.isField() || (form == Form.BOUND && local.start() != null)) {
                continue;
            }
            place = read.getValue();
            if (!local.isConditional()) {
                throw new Fault(
                        (local.name().isEmpty() ? "a temporary" : local.name()) + " may be read before it is written");
            }
        }
    }
}
