package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.COLON;
import static basil.frontend.syntax.basil.TokenKind.COMMA;
import static basil.frontend.syntax.basil.TokenKind.DIM;
import static basil.frontend.syntax.basil.TokenKind.DO;
import static basil.frontend.syntax.basil.TokenKind.DOT;
import static basil.frontend.syntax.basil.TokenKind.END_OF_FILE;
import static basil.frontend.syntax.basil.TokenKind.EQUAL;
import static basil.frontend.syntax.basil.TokenKind.EXPORTENV;
import static basil.frontend.syntax.basil.TokenKind.FOR;
import static basil.frontend.syntax.basil.TokenKind.FUNC;
import static basil.frontend.syntax.basil.TokenKind.FUNCTION;
import static basil.frontend.syntax.basil.TokenKind.GOSUB;
import static basil.frontend.syntax.basil.TokenKind.GOTO;
import static basil.frontend.syntax.basil.TokenKind.INVALID;
import static basil.frontend.syntax.basil.TokenKind.LEFT_BRACKET;
import static basil.frontend.syntax.basil.TokenKind.LEFT_PAREN;
import static basil.frontend.syntax.basil.TokenKind.LET;
import static basil.frontend.syntax.basil.TokenKind.MINUS;
import static basil.frontend.syntax.basil.TokenKind.NAME;
import static basil.frontend.syntax.basil.TokenKind.NEWLINE;
import static basil.frontend.syntax.basil.TokenKind.NOT;
import static basil.frontend.syntax.basil.TokenKind.NUMBER;
import static basil.frontend.syntax.basil.TokenKind.PRINTLN;
import static basil.frontend.syntax.basil.TokenKind.RETURN;
import static basil.frontend.syntax.basil.TokenKind.SUB;
import static basil.frontend.syntax.basil.TokenKind.TO;
import static basil.frontend.syntax.basil.TokenKind.WHILE;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Signature;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the rule for a statement, and parses the statements that hold no others. */
final class StatementParser implements Blocks.StatementRule {
    private final TokenCursor cursor;
    private final Catalogue catalogue;
    private final Nesting nesting;
    private final ExpressionParser expressions;
    private final ForeignSyntax foreignSyntax;
    private final Blocks blocks;
    private final IfParser ifs;
    private final ControlParser control;
    private final DeclarationParser declarations;
    private final Set<String> jumpTargets;

    /** The keyword that defines each of the program's functions, by folded name. */
    private final Map<String, TokenKind> routines;

    /** At the prompt {@code LEN(a$) + 1} is a sum to show, and not a call with one argument. */
    private boolean showsValues;

    StatementParser(List<Token> tokens, Catalogue catalogue, BitSet oneStatementIfs, Diagnostics diagnostics) {
        this.cursor = new TokenCursor(tokens, diagnostics);
        this.catalogue = catalogue;
        this.jumpTargets = jumpTargets(tokens);
        this.routines = routines(tokens);
        this.nesting = new Nesting(cursor);
        this.expressions = new ExpressionParser(cursor, nesting);
        this.foreignSyntax = new ForeignSyntax(cursor, catalogue);
        this.blocks = new Blocks(cursor, this, foreignSyntax, jumpTargets);
        this.ifs = new IfParser(cursor, expressions, blocks, oneStatementIfs);
        this.control = new ControlParser(cursor, expressions, blocks);
        this.declarations = new DeclarationParser(cursor, expressions, blocks);
    }

    List<Statement> program() {
        return blocks.until(Set.of());
    }

    void showValues() {
        showsValues = true;
    }

    /** The whole text as one expression. */
    Expression soleExpression() {
        Expression expression = expressions.header();
        cursor.skipSeparators();
        if (!cursor.at(END_OF_FILE) && !(expression instanceof Expression.Missing)) {
            cursor.complain("the end of the expression");
        }
        return expression;
    }

    boolean wantsMore() {
        return cursor.wantsMore();
    }

