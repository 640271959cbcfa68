package basil.frontend.syntax.numbered;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the rule for a statement. {@code FORM=1} is an assignment and {@code FORM=1TO5} a loop, so a word that starts
 * with a keyword is tried both ways.
 */
final class StepParser {
    /** Longer keywords stand before those that they start with. */
    static final List<String> KEYWORDS = List.of(
            "CLEAR", "CLOSE", "DATA", "DEFDBL", "DEFINT", "DEFSNG", "DEFSTR", "DEF", "DIM", "END", "ERASE", "ERROR",
            "FOR", "GET", "GO", "IF", "INPUT", "KEY", "LET", "LINE", "NAME", "NEXT", "ON", "OPEN", "OPTION", "PRINT",
            "READ", "REM", "RESTORE", "RESUME", "RETURN", "RUN", "SCREEN", "STOP", "SWAP", "SYSTEM", "WEND", "WHILE",
            "WRITE", "?", "&");

    /** The keywords whose statements could be taken for assignments, and which are never names by themselves. */
    private static final Set<String> RESERVED = Set.of("DATA", "DEF", "FOR", "IF", "LET", "PRINT", "REM");

    static final String STRUCTURED = "it belongs to structured BASICs such as QBasic, not to line-numbered ones";

    private final LineScanner scanner;
    private final Profile profile;
    private final Vocabulary known;
    private final Vocabulary seen = new Vocabulary();
    private final TermParser terms;
    private final TransferParser transfers;
    private final JumpParser jumps;
    private final VariableParser variables;
    private final Diagnostics diagnostics;

    /** The built-ins that are statements. */
    private final List<String> commands = new ArrayList<>();

    StepParser(LineScanner scanner, Catalogue catalogue, Profile profile, Vocabulary known, Diagnostics diagnostics) {
        this.scanner = scanner;
        this.profile = profile;
        this.known = known;
        this.diagnostics = diagnostics;
        this.terms = new TermParser(scanner, catalogue, profile, seen);
        this.transfers = new TransferParser(scanner, terms, profile);
        this.jumps = new JumpParser(scanner, terms);
        this.variables = new VariableParser(scanner, terms);
        for (String name : catalogue.builtinNames()) {
            if (catalogue.builtin(name).get(0).result().equals("V") || name.equals("SHELL")) {
                commands.add(name);
            }
        }
    }

    /** Adds the statement's names to {@code gathered}. Throws the mistake of the likelier reading if neither works. */
    List<Step> statement(Vocabulary gathered) {
        int start = scanner.position();
        String word = scanner.word();
        String keyword = keywordOf(word);
        boolean isReserved = keyword != null && (word.isEmpty() || RESERVED.contains(keyword));
        boolean triesKeywordFirst = isReserved && (word.equals(keyword) || !known.read.contains(word));
        Mistake ofKeyword = null;
        Mistake ofAssignment = null;
        for (boolean asKeyword : new boolean[] {triesKeywordFirst, !triesKeywordFirst}) {
            if (asKeyword ? keyword == null : isReserved && (word.isEmpty() || word.equals(keyword))) {
                continue;
            }
            try {
                return attempt(start, asKeyword ? keyword : null, gathered);
            } catch (Mistake mistake) {
                ofKeyword = asKeyword ? mistake : ofKeyword;
                ofAssignment = asKeyword ? ofAssignment : mistake;
            }
        }
        throw likelier(start, word, ofKeyword, ofAssignment);
    }

    /** What is typed at the prompt to see its value. */
    Step shown() {
        int start = scanner.position();
        Term value = terms.expression();
        return new Step.Print(null, null, List.of(new Step.Item(value)), true, scanner.spanFrom(start));
    }

