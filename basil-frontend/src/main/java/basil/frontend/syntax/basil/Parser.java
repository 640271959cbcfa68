package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns Basil source, a plain program or a template, into a syntax tree.
 *
 * <p>{@code IF c THEN} before a line break opens a block only if an {@code END IF} closes it. The parser therefore
 * reads the tokens at most three times. The first reading takes every such IF for a block and notes those left open;
 * the second gives each of them one statement. An {@code END IF} may also close a {@code BEGIN}, so if errors remain, a
 * third reading gives every such IF one statement, and stands if it is free of errors.
 *
 * <p>Strings may span lines, so a missing quote shows only further down. A text with errors is therefore tried once
 * more with such strings cut at their first line, and the reading with fewer errors stands.
 */
public final class Parser {
    private record Reading(
            List<Token> tokens, List<Statement> statements, Diagnostics diagnostics, BitSet unclosedIfs) {}

    /** What kind of text the tokens come from. {@code earlier} is null unless it is an entry. */
    private record Setting(
            Catalogue catalogue,
            boolean isTemplate,
            @Nullable Set<String> earlier) {}

    private Parser() {}

    public static List<Statement> parseProgram(Source source, Catalogue catalogue, Diagnostics diagnostics) {
        Directives directives = Directives.of(source, diagnostics);
        return statementsOf(read(source, directives, catalogue), source, directives, diagnostics);
    }

    /** A text that is known to be a template, though it need not have a tag. */
    public static List<Statement> parseTemplate(Source source, Catalogue catalogue, Diagnostics diagnostics) {
        Directives directives = Directives.of(source, diagnostics);
        return statementsOf(read(new Template(source, directives), catalogue), source, directives, diagnostics);
    }

    /** Whether {@link #parseProgram} takes the text for a template. */
    public static boolean isTemplate(Source source, Catalogue catalogue) {
        Template template = new Template(source, Directives.of(source, new Diagnostics()));
        return template.nextTag(0) >= 0 && isTemplate(template, readPlain(source, catalogue, false));
    }

    private static List<Statement> statementsOf(
            Reading reading, Source source, Directives directives, Diagnostics diagnostics) {
        diagnostics.reportAll(reading.diagnostics());
        List<Statement> statements = UseLines.among(reading.tokens(), source, diagnostics);
        statements.addAll(reading.statements());
        if (directives.header() != null) {
            statements.add(0, directives.header());
        }
        return statements;
    }

    public static Expression parseExpression(Source source, Catalogue catalogue, Diagnostics diagnostics) {
        List<Token> tokens = Lexer.tokenize(source, diagnostics);
        return new StatementParser(tokens, catalogue, new BitSet(), diagnostics).soleExpression();
    }

    /** An entry at the prompt. If it is an expression, or ends with one, that is shown. {@code earlier} are the folded names of the functions that are defined already. */
    public static List<Statement> parseEntry(
            Source source, Set<String> earlier, Catalogue catalogue, Diagnostics diagnostics) {
        Diagnostics lexical = new Diagnostics();
        List<Token> tokens = Lexer.tokenize(source, lexical);
        Reading reading = read(tokens, lexical, new Setting(catalogue, false, earlier));
        List<Statement> statements = UseLines.among(tokens, source, diagnostics);
        if (reading.diagnostics().hasErrors() || tokens.get(0).is(TokenKind.LEFT_BRACE)) {
            Diagnostics asExpression = new Diagnostics();
            Expression expression = parseExpression(source, catalogue, asExpression);
            if (!asExpression.hasErrors()) {
                statements.add(new Statement.Show(expression, expression.span()));
                return statements;
            }
        }
        diagnostics.reportAll(reading.diagnostics());
        statements.addAll(reading.statements());
        int last = statements.size() - 1;
        if (last >= 0 && statements.get(last) instanceof Statement.Evaluation evaluation) {
            statements.set(last, new Statement.Show(evaluation.expression(), evaluation.span()));
        }
        return statements;
    }

    /** Whether the text ends inside a block or an expression, or with a continuation mark. */
    public static boolean isUnfinished(Source source, Catalogue catalogue) {
        List<Token> tokens = Lexer.tokenize(source, new Diagnostics());
        StatementParser parser = new StatementParser(tokens, catalogue, new BitSet(), new Diagnostics());
        parser.readAsEntry(Set.of());
        parser.program();
        return parser.wantsMore()
                || (tokens.size() > 1 && !tokens.get(tokens.size() - 2).is(TokenKind.NEWLINE));
    }

    /** The tokens of a plain program, or of a template. Only the lexer's errors are reported. */
    public static List<Token> tokenize(Source source, Catalogue catalogue, Diagnostics diagnostics) {
        Template template = new Template(source, Directives.of(source, diagnostics));
        return isTemplate(template, readPlain(source, catalogue, false))
                ? template.tokenize(diagnostics)
                : Lexer.tokenize(source, diagnostics);
    }

    private static Reading read(Source source, Directives directives, Catalogue catalogue) {
        Reading plain = readPlain(source, catalogue, false);
        if (!plain.diagnostics().hasErrors()) {
            return plain;
        }
        Template template = new Template(source, directives);
        if (isTemplate(template, plain)) {
            return read(template, catalogue);
        }
        return better(readPlain(source, catalogue, true), plain);
    }

    private static Reading read(Template template, Catalogue catalogue) {
        Diagnostics lexical = new Diagnostics();
        return read(template.tokenize(lexical), lexical, new Setting(catalogue, true, null));
    }

    private static boolean isTemplate(Template template, Reading plain) {
        return plain.diagnostics().hasErrors()
                && plain.tokens().size() > 1
                && template.nextTag(0) >= 0
                && !template.isBrokenProgram(plain.tokens());
    }

    private static Reading readPlain(Source source, Catalogue catalogue, boolean doubtsLongStrings) {
        Diagnostics lexical = new Diagnostics();
        return read(Lexer.tokenize(source, doubtsLongStrings, lexical), lexical, new Setting(catalogue, false, null));
    }

    private static Reading read(List<Token> tokens, Diagnostics lexical, Setting setting) {
        Reading reading = readOnce(tokens, new BitSet(), setting);
        if (!reading.unclosedIfs().isEmpty()) {
            reading = better(reading, readOnce(tokens, reading.unclosedIfs(), setting));
        }
        if (reading.diagnostics().hasErrors()) {
            BitSet all = new BitSet();
            all.set(0, tokens.size());
            Reading withoutBlocks = readOnce(tokens, all, setting);
            reading = withoutBlocks.diagnostics().hasErrors() ? reading : withoutBlocks;
        }
        reading.diagnostics().reportAll(lexical);
        return reading;
    }

    private static Reading better(Reading preferred, Reading other) {
        return preferred.diagnostics().errorCount() <= other.diagnostics().errorCount() ? preferred : other;
    }

    private static Reading readOnce(List<Token> tokens, BitSet oneStatementIfs, Setting setting) {
        Diagnostics diagnostics = new Diagnostics();
        StatementParser parser = new StatementParser(tokens, setting.catalogue(), oneStatementIfs, diagnostics);
        if (setting.earlier() != null) {
            parser.readAsEntry(setting.earlier());
        } else if (setting.isTemplate()) {
            parser.readAsTemplate();
        }
        return new Reading(tokens, parser.program(), diagnostics, parser.unclosedIfs());
    }
}