    BitSet unclosedIfs() {
        return ifs.unclosed();
    }

    @Override
    public Statement statement() {
        Token first = cursor.peek();
        if (first.kind().isKeyword() && cursor.peek(1).is(EQUAL) && !first.is(LET)) {
            throw cursor.fail(
                    Problem.KEYWORD_AS_NAME.at(first.span(), first.kind().name()));
        }
        nesting.enter(first.span());
        try {
            return switch (first.kind()) {
                case IF -> ifs.ifStatement();
                case WHILE -> control.whileLoop();
                case DO -> control.doLoop();
                case FOR, FOREACH -> control.forLoop();
                case SELECT -> control.select();
                case TRY -> control.tryStatement();
                case WITH -> control.with();
                case FUNC, FUNCTION, SUB -> declarations.function();
                case TYPE -> declarations.type();
                case BEGIN, LEFT_BRACE -> group();
                default -> terminated(simpleStatement(first));
            };
        } finally {
            nesting.leave();
        }
    }

    private Statement group() {
        Span span = cursor.next().span();
        return new Statement.Group(blocks.delimited("BEGIN", Closer.END_BLOCK), span);
    }

    /** A statement with something left over is kept, so that the names it assigns give no further errors. */
    private Statement terminated(Statement statement) {
        if (!cursor.endsStatement(0) && !cursor.startsLine()) {
            cursor.complain("the end of the statement");
            cursor.recover(cursor.position());
        }
        return statement;
    }

    private Statement simpleStatement(Token first) {
        Span span = first.span();
        foreignSyntax.rejectForeignStatement();
        if (first.is(DIM)) {
            return declarations.dim();
        } else if (first.isWord("IMPORT") && cursor.peek(1).is(NAME) && !routines.containsKey("IMPORT")) {
            return declarations.importClass();
        } else if (first.is(NAME) && cursor.peek(1).is(COLON) && isLabel(first.name())) {
            return new Statement.Label(cursor.next().name(), span);
        } else if (first.is(NAME) && (isCommand() || isDottedCommand())) {
            Expression callee = new Expression.Reference(cursor.next().name());
            if (namesDottedBuiltin(-1)) {
                cursor.next();
                callee = new Expression.Member(callee, cursor.next().name(), cursor.spanFrom(span));
            }
            return new Statement.Evaluation(new Expression.Call(callee, expressions.expressionList(), span), span);
        }
        cursor.next();
        return switch (first.kind()) {
            case LET -> let(span);
            case PRINT, PRINTLN ->
                new Statement.Print(
                        cursor.endsStatement(0) ? List.of() : expressions.expressionList(), first.is(PRINTLN), span);
            case LABEL -> new Statement.Label(label(), span);
            case GOTO -> new Statement.Goto(label(), span);
            case GOSUB -> new Statement.Gosub(label(), span);
            case RETURN ->
                cursor.take(TO) ? new Statement.ReturnTo(label(), span) : new Statement.Return(optionalValue(), span);
            case BREAK -> new Statement.Break(span);
            case CONTINUE -> new Statement.Continue(span);
            case RAISE -> new Statement.Raise(optionalValue(), span);
            case EXIT -> exit(span);
            case STOP -> new Statement.Stop(span);
            case EXEC -> new Statement.Exec(expressions.expression(), span);
            case SETENV, EXPORTENV -> {
                Name name = cursor.peek().isWord() ? cursor.next().name() : cursor.expectName("a variable's name");
                cursor.expect(EQUAL, "'='");
                yield new Statement.SetEnvironment(name, expressions.expression(), first.is(EXPORTENV), span);
            }
            default -> {
                cursor.skip(-1);
                yield assignmentOrEvaluation(first);
            }
        };
    }

    private Statement let(Span span) {
        if (!cursor.at(NAME) && !cursor.at(DOT)) {
            cursor.expectName("a name");
        }
        Expression target = expressions.postfix();
        foreignSyntax.rejectUpdateOperator(target);
        cursor.expect(EQUAL, "'='");
        return assignment(target, span);
    }