    private List<Step> attempt(int start, @Nullable String keyword, Vocabulary gathered) {
        scanner.moveTo(start);
        seen.assigned.clear();
        seen.read.clear();
        List<Step> steps = keyword == null ? List.of(variables.assignment(start)) : afterKeyword(start, keyword);
        if (!scanner.atStatementEnd() && !(steps.get(0) instanceof Step.If)) {
            throw scanner.expected("the end of the statement");
        }
        gathered.assigned.addAll(seen.assigned);
        gathered.read.addAll(seen.read);
        return steps;
    }

    private Mistake likelier(int start, String word, @Nullable Mistake ofKeyword, @Nullable Mistake ofAssignment) {
        scanner.moveTo(start + word.length());
        boolean assigns = !word.isEmpty() && (scanner.peek(0) == '=' || scanner.peek(0) == '(');
        if (ofKeyword != null
                && (ofAssignment == null
                        || !assigns
                        || ofKeyword.diagnostic().problem() == Problem.UNSUPPORTED
                        || ofKeyword.diagnostic().span().start()
                                >= ofAssignment.diagnostic().span().start())) {
            return ofKeyword;
        } else if (assigns) {
            return Objects.requireNonNull(ofAssignment);
        } else if (word.isEmpty()) {
            return scanner.expected("a statement");
        }
        List<String> all = new ArrayList<>(KEYWORDS);
        all.addAll(commands);
        all.addAll(List.of("GOTO", "GOSUB"));
        Span span = scanner.spanFrom(start);
        return new Mistake(Problem.UNKNOWN_STATEMENT.at(span, span.text()).suggesting(Spelling.nearest(word, all)));
    }

    private @Nullable String keywordOf(String word) {
        int letters = 0;
        while (letters < word.length() && Character.isLetter(word.charAt(letters))) {
            letters++;
        }
        for (String whole : List.of(word, word.substring(0, letters))) {
            if (profile.inert().contains(whole) || profile.refused().containsKey(whole)) {
                return whole;
            }
        }
        for (List<String> keywords : List.of(commands, KEYWORDS)) {
            for (String keyword : keywords) {
                if (scanner.sees(keyword)) {
                    return keyword;
                }
            }
        }
        return null;
    }

    private List<Step> afterKeyword(int start, String keyword) {
        scanner.take(keyword);
        if (profile.inert().contains(keyword)) {
            diagnostics.report(Problem.DOES_NOTHING.at(scanner.spanFrom(start), keyword, profile.name()));
            scanner.restOfStatement();
            return List.of(new Step.Nothing(scanner.spanFrom(start)));
        }
        return keyword.equals("NEXT") ? jumps.next(start) : List.of(rule(start, keyword));
    }

