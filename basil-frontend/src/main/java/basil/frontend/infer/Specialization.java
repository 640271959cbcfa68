package basil.frontend.infer;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.runtime.value.BasilError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A bound function being typed for one combination of argument types. Each statement is a task of its own. */
final class Specialization {
    private final Inference inference;
    private final Solver solver;
    private final Function source;
    private final Function typed;
    private final List<Type> argumentTypes;
    private final Map<Variable, Slot> locals = new HashMap<>();
    private final Slot result;
    private final Resolver resolver;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private @Nullable Step running;

    Specialization(Inference inference, Function source, List<Type> argumentTypes) {
        this.inference = inference;
        this.solver = inference.solver();
        this.source = source;
        this.argumentTypes = argumentTypes;
        this.result = new Slot(inference.initialType(source.result()));
        this.resolver = new Resolver(inference, this);
        List<Variable> parameters = new ArrayList<>();
        for (Variable parameter : source.parameters()) {
            parameters.add(slotOf(parameter).variable());
        }
        this.typed = new Function(source.name(), source.role(), source.owner(), parameters, source.span());
        for (int i = 0; i < source.blocks().size(); i++) {
            blocks.add(new Block());
        }
        for (Block block : source.blocks()) {
            schedule(block, blocks.get(block.index()));
        }
    }

    Function source() {
        return source;
    }

    Function typed() {
        return typed;
    }

    List<Type> argumentTypes() {
        return argumentTypes;
    }

    Slot result() {
        return result;
    }

    Slot slotOf(Variable variable) {
        if (variable.isField()) {
            return inference.slotOfField(variable);
        }
        Slot slot = locals.get(variable);
        if (slot == null) {
            slot = new Slot(variable.copy(inference.initialType(variable.type())));
            locals.put(variable, slot);
        }
        return slot;
    }

    /** Notes that the statement being typed calls a specialisation. */
    void calls(Specialization callee) {
        Objects.requireNonNull(running).callees.add(callee);
    }

    void advise(Diagnostic diagnostic) {
        Objects.requireNonNull(running).advice = diagnostic;
    }

    /** {@code wanted} reads like "a number". */
    void adviseOfMismatch(String wanted, Type found, Span span) {
        Diagnostic advice =
                Problem.WILL_FAIL.at(span, "expected " + wanted + " but the value is " + Kinds.describe(found.kinds()));
        advise(found == Type.Basic.STRING ? advice.explainedBy(BasilError.READ_WITH_VAL) : advice);
    }

    /** Notes an error that the types of these operands make certain. */
    void reject(Diagnostic diagnostic, List<Expr> operands) {
        Objects.requireNonNull(running).errors.add(new Rejections.Rejection(diagnostic, List.copyOf(operands)));
    }

    List<Rejections.Rejection> rejections() {
        List<Rejections.Rejection> all = new ArrayList<>();
        for (Step step : steps) {
            all.addAll(step.errors);
        }
        return all;
    }

    /** Completes the typed function from the last run of each step, and gives the specialisations that it calls. */
    List<Specialization> finish(Diagnostics diagnostics) {
        List<Specialization> callees = new ArrayList<>();
        for (Step step : steps) {
            callees.addAll(step.callees);
            if (step.advice != null) {
                diagnostics.report(step.advice);
            }
        }
        typed.setResult(result.type());
        typed.setBlocks(blocks);
        return callees;
    }

    private void schedule(Block from, Block to) {
        to.setStatements(new ArrayList<>(from.statements()));
        Block.Handler handler = from.handler();
        if (handler != null) {
            to.setHandler(new Block.Handler(
                    slotOf(handler.error()).variable(),
                    blocks.get(handler.target().index())));
        }
        for (int position = 0; position <= from.statements().size(); position++) {
            Step step = new Step(from, to, position);
            steps.add(step);
            solver.schedule(step);
        }
    }

    private Stmt type(Stmt statement) {
        Expr value = resolver.resolve(statement.value());
        if (!(statement instanceof Stmt.Assign assign)) {
            return statement.with(value);
        }
        Slot slot = slotOf(assign.target());
        boolean isStart = assign.value().is(Generic.STARTING_VALUE);
        solver.flow(
                slot,
                new Slot.Arrival(
                        value.type(), isStart ? ((Expr.Apply) assign.value()).span() : assign.span(), isStart));
        return new Stmt.Assign(slot.variable(), Converter.cast(value, solver.read(slot), assign.span()), assign.span());
    }

    private Terminator type(Terminator terminator) {
        List<Block> successors = new ArrayList<>();
        for (Block successor : terminator.successors()) {
            successors.add(blocks.get(successor.index()));
        }
        Expr operand = terminator.operand();
        if (operand == null) {
            return terminator.with(null, successors);
        }
        Span span = terminator.span();
        Expr value = resolver.resolve(operand);
        if (terminator instanceof Terminator.Branch) {
            value = resolver.converter().toTruth(value, span);
        } else if (terminator instanceof Terminator.Switch) {
            value = resolver.converter().toIndex(value, span);
        } else if (terminator instanceof Terminator.Return) {
            value = resolver.converter().storeIn(result, value, span);
        } else if (value.type() == Type.Basic.NONE) {
            value = Converter.cast(value, Type.Opaque.ERROR, span);
        }
        return terminator.with(value, successors);
    }

    /** Types one statement of a block or, past the last one, its terminator. */
    private final class Step extends Solver.Task {
        private final Block from;
        private final Block to;
        private final int position;
        private final List<Specialization> callees = new ArrayList<>(0);
        private final List<Rejections.Rejection> errors = new ArrayList<>(0);
        private @Nullable Diagnostic advice;

        Step(Block from, Block to, int position) {
            this.from = from;
            this.to = to;
            this.position = position;
        }

        @Override
        void run() {
            running = this;
            callees.clear();
            errors.clear();
            advice = null;
            if (position < from.statements().size()) {
                to.statements().set(position, type(from.statements().get(position)));
            } else {
                to.setTerminator(type(from.terminator()));
            }
        }
    }
}