    private Statement assignmentOrEvaluation(Token first) {
        Span span = first.span();
        if (first.is(MINUS) || first.is(NOT)) {
            return new Statement.Evaluation(expressions.expression(), cursor.spanFrom(span));
        } else if (!startsOperand(first) && !first.is(LEFT_PAREN) && !first.is(LEFT_BRACKET) && !first.is(DOT)) {
            throw first.is(INVALID)
                    ? new SyntaxError()
                    : cursor.fail(Problem.EXPECTED.at(span, "a statement", first.describe()));
        }
        Expression operand = expressions.postfix();
        foreignSyntax.rejectUpdateOperator(operand);
        return cursor.take(EQUAL)
                ? assignment(operand, span)
                : new Statement.Evaluation(expressions.continuing(operand), cursor.spanFrom(span));
    }

    private Statement assignment(Expression target, Span span) {
        if (!(target instanceof Expression.Reference
                || target instanceof Expression.Call
                || target instanceof Expression.Item
                || target instanceof Expression.Member)) {
            throw cursor.fail(Problem.NOT_ASSIGNABLE.at(target.span()));
        }
        cursor.take(NEWLINE);
        Expression value = expressions.header();
        return new Statement.Assignment(target, value, span);
    }

    private Statement exit(Span span) {
        Token next = cursor.peek();
        boolean isLoop = next.is(FOR) || next.is(WHILE) || next.is(DO);
        if (isLoop || next.is(SUB) || next.is(FUNC) || next.is(FUNCTION)) {
            throw cursor.fail(Problem.EXIT_BLOCK.at(
                    span.to(next.span()), isLoop ? "loop" : "function", isLoop ? "BREAK" : "RETURN"));
        }
        return new Statement.Exit(optionalValue(), span);
    }

    private @Nullable Expression optionalValue() {
        return cursor.endsStatement(0) ? null : expressions.expression();
    }

    private Name label() {
        if (cursor.at(NUMBER)) {
            foreignSyntax.reportLineNumber(cursor.peek());
            throw new SyntaxError();
        }
        return cursor.expectName("a label's name");
    }

    /** {@code RANDOMIZE: PRINT RND} calls the built-in, unless something jumps to a label of that name. */
    private boolean isLabel(Name name) {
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
    private boolean isCommand() {
        Token next = cursor.peek(1);
        if (startsOperand(next) || next.is(NOT)) {
            return !expressions.bitWords().followsFirstName(showsValues);
        }
        if (next.is(EQUAL)) {
            return false;
        }
        String name = cursor.peek().name().folded();
        List<Signature> overloads = catalogue.builtin(name);
        boolean isApart = next.span().start() > cursor.peek().span().end();
        int after = cursor.afterBrackets(1);
        if (overloads.isEmpty()) {
            return isApart && isCallOfOwn(routines.get(name), next, BitWords.kindAfterBracket(cursor.peek(after)));
        } else if (showsValues && !overloads.get(0).result().equals("V")) {
            return false;
        }
        return switch (next.kind()) {
            case MINUS, LEFT_BRACE -> true;
            case DOT -> isApart;
            case LEFT_BRACKET -> isApart && !cursor.peek(after).is(EQUAL);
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

    /** As {@link #isCommand}, for a built-in such as {@code TERM.RAW}. */
    private boolean isDottedCommand() {
        return namesDottedBuiltin(0)
                && (startsOperand(cursor.peek(3)) || cursor.peek(3).is(NOT));
    }

    private boolean namesDottedBuiltin(int ahead) {
        Token second = cursor.peek(ahead + 2);
        return cursor.peek(ahead + 1).is(DOT)
                && second.isWord()
                && !catalogue
                        .builtin(cursor.peek(ahead).name().folded() + "."
                                + second.name().folded())
                        .isEmpty();
    }

    private static boolean startsOperand(Token token) {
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
