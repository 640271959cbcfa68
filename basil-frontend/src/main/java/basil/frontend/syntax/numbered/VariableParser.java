package basil.frontend.syntax.numbered;

import basil.frontend.source.Problem;
import basil.frontend.syntax.basil.tree.Name;
import java.util.ArrayList;
import java.util.List;

/** Parses the statements that assign or declare. Each rule starts after its keyword, which began at {@code start}. */
final class VariableParser {
    private final LineScanner scanner;
    private final TermParser terms;

    VariableParser(LineScanner scanner, TermParser terms) {
        this.scanner = scanner;
        this.terms = terms;
    }

    Step assignment(int start) {
        if (scanner.take("MID$")) {
            return overwrite(start);
        }
        Term.Reference variable = terms.variable();
        scanner.expect("=");
        return new Step.Assign(variable, terms.expression(), scanner.spanFrom(start));
    }

    private Step overwrite(int start) {
        scanner.expect("(");
        Term.Reference variable = terms.variable();
        scanner.expect(",");
        Term from = terms.expression();
        Term count = scanner.take(",") ? terms.expression() : null;
        scanner.expect(")");
        scanner.expect("=");
        return new Step.Overwrite(variable, from, count, terms.expression(), scanner.spanFrom(start));
    }

    Step swap(int start) {
        Term.Reference first = terms.variable();
        scanner.expect(",");
        return new Step.Swap(first, terms.variable(), scanner.spanFrom(start));
    }

    Step erase(int start) {
        List<Name> arrays = new ArrayList<>();
        do {
            arrays.add(scanner.name(List.of()));
        } while (scanner.take(","));
        return new Step.Erase(arrays, scanner.spanFrom(start));
    }

    Step option(int start) {
        scanner.expect("BASE");
        boolean isOne = scanner.take("1");
        if (!isOne && !scanner.take("0")) {
            throw scanner.expected("0 or 1");
        }
        return new Step.OptionBase(isOne ? 1 : 0, scanner.spanFrom(start));
    }

    Step defaultType(int start, char sigil) {
        StringBuilder letters = new StringBuilder();
        do {
            char first = letter();
            char last = scanner.take("-") ? letter() : first;
            for (char letter = first; letter <= last; letter++) {
                letters.append(letter);
            }
        } while (scanner.take(","));
        return new Step.DefaultType(sigil, letters.toString(), scanner.spanFrom(start));
    }

    Step definition(int start) {
        int nameStart = scanner.position();
        if (scanner.take("SEG")) {
            // It matters only to PEEK and POKE, which are refused themselves.
            scanner.restOfStatement();
            return new Step.Nothing(scanner.spanFrom(start));
        } else if (scanner.take("USR")) {
            throw new Mistake(Problem.UNSUPPORTED.at(
                    scanner.spanFrom(start), "DEF USR", "it needs the processor of the original machine"));
        }
        scanner.expect("FN");
        Name name = terms.functionName(nameStart, true);
        List<Name> parameters = new ArrayList<>();
        if (scanner.take("(") && !scanner.take(")")) {
            do {
                parameters.add(terms.assignedName());
            } while (scanner.take(","));
            scanner.expect(")");
        }
        scanner.expect("=");
        return new Step.Define(name, parameters, terms.expression(), scanner.spanFrom(start));
    }

    private char letter() {
        char letter = Character.toUpperCase(scanner.peek(0));
        if (letter < 'A' || letter > 'Z') {
            throw scanner.expected("a letter");
        }
        scanner.moveTo(scanner.position() + 1);
        return letter;
    }
}