    private Step rule(int start, String keyword) {
        return switch (keyword) {
            case "LET" -> variables.assignment(start);
            case "SWAP" -> variables.swap(start);
            case "DIM" -> new Step.Dim(terms.variables(), scanner.spanFrom(start));
            case "ERASE" -> variables.erase(start);
            case "OPTION" -> variables.option(start);
            case "DEF" -> variables.definition(start);
            case "DEFINT" -> variables.defaultType(start, '%');
            case "DEFSNG" -> variables.defaultType(start, '!');
            case "DEFDBL" -> variables.defaultType(start, '#');
            case "DEFSTR" -> variables.defaultType(start, '$');
            case "PRINT", "?", "&" -> transfers.print(start);
            case "WRITE" -> transfers.write(start);
            case "INPUT" -> transfers.input(start, false);
            case "LINE" -> scanner.take("INPUT") ? transfers.input(start, true) : refuse(start, "LINE", "SCREEN");
            case "READ" -> transfers.read(start);
            case "DATA" -> new Step.Data(scanner.restOfStatement(), scanner.spanFrom(start));
            case "RESTORE" -> new Step.Restore(jumps.optionalTarget(), scanner.spanFrom(start));
            case "OPEN" -> transfers.open(start);
            case "CLOSE" -> transfers.close(start);
            case "NAME" -> transfers.rename(start);
            case "IF" -> jumps.condition(start);
            case "FOR" -> jumps.loop(start);
            case "WHILE" -> new Step.While(terms.expression(), scanner.spanFrom(start));
            case "WEND" -> new Step.Wend(scanner.spanFrom(start));
            case "GO" -> jumps.go(start, null);
            case "ON" -> jumps.on(start);
            case "RETURN" -> new Step.Return(jumps.optionalTarget(), scanner.spanFrom(start));
            case "RESUME" -> jumps.resume(start);
            case "ERROR" -> new Step.Raise(terms.expression(), scanner.spanFrom(start));
            case "RUN" ->
                scanner.atDigit() || scanner.atStatementEnd()
                        ? new Step.Clear(true, jumps.optionalTarget(), scanner.spanFrom(start))
                        : refuse(start, "RUN with a file", "CHAIN");
            case "END", "SYSTEM", "STOP" -> {
                if (List.of("IF", "SUB", "FUNCTION", "SELECT").contains(scanner.word())) {
                    throw new Mistake(
                            Problem.UNSUPPORTED.at(scanner.spanFrom(start), "END " + scanner.word(), STRUCTURED));
                }
                yield new Step.End(keyword.equals("STOP"), scanner.spanFrom(start));
            }
            case "CLEAR" -> {
                // Its arguments size the memory.
                scanner.restOfStatement();
                yield new Step.Clear(false, List.of(), scanner.spanFrom(start));
            }
            case "REM" -> {
                scanner.skipLine();
                yield new Step.Nothing(scanner.spanFrom(start));
            }
            default -> commands.contains(keyword) ? command(start, keyword) : machineStatement(start, keyword);
        };
    }

    /** The forms of hardware statements that need no hardware: text mode, the legend and macros of the function keys, and GET. */
    private Step machineStatement(int start, String keyword) {
        if (keyword.equals("GET") && scanner.word().endsWith("$")) {
            Term.Reference variable = terms.variable();
            Span span = scanner.spanFrom(start);
            return new Step.Assign(variable, new Term.Reference(new Name("INKEY$", span), List.of(), span), span);
        }
        String rest = Spelling.fold(scanner.restOfStatement()).replace(" ", "");
        if (rest.matches(
                keyword.equals("SCREEN") ? "(0|,).*" : keyword.equals("KEY") ? "(ON|OFF|.*,\"\")('.*)?" : "(?!)")) {
            return new Step.Nothing(scanner.spanFrom(start));
        }
        scanner.moveTo(start + keyword.length());
        return refuse(start, keyword, keyword);
    }

    private Step refuse(int start, String statement, String like) {
        String reason = profile.refused().getOrDefault(like, "the " + profile.name() + " dialect does not have it");
        throw new Mistake(Problem.UNSUPPORTED.at(scanner.spanFrom(start), statement, reason));
    }

    /** An argument that is left out is -1. All of them may stand in parentheses. */
    private Step command(int start, String keyword) {
        Name name = new Name(keyword, scanner.spanFrom(start));
        int afterName = scanner.position();
        if (scanner.take("(")) {
            List<Term> arguments = terms.expressions();
            if (scanner.take(")") && scanner.atStatementEnd()) {
                return new Step.Command(name, arguments, null, scanner.spanFrom(start));
            }
            scanner.moveTo(afterName);
        }
        List<Term> arguments = new ArrayList<>();
        for (boolean more = !scanner.atStatementEnd(); more; more = scanner.take(",")) {
            boolean isLeftOut = scanner.peek(0) == ',' || scanner.atStatementEnd();
            arguments.add(isLeftOut ? new Term.Numeral(-1, '%', name.span()) : terms.expression());
            if (profile.captures().containsKey(keyword) && (scanner.take(",") || scanner.take(";"))) {
                return new Step.Command(name, arguments, terms.variable(), scanner.spanFrom(start));
            }
        }
        return new Step.Command(name, arguments, null, scanner.spanFrom(start));
    }
}
