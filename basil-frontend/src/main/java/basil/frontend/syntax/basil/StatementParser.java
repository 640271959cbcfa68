package basil.frontend.syntax.basil;

import static basil.frontend.syntax.basil.TokenKind.COLON;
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
import basil.frontend.syntax.basil.tree.Infix;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the rule for a statement, and parses the statements that hold no others. */
final class StatementParser implements Blocks.StatementRule, ExpressionParser.ClosureRule {
    private final TokenCursor cursor;

    private final Nesting nesting;
    private final ExpressionParser expressions;
    private final ForeignSyntax foreignSyntax;
    private final Blocks blocks;
    private final IfParser ifs;
    private final ControlParser control;
    private final DeclarationParser declarations;
    private final FunctionParser functions;
    private final LeadingName leading;
    private boolean isTemplate;

    StatementParser(List<Token> tokens, Catalogue catalogue, BitSet oneStatementIfs, Diagnostics diagnostics) {
        this.cursor = new TokenCursor(tokens, diagnostics);

        this.nesting = new Nesting(cursor);
        this.expressions = new ExpressionParser(cursor, nesting, this);
        this.leading = new LeadingName(tokens, cursor, expressions.bitWords(), catalogue);
        this.foreignSyntax = new ForeignSyntax(cursor, catalogue);
        this.blocks = new Blocks(cursor, this, foreignSyntax, leading.jumpTargets());
        this.ifs = new IfParser(cursor, expressions, blocks, oneStatementIfs);
        this.control = new ControlParser(cursor, expressions, blocks);
        this.declarations = new DeclarationParser(cursor, expressions, blocks);
        this.functions = new FunctionParser(cursor, expressions, blocks);
    }

    List<Statement> program() {
        return blocks.until(Set.of());
    }

    /** {@code earlier} are the folded names of the functions that the entries before it have defined. */
    void readAsEntry(Set<String> earlier) {
        leading.readAsEntry(earlier);
    }

    void readAsTemplate() {
        isTemplate = true;
    }

    @Override
    public Expression closure() {
        return functions.closure();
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
                case FUNC, FUNCTION, SUB -> leading.showsClosure() ? shownClosure() : functions.function();
                case CLASS -> cursor.peek(1).is(NAME) ? functions.classBlock() : terminated(simpleStatement(first));
                case TYPE -> declarations.type();
                case BEGIN, LEFT_BRACE -> group();
                default -> terminated(simpleStatement(first));
            };
        } finally {
            nesting.leave();
        }
    }

    private Statement shownClosure() {
        Expression value = expressions.expression();
        return terminated(new Statement.Evaluation(value, value.span()));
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
        } else if (first.is(NAME) && !leading.keyword().isEmpty()) {
            return switch (leading.keyword()) {
                case "IMPORT" -> declarations.importClass();
                case "CONST" -> declarations.constant();
                case "GLOBAL" -> declarations.global();
                case "DECLARE" -> functions.declare();
                case "INCLUDE" -> include();
                default -> assertion();
            };
        } else if (first.is(NAME) && cursor.peek(1).is(COLON) && leading.isLabel(first.name())) {
            return new Statement.Label(cursor.next().name(), span);
        } else if (first.is(NAME) && (leading.isCommand() || leading.isDottedCommand())) {
            Expression callee = new Expression.Reference(cursor.next().name());
            if (leading.namesDottedBuiltin(-1)) {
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

    private Statement include() {
        Span span = cursor.next().span();
        if (!cursor.at(TokenKind.STRING)) {
            throw cursor.fail(Problem.FOREIGN.at(
                    cursor.peek().span(),
                    "INCLUDE of a computed name",
                    "write the name in quotes, or load the file with CLASS(name$)"));
        }
        Token file = cursor.next();
        return new Statement.Include(file.name(), isTemplate, new ArrayList<>(), span);
    }

    private Statement assertion() {
        Span span = cursor.next().span();
        // As for any call, parentheses may stand around both arguments.
        boolean isEnclosed = cursor.at(LEFT_PAREN)
                && cursor.bracketsHoldList(0)
                && cursor.endsStatement(cursor.afterBrackets(0))
                && cursor.take(LEFT_PAREN);
        Span start = cursor.peek().span();
        Expression condition = expressions.expression();
        Span text = cursor.spanFrom(start);
        Expression message = expressions.takeComma() ? expressions.expression() : null;
        if (isEnclosed) {
            cursor.expect(TokenKind.RIGHT_PAREN, "')'");
        }
        return new Statement.Assert(condition, text, message, span);
    }

    private Statement let(Span span) {
        if (!cursor.at(NAME) && !cursor.at(DOT)) {
            cursor.expectName("a name");
        }
        Expression target = expressions.postfix();
        foreignSyntax.rejectUpdateOperator(target);
        if (!atAssignment()) {
            throw cursor.expected("'='");
        }
        return assignment(target, span);
    }

    private Statement assignmentOrEvaluation(Token first) {
        Span span = first.span();
        if (first.is(MINUS) || first.is(NOT)) {
            return new Statement.Evaluation(expressions.expression(), cursor.spanFrom(span));
        } else if (!LeadingName.startsOperand(first)
                && !first.is(LEFT_PAREN)
                && !first.is(LEFT_BRACKET)
                && !first.is(DOT)) {
            throw first.is(INVALID)
                    ? new SyntaxError()
                    : cursor.fail(Problem.EXPECTED.at(span, "a statement", first.describe()));
        }
        Expression operand = expressions.postfix();
        foreignSyntax.rejectUpdateOperator(operand);
        return atAssignment()
                ? assignment(operand, span)
                : new Statement.Evaluation(expressions.continuing(operand), cursor.spanFrom(span));
    }

    private boolean atAssignment() {
        return cursor.at(EQUAL) || ExpressionParser.updateOf(cursor.peek().kind()) != null;
    }

    private Statement assignment(Expression target, Span span) {
        Infix update = ExpressionParser.updateOf(cursor.next().kind());
        if (!(target instanceof Expression.Reference
                || target instanceof Expression.Call
                || target instanceof Expression.Item
                || target instanceof Expression.Member)) {
            throw cursor.fail(Problem.NOT_ASSIGNABLE.at(target.span()));
        }
        cursor.take(NEWLINE);
        Expression value = expressions.header();
        return update == null
                ? new Statement.Assignment(target, value, span)
                : new Statement.Update(target, update, value, span);
    }

    private Statement exit(Span span) {
        Token next = cursor.peek();
        return switch (next.kind()) {
            case FOR, WHILE, DO ->
                new Statement.ExitLoop(
                        Statement.LoopKind.valueOf(next.kind().name()),
                        span.to(cursor.next().span()));
            case SUB, FUNC, FUNCTION ->
                new Statement.ExitFunction(span.to(cursor.next().span()));
            default -> new Statement.Exit(optionalValue(), span);
        };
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
}
