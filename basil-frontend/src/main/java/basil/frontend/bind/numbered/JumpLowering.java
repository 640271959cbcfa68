package basil.frontend.bind.numbered;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Terminator;
import basil.frontend.source.Span;
import basil.frontend.syntax.numbered.Listing;
import basil.frontend.syntax.numbered.Step;
import basil.frontend.syntax.numbered.Term;
import basil.runtime.catalogue.SupportMethod;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Lowers the statements that decide what runs next. */
final class JumpLowering {
    private static final int RETURN_WITHOUT_GOSUB = 3;

    private final Lowering program;
    private final LoopLowering loops;

    JumpLowering(Lowering program, LoopLowering loops) {
        this.program = program;
        this.loops = loops;
    }

    void lower(int at, Step.Control step) {
        FlowBuilder flow = program.flow;
        Span span = step.span();
        if (step instanceof Step.If conditional) {
            test(at, conditional.condition());
        } else if (step instanceof Step.While loop) {
            test(at, loop.condition());
        } else if (step instanceof Step.Else || step instanceof Step.Wend) {
            flow.goTo(program.blockAt(program.graph.partnerOf(at)), span);
        } else if (step instanceof Step.For loop) {
            loops.open(at, loop);
        } else if (step instanceof Step.Next) {
            loops.next(at, span);
        } else if (step instanceof Step.Jump jump) {
            jump(jump);
        } else if (step instanceof Step.Return) {
            loops.markSubroutine(false, span);
            flow.returnFromGosub(
                    step.targets().isEmpty()
                            ? null
                            : program.blockOf(step.targets().get(0)),
                    span);
            program.raise(RETURN_WITHOUT_GOSUB, span);
        } else if (step instanceof Step.Raise raise) {
            flow.raise(Expr.call(SupportMethod.FAULTS_NUMBERED, span, program.terms.number(raise.code())), span);
        } else if (step instanceof Step.End end && end.isStop()) {
            int line = program.graph.lineOf(at).number();
            String place = line == Listing.UNNUMBERED
                    ? " at " + span.source().runtimeName() + ":" + span.line()
                    : " in " + line;
            flow.raise(Expr.call(SupportMethod.FAULTS_STOP, span, Expr.of(place)), span);
        } else if (step instanceof Step.End) {
            flow.returnValue(Expr.Constant.NULL, span);
        } else {
            throw Cases.unhandled(Step.Control.class, step);
        }
    }

    private void test(int at, Term condition) {
        Expr holds = program.coercions.truth(program.terms.lower(condition));
        program.flow.require(holds, program.blockAt(program.graph.partnerOf(at)), condition.span());
    }

    private void jump(Step.Jump jump) {
        Span span = jump.span();
        FlowBuilder flow = program.flow;
        if (jump.selector() == null) {
            go(jump, jump.targets().get(0));
            return;
        }
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int number = 1; number <= jump.targets().size(); number++) {
            cases.put(number, new Block());
        }
        Block after = new Block();
        Expr selector = Expr.call(SupportMethod.FAULTS_BRANCH, span, program.terms.number(jump.selector()));
        Terminator pending = Terminator.Switch.of(selector, cases, after, span);
        for (Map.Entry<Integer, Block> each : cases.entrySet()) {
            flow.end(pending, each.getValue());
            go(jump, jump.targets().get(each.getKey() - 1));
            pending = new Terminator.Jump(after, span);
        }
        flow.end(pending, after);
    }

    private void go(Step.Jump jump, Step.Target target) {
        if (jump.isCall()) {
            loops.markSubroutine(true, jump.span());
            program.flow.gosub(program.blockOf(target), jump.span());
        } else {
            program.flow.goTo(program.blockOf(target), jump.span());
        }
    }
}
