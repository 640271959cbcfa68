package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.COMMA;
import static basil.frontend.syntax.basil.TokenKind.DIM;
import static basil.frontend.syntax.basil.TokenKind.DOT;
import static basil.frontend.syntax.basil.TokenKind.END_OF_FILE;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.FUNC;
import static basil.frontend.syntax.basil.TokenKind.FUNCTION;
import static basil.frontend.syntax.basil.TokenKind.GOSUB;
import static basil.frontend.syntax.basil.TokenKind.GOTO;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACKET;
import static basil.frontend.syntax.basil.TokenKind.LEFT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.LET;
import static basil.frontend.syntax.basil.TokenKind.MINUS;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.NOT;
import static basil.frontend.syntax.basil.TokenKind.NUMBER;
import static basil.frontend.syntax.basil.TokenKind.RETURN;
import static basil.frontend.syntax.basil.TokenKind.SUB;
import static basil.frontend.syntax.basil.TokenKind.TO;

import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.FirstRelease;
import basil.runtime.catalogue.Signature;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells what the name at the start of a statement is: a label, a call without parentheses, or a word that is a keyword here. */
final class LeadingName {
    private final TokenCursor cursor;
    private final BitWords bitWords;
    private final Catalogue catalogue;
    private final Set<String> jumpTargets;

    /** The keyword that defines each of the program's functions, by folded name. */
    private final Map<String, TokenKind> routines;

    private final boolean assertIsName;

    /** The folded names of the functions that earlier entries have defined. */
    private Set<String> earlier = Set.of();

    /** At the prompt {@code LEN(a$) + 1} is a sum to show, and not a call with one argument. */
    private boolean showsValues;

    LeadingName(List<Token> tokens, TokenCursor cursor, BitWords bitWords, Catalogue catalogue) {
        this.bitWords = bitWords;
        this.cursor = cursor;
        this.catalogue = catalogue;
        this.jumpTargets = jumpTargets(tokens);
        this.routines = routines(tokens);
        this.assertIsName = isAssertDeclared(tokens);
    }

    Set<String> jumpTargets() {
        return jumpTargets;
    }

    void readAsEntry(Set<String> functions) {
        showsValues = true;
        earlier = functions;
    }

    /** The statement that the name starts, in upper case; empty if it is only a name. A program's own function wins. */
    String keyword() {
        String word = cursor.peek().name().folded();
        Token next = cursor.peek(1);
        boolean fits = switch (word) {
            case "IMPORT", "CONST", "GLOBAL" -> next.is(NAME);
            case "DECLARE" -> next.is(FUNC) || next.is(FUNCTION) || next.is(SUB);
            case "INCLUDE" -> next.is(TokenKind.STRING) || next.is(TokenKind.STRING_HEAD) || next.is(NAME);
            case "ASSERT" -> startsOperand(next) || next.is(NOT) || (!assertIsName && startsCondition(next));
            default -> false;
        };
        return fits && !routines.containsKey(word) && !earlier.contains(word) ? word : "";
    }

    private boolean startsCondition(Token next) {
        return switch (next.kind()) {
            case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE, MINUS -> true;
            case DOT -> next.span().start() > cursor.peek().span().end();
            default -> false;
        };
    }

