package basil.frontend.bind.numbered;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.numbered.Profile;
import basil.frontend.syntax.numbered.Step;
import basil.frontend.syntax.numbered.Term;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.numbered.LoopStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Lowers {@code FOR} and {@code NEXT}. The limit and the step are evaluated once. */
final class LoopLowering {
    private static final Type STACK = new Type.Opaque(LoopStack.class.descriptorString());

    /** What a loop keeps. A limit or step that is a constant needs no variable. */
    private record Loop(Variables.Place counter, Expr limit, Expr step, Variable isOpen) {}

    private final Lowering program;
    private final LoopMatcher matcher;
    private final Variable stack;
    private final Map<Integer, Loop> loops = new HashMap<>();

    LoopLowering(Lowering program) {
        this.program = program;
        this.stack = Variable.temporary(program.start, STACK);
        Map<String, Integer> numbers = new HashMap<>();
        int[] counters = new int[program.graph.size()];
        for (int at = 0; at < counters.length; at++) {
            Step step = program.graph.steps.get(at);
            Name name = step instanceof Step.For loop
                    ? loop.counter()
                    : step instanceof Step.Next next ? next.counter() : null;
            String key = name == null ? "" : program.declarations.canonical(name);
            numbers.putIfAbsent(key, numbers.size());
            counters[at] = name == null ? LoopStack.ANY : numbers.getOrDefault(key, 0);
        }
        this.matcher = new LoopMatcher(program.graph, counters);
    }

    /** What a program needs before its first loop. */
    List<Stmt> prologue(Span span) {
        return matcher.usesStack()
                ? List.of(new Stmt.Assign(stack, Expr.untyped(new Operator.New(STACK), span), span))
                : List.of();
    }

    /** Tells the stack, if there is one, that a {@code GOSUB} begins or ends. */
    void markSubroutine(boolean begins, Span span) {
        if (matcher.usesStack()) {
            program.flow.evaluate(
                    onStack(
                            begins
                                    ? SupportMethod.LOOP_STACK_ENTER_SUBROUTINE
                                    : SupportMethod.LOOP_STACK_LEAVE_SUBROUTINE,
                            span),
                    span);
        }
    }

    void open(int at, Step.For step) {
        Span span = step.span();
        FlowBuilder flow = program.flow;
        Loop loop = loopAt(at);
        if (loop.counter().kind() == Kind.TEXT) {
            program.coercions.mismatch(program.variables.read(loop.counter()), "a number");
            return;
        }
        program.emit(program.variables.write(loop.counter(), program.terms.lower(step.first())));
        keep(loop.limit(), step.limit(), loop.counter().kind());
        keep(loop.step(), step.step(), loop.counter().kind());
        int last = program.profile.has(Profile.Trait.LOOPS_RUN_ONCE) ? -1 : matcher.lastOf(at);
        if (last >= 0) {
            flow.require(continues(loop, Expr.of(true), span), program.blockAt(last + 1), span);
        }
        flow.assign(loop.isOpen(), Expr.of(1), span);
        Expr counter = Expr.small(matcher.counterOf(at));
        if (matcher.stacksAll()) {
            flow.evaluate(onStack(SupportMethod.LOOP_STACK_CLOSE, span, counter), span);
        }
        if (matcher.isStacked(at)) {
            flow.evaluate(
                    onStack(SupportMethod.LOOP_STACK_OPEN, span, Expr.small(at), counter, loop.limit(), loop.step()),
                    span);
        }
    }

    void next(int at, Span span) {
        FlowBuilder flow = program.flow;
        List<Integer> candidates = matcher.loopsOf(at);
        Block stray = new Block();
        Block after = program.blockAt(at + 1);
        if (matcher.isStray(at) && program.isReadable) {
            program.diagnostics.report(
                    Problem.WILL_FAIL.at(span, "no FOR leads to this NEXT").asWarning());
        }
        if (matcher.isDynamic(at)) {
            lookUp(at, stray, after, span);
        } else if (!candidates.isEmpty()) {
            int site = candidates.get(0);
            Loop loop = loopAt(site);
            if (!matcher.isCertain(at)) {
                flow.require(new Expr.Load(loop.isOpen()), stray, span);
            }
            Expr counter = advance(loop, loop.step(), span);
            Block ended = new Block();
            Expr isOffLimit = Expr.untyped(Relation.NOT_EQUAL, span, counter, loop.limit());
            flow.branch(continues(loop, isOffLimit, span), program.blockAt(site + 1), ended, ended, span);
            flow.assign(loop.isOpen(), Expr.of(0), span);
            if (matcher.isStacked(site)) {
                flow.evaluate(onStack(SupportMethod.LOOP_STACK_CLOSE, span, Expr.small(matcher.counterOf(site))), span);
            }
            flow.end(new Terminator.Jump(after, span), stray);
        }
        program.raise(1, span);
    }

