package basil.frontend.syntax.numbered;

import basil.frontend.source.Problem;
import basil.frontend.syntax.basil.tree.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the statements that decide what runs next. Each rule starts after its keyword, which began at {@code start}. */
final class JumpParser {
    private static final List<String> EVENTS = List.of("KEY", "TIMER", "PEN", "STRIG", "COM", "PLAY");

    private final LineScanner scanner;
    private final TermParser terms;

    JumpParser(LineScanner scanner, TermParser terms) {
        this.scanner = scanner;
        this.terms = terms;
    }

    /** Only as far as {@code THEN}. */
    Step condition(int start) {
        Term condition = terms.before("THEN", "GOTO", "GOSUB");
        scanner.take(",");
        if (!scanner.take("THEN") && !scanner.sees("GO")) {
            throw scanner.expected("THEN");
        }
        return new Step.If(condition, scanner.spanFrom(start));
    }

    Step loop(int start) {
        Name counter = terms.assignedName();
        scanner.expect("=");
        Term first = terms.before("TO");
        scanner.expect("TO");
        Term limit = terms.before("STEP");
        Term step = scanner.take("STEP") ? terms.expression() : new Term.Numeral(1, '%', counter.span());
        return new Step.For(counter, first, limit, step, scanner.spanFrom(start));
    }

    /** {@code NEXT J, I} is two statements. */
    List<Step> next(int start) {
        if (scanner.atStatementEnd()) {
            return List.of(new Step.Next(null, scanner.spanFrom(start)));
        }
        List<Step> steps = new ArrayList<>();
        do {
            steps.add(new Step.Next(scanner.name(List.of("ELSE")), scanner.spanFrom(start)));
        } while (scanner.take(","));
        return steps;
    }

    /** After {@code GO}, which may stand apart from its {@code TO} or {@code SUB}. */
    Step go(int start, @Nullable Term selector) {
        boolean isCall = scanner.take("SUB");
        if (!isCall) {
            scanner.expect("TO");
        }
        List<Step.Target> targets = new ArrayList<>();
        do {
            targets.add(scanner.target());
        } while (selector != null && scanner.take(","));
        return new Step.Jump(selector, isCall, targets, scanner.spanFrom(start));
    }

    Step on(int start) {
        if (scanner.takeKeyword("ERROR")) {
            scanner.expect("GO");
            scanner.expect("TO");
            return new Step.OnError(unlessZero(scanner.target()), scanner.spanFrom(start));
        }
        Term selector = terms.before("GOTO", "GOSUB");
        if (selector instanceof Term.Reference event
                && !event.arguments().isEmpty()
                && EVENTS.contains(event.name().folded())
                && !scanner.isAssigned(event.name())) {
            throw new Mistake(Problem.UNSUPPORTED.at(
                    scanner.spanFrom(start),
                    "ON " + event.name().folded(),
                    "it needs the interrupts of the original machine"));
        } else if (!scanner.take("GO")) {
            throw scanner.expected("GOTO or GOSUB");
        }
        return go(start, selector);
    }

    Step resume(int start) {
        boolean isNext = scanner.take("NEXT");
        return new Step.Resume(
                isNext,
                !isNext && scanner.atDigit() ? unlessZero(scanner.target()) : List.of(),
                scanner.spanFrom(start));
    }

    List<Step.Target> optionalTarget() {
        return scanner.atDigit() ? List.of(scanner.target()) : List.of();
    }

    private static List<Step.Target> unlessZero(Step.Target target) {
        return target.number() == 0 ? List.of() : List.of(target);
    }
}