    /** Whether some variable is called so. {@code assert(1) = 2} is then an assignment. */
    private static boolean isAssertDeclared(List<Token> tokens) {
        for (int i = 0; i < tokens.size() - 1; i++) {
            if (tokens.get(i).is(NAME) && tokens.get(i).isWord("ASSERT")) {
                boolean isIntroduced = i > 0
                        && switch (tokens.get(i - 1).kind()) {
                            case DIM, LET, COMMA, LEFT_PAREN, EACH, FOREACH -> true;
                            default -> false;
                        };
                if (isIntroduced || tokens.get(i + 1).is(EQUAL)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** {@code RANDOMIZE: PRINT RND} calls the built-in, unless something jumps to a label of that name. */
    boolean isLabel(Name name) {
        return jumpTargets.contains(name.folded())
                || cursor.peek(2).is(NEWLINE)
                || cursor.peek(2).is(END_OF_FILE)
                || !takesNothingAndGivesNothing(name);
    }

    private boolean takesNothingAndGivesNothing(Name name) {
        for (Signature overload : catalogue.builtin(name.folded())) {
            if (overload.accepts(0) && overload.result().equals("V")) {
                return true;
            }
        }
        return false;
    }

    /** Whether the name that comes next is followed by arguments without parentheses around them all. */
    boolean isCommand() {
        Token next = cursor.peek(1);
        if (startsOperand(next) || next.is(NOT) || startsClosure(1)) {
            return !bitWords.followsFirstName(showsValues);
        }
        if (isAssigned()) {
            return false;
        }
        String name = cursor.peek().name().folded();
        List<Signature> overloads = catalogue.builtin(name);
        boolean isApart = next.span().start() > cursor.peek().span().end();
        int after = cursor.afterBrackets(1);
        if (overloads.isEmpty()
                || (FirstRelease.lacks(name, overloads)
                        && !overloads.get(0).result().equals("V"))) {
            return isApart && isCallOfOwn(routines.get(name), next, BitWords.kindAfterBracket(cursor.peek(after)));
        } else if (showsValues && !overloads.get(0).result().equals("V")) {
            return false;
        }
        return switch (next.kind()) {
            case MINUS, LEFT_BRACE -> true;
            case DOT -> isApart;
            case LEFT_BRACKET -> isApart;
            case LEFT_PAREN -> {
                TokenKind following = BitWords.kindAfterBracket(cursor.peek(after));
                yield following == COMMA || (following != EQUAL && ExpressionParser.infixOf(following) != null);
            }
            default -> false;
        };
    }

    /**
     * The same for a name that {@code definer} has defined, or that an earlier entry may have if that is null. These forms
     * could otherwise only fail or have no effect. {@code following} comes after the brackets that {@code next} opens.
     */
    private boolean isCallOfOwn(@Nullable TokenKind definer, Token next, TokenKind following) {
        return switch (next.kind()) {
            case LEFT_BRACKET -> following == COMMA || cursor.bracketsHoldList(1);
            case LEFT_PAREN ->
                following == COMMA
                        || (definer == SUB && following != EQUAL && ExpressionParser.infixOf(following) != null);
            case LEFT_BRACE -> definer != null || cursor.peek(2).is(TokenKind.STRING);
            case MINUS -> definer == SUB || (definer != null && !showsValues);
            default -> false;
        };
    }

    /** Whether the name, with any indices and members after it, is the target of an assignment. */
    private boolean isAssigned() {
        int ahead = 1;
        while (cursor.peek(ahead).is(TokenKind.LEFT_PAREN)
                || cursor.peek(ahead).is(TokenKind.LEFT_BRACKET)
                || cursor.peek(ahead).is(DOT)) {
            ahead = cursor.peek(ahead).is(DOT) ? ahead + 2 : cursor.afterBrackets(ahead);
        }
        return cursor.peek(ahead).is(EQUAL)
                || ExpressionParser.updateOf(cursor.peek(ahead).kind()) != null;
    }

    /** In an entry, a closure can be the value to show. In a file it is a definition that lacks its name. */
    boolean showsClosure() {
        return showsValues && startsClosure(0);
    }

    private boolean startsClosure(int ahead) {
        Token word = cursor.peek(ahead);
        return (word.is(FUNC) || word.is(FUNCTION) || word.is(SUB))
                && cursor.peek(ahead + 1).is(TokenKind.LEFT_PAREN);
    }

    /** As {@link #isCommand}, for a built-in such as {@code TERM.RAW}. */
    boolean isDottedCommand() {
        return namesDottedBuiltin(0)
                && (startsOperand(cursor.peek(3)) || cursor.peek(3).is(NOT));
    }

    boolean namesDottedBuiltin(int ahead) {
        Token second = cursor.peek(ahead + 2);
        return cursor.peek(ahead + 1).is(DOT)
                && second.isWord()
                && !catalogue
                        .builtin(cursor.peek(ahead).name().folded() + "."
                                + second.name().folded())
                        .isEmpty();
    }

    static boolean startsOperand(Token token) {
        return switch (token.kind()) {
            case NAME, NUMBER, STRING, STRING_HEAD, TRUE, FALSE, NULL, NEW, CLASS, EVAL -> true;
            default -> false;
        };
    }

    private static Map<String, TokenKind> routines(List<Token> tokens) {
        Map<String, TokenKind> routines = new HashMap<>();
        for (int i = 1; i < tokens.size(); i++) {
            Token before = tokens.get(i - 1);
            if ((before.is(SUB) || before.is(FUNC) || before.is(FUNCTION))
                    && tokens.get(i).is(NAME)
                    && (i < 2 || !tokens.get(i - 2).is(TokenKind.END))) {
                routines.put(tokens.get(i).name().folded(), before.kind());
            }
        }
        return routines;
    }

    private static Set<String> jumpTargets(List<Token> tokens) {
        Set<String> targets = new HashSet<>();
        for (int i = 1; i < tokens.size(); i++) {
            Token before = tokens.get(i - 1);
            boolean isJump = before.is(GOTO)
                    || before.is(GOSUB)
                    || (before.is(TO) && i > 1 && tokens.get(i - 2).is(RETURN));
            if (isJump && tokens.get(i).is(NAME)) {
                targets.add(tokens.get(i).name().folded());
            }
        }
        return targets;
    }
}