    private void lookUp(int at, Block stray, Block after, Span span) {
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int site : matcher.loopsOf(at)) {
            cases.put(site, new Block());
        }
        Terminator pending = Terminator.Switch.of(
                onStack(SupportMethod.LOOP_STACK_FIND, span, Expr.small(matcher.counterOf(at))), cases, stray, span);
        for (Map.Entry<Integer, Block> each : cases.entrySet()) {
            program.flow.end(pending, each.getValue());
            Expr counter = advance(loopAt(each.getKey()), onStack(SupportMethod.LOOP_STACK_STEP, span), span);
            pending = new Terminator.Branch(
                    onStack(SupportMethod.LOOP_STACK_CONTINUES, span, counter),
                    program.blockAt(each.getKey() + 1),
                    after,
                    span);
        }
        program.flow.end(pending, stray);
    }

    private Expr advance(Loop loop, Expr step, Span span) {
        Variable variable = loop.counter().variable();
        Expr sum = Expr.untyped(Generic.ADD, span, new Expr.Load(variable), step);
        program.flow.assign(variable, Expr.untyped(new Coerce(variable.storage()), span, sum), span);
        return new Expr.Load(variable);
    }

    /** {@code withoutStep} decides for a step of 0. */
    private static Expr continues(Loop loop, Expr withoutStep, Span span) {
        Expr counter = new Expr.Load(loop.counter().variable());
        Expr rising = Expr.untyped(Relation.LESS_OR_EQUAL, span, counter, loop.limit());
        Expr falling = Expr.untyped(Relation.GREATER_OR_EQUAL, span, counter, loop.limit());
        if (loop.step() instanceof Expr.Constant constant && constant.value() instanceof Number step) {
            return step.doubleValue() > 0 ? rising : step.doubleValue() < 0 ? falling : withoutStep;
        }
        Expr otherwise = Expr.untyped(
                Logic.CHOOSE, span, Expr.untyped(Relation.LESS, span, loop.step(), Expr.of(0)), falling, withoutStep);
        return Expr.untyped(
                Logic.CHOOSE, span, Expr.untyped(Relation.GREATER, span, loop.step(), Expr.of(0)), rising, otherwise);
    }

    private void keep(Expr holder, Term value, Kind kind) {
        if (holder instanceof Expr.Load load) {
            program.flow.assign(
                    load.variable(), program.coercions.stored(kind, program.terms.lower(value)), value.span());
        }
    }

    /** Made when first needed, since a {@code NEXT} may stand above its {@code FOR}. */
    private Loop loopAt(int at) {
        Loop loop = loops.get(at);
        if (loop == null) {
            Step.For step = (Step.For) program.graph.steps.get(at);
            Variables.Place counter = program.variables.place(step.counter(), List.of(), step.span());
            Variable isOpen = new Variable("", step.span(), Storage.AS_IS, Expr.of(0));
            loop = new Loop(
                    counter, holderOf(step.limit(), counter.kind()), holderOf(step.step(), counter.kind()), isOpen);
            loops.put(at, loop);
        }
        return loop;
    }

    private Expr holderOf(Term value, Kind kind) {
        boolean isNegated = value instanceof Term.Unary unary && unary.operation() == Term.Operation.NEGATE;
        Term magnitude = isNegated ? ((Term.Unary) value).operand() : value;
        if (magnitude instanceof Term.Numeral numeral && (kind != Kind.INTEGER || numeral.sigil() == '%')) {
            return program.terms.number(value);
        }
        return new Expr.Load(new Variable("", value.span(), kind.storage, kind.start()));
    }

    private Expr onStack(SupportMethod method, Span span, Expr... arguments) {
        List<Expr> operands = new ArrayList<>(List.of(arguments));
        operands.add(0, new Expr.Load(stack));
        return Expr.call(method, span, operands.toArray(new Expr[0]));
    }
}
