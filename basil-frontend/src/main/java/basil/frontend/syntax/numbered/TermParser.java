package basil.frontend.syntax.numbered;

import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.numbered.Term.Operation;
import basil.runtime.catalogue.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses expressions, and the variables that statements assign. */
final class TermParser {
    /** The keywords that may be glued to the end of a name, wherever an expression stands. */
    private static final List<String> ALWAYS = List.of("AND", "OR", "ELSE");

    /** These cannot start an operand. */
    private static final Set<String> RESERVED = Set.of(
            "THEN", "TO", "STEP", "ELSE", "GOTO", "GOSUB", "AND", "OR", "XOR", "EQV", "IMP", "MOD", "PRINT", "IF",
            "FOR", "NEXT");

    private static final List<Operation> WORDS =
            List.of(Operation.AND, Operation.OR, Operation.XOR, Operation.EQV, Operation.IMP, Operation.MOD);

    /** Longer symbols stand before those that they start with. */
    private static final List<Map.Entry<String, Operation>> SYMBOLS = List.of(
            Map.entry("**", Operation.POWER),
            Map.entry("^", Operation.POWER),
            Map.entry("↑", Operation.POWER),
            Map.entry("*", Operation.MULTIPLY),
            Map.entry("/", Operation.DIVIDE),
            Map.entry("\\", Operation.QUOTIENT),
            Map.entry("+", Operation.ADD),
            Map.entry("-", Operation.SUBTRACT));

    private final LineScanner scanner;
    private final Catalogue catalogue;
    private final Profile profile;
    private List<String> followers = ALWAYS;

    /** What the statement being read assigns and reads. */
    private final Vocabulary seen;

    TermParser(LineScanner scanner, Catalogue catalogue, Profile profile, Vocabulary seen) {
        this.scanner = scanner;
        this.catalogue = catalogue;
        this.profile = profile;
        this.seen = seen;
    }

    Term expression() {
        return binary(1);
    }

    /** An expression that one of these keywords may follow without a blank. */
    Term before(String... keywords) {
        followers = new ArrayList<>(ALWAYS);
        followers.addAll(List.of(keywords));
        try {
            return expression();
        } finally {
            followers = ALWAYS;
        }
    }

    List<Term> expressions() {
        List<Term> terms = new ArrayList<>();
        do {
            scanner.take("#");
            terms.add(expression());
        } while (scanner.take(","));
        return terms;
    }

    /** A name that is about to be given a value. */
    Name assignedName() {
        rejectReserved("a name");
        Name name = scanner.name(List.of());
        seen.assigned.add(Listing.key(name, scanner.peek(0) == '(' || scanner.peek(0) == '['));
        return name;
    }

    Term.Reference variable() {
        int start = scanner.position();
        return new Term.Reference(assignedName(), arguments(), scanner.spanFrom(start));
    }

    List<Term.Reference> variables() {
        List<Term.Reference> variables = new ArrayList<>();
        do {
            variables.add(variable());
        } while (scanner.take(","));
        return variables;
    }

    /** The name after {@code FN}, which has been taken, with those letters in front. */
    Name functionName(int start, boolean isDefinition) {
        Name name = scanner.name(isDefinition || opensArguments() ? List.of() : followers);
        return new Name("FN" + name.text(), scanner.spanFrom(start));
    }

    private boolean opensArguments() {
        return scanner.peek(scanner.word().length()) == '(';
    }

    private Term binary(int lowestLevel) {
        Term left = unary(lowestLevel);
        while (true) {
            int start = scanner.position();
            Operation operation = operator();
            if (operation == null || operation.level < lowestLevel) {
                scanner.backTo(start);
                return left;
            }
            Span span = scanner.spanFrom(start);
            left = new Term.Binary(operation, left, binary(operation.level + 1), span);
        }
    }

    private @Nullable Operation operator() {
        if (scanner.atLetter()) {
            for (Operation word : WORDS) {
                if (scanner.takeKeyword(word.name())) {
                    return word;
                }
            }
            return null;
        }
        for (Map.Entry<String, Operation> symbol : SYMBOLS) {
            if (scanner.take(symbol.getKey())) {
                return symbol.getValue();
            }
        }
        return comparison();
    }

    /** The two signs of a comparison may stand in either order, and apart. */
    private @Nullable Operation comparison() {
        if (scanner.take("<")) {
            return scanner.take(">")
                    ? Operation.NOT_EQUAL
                    : scanner.take("=") ? Operation.LESS_OR_EQUAL : Operation.LESS;
        } else if (scanner.take(">")) {
            return scanner.take("<")
                    ? Operation.NOT_EQUAL
                    : scanner.take("=") ? Operation.GREATER_OR_EQUAL : Operation.GREATER;
        } else if (scanner.take("=")) {
            return scanner.take("<")
                    ? Operation.LESS_OR_EQUAL
                    : scanner.take(">") ? Operation.GREATER_OR_EQUAL : Operation.EQUAL;
        }
        return null;
    }

    private Term unary(int lowestLevel) {
        int start = scanner.position();
        if (scanner.takeKeyword("NOT")) {
            return new Term.Unary(Operation.NOT, binary(Operation.NOT.level), scanner.spanFrom(start));
        } else if (scanner.take("-")) {
            return new Term.Unary(
                    Operation.NEGATE, binary(Math.max(Operation.NEGATE.level, lowestLevel)), scanner.spanFrom(start));
        }
        return scanner.take("+") ? unary(lowestLevel) : primary();
    }

    private Term primary() {
        int start = scanner.position();
        if (scanner.peek(0) == '"') {
            return scanner.quoted();
        } else if (scanner.take("(")) {
            Term inner = expression();
            scanner.expect(")");
            return inner;
        } else if (!scanner.atLetter()) {
            return scanner.numeral();
        }
        rejectReserved("an expression");
        String word = scanner.word();
        seen.read.add(word);
        if (scanner.takeKeyword("FN")) {
            return new Term.UserCall(functionName(start, false), arguments(), scanner.spanFrom(start));
        }
        boolean isOwnWord =
                !catalogue.builtin(word).isEmpty() || profile.refused().containsKey(word);
        Name name = scanner.name(isOwnWord ? List.of() : followers);
        return new Term.Reference(name, arguments(), scanner.spanFrom(start));
    }

    private List<Term> arguments() {
        String closer = scanner.take("(") ? ")" : scanner.take("[") ? "]" : null;
        if (closer == null || scanner.take(closer)) {
            return List.of();
        }
        List<Term> arguments = expressions();
        if (!scanner.take(closer)) {
            throw scanner.expected("',' or '" + closer + "'");
        }
        return arguments;
    }

    private void rejectReserved(String wanted) {
        if (RESERVED.contains(scanner.word())) {
            throw scanner.expected(wanted);
        }
    }
}
