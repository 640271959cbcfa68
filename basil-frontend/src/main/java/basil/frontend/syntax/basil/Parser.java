package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.tree.Expression;
import basil.frontend.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import java.util.BitSet;
import java.util.List;

/**
 * Turns Basil source into a syntax tree.
 *
 * <p>{@code IF c THEN} before a line break opens a block only if an {@code END IF} closes it. The parser therefore
 * reads a text at most three times. The first reading takes every such IF for a block and notes those left open; the
 * second gives each of them one statement. An {@code END IF} may also close a {@code BEGIN}, so if errors remain, a
 * third reading gives every such IF one statement, and stands if it is free of errors.
 *
 * <p>Strings may span lines, so a missing quote shows only further down. A text with errors is therefore tried once
 * more with such strings cut at their first line, and the reading with fewer errors stands.
 */
public final class Parser {
    private record Reading(List<Statement> statements, Diagnostics diagnostics, BitSet unclosedIfs) {}

    private Parser() {}

    public static List<Statement> parseProgram(Source source, Catalogue catalogue, Diagnostics diagnostics) {
        Reading reading = read(source, catalogue, false);
        if (reading.diagnostics().hasErrors()) {
            reading = better(read(source, catalogue, true), reading);
        }
        diagnostics.reportAll(reading.diagnostics());
        return reading.statements();
    }

    public static Expression parseExpression(Source source, Catalogue catalogue, Diagnostics diagnostics) {
        List<Token> tokens = Lexer.tokenize(source, diagnostics);
        return new StatementParser(tokens, catalogue, new BitSet(), diagnostics).soleExpression();
    }

    private static Reading read(Source source, Catalogue catalogue, boolean doubtsLongStrings) {
        Diagnostics lexical = new Diagnostics();
        List<Token> tokens = Lexer.tokenize(source, doubtsLongStrings, lexical);
        Reading reading = read(tokens, catalogue, new BitSet());
        if (!reading.unclosedIfs().isEmpty()) {
            reading = better(reading, read(tokens, catalogue, reading.unclosedIfs()));
        }
        if (reading.diagnostics().hasErrors()) {
            BitSet all = new BitSet();
            all.set(0, tokens.size());
            Reading withoutBlocks = read(tokens, catalogue, all);
            reading = withoutBlocks.diagnostics().hasErrors() ? reading : withoutBlocks;
        }
        reading.diagnostics().reportAll(lexical);
        return reading;
    }

    private static Reading better(Reading preferred, Reading other) {
        return preferred.diagnostics().errorCount() <= other.diagnostics().errorCount() ? preferred : other;
    }

    private static Reading read(List<Token> tokens, Catalogue catalogue, BitSet oneStatementIfs) {
        Diagnostics diagnostics = new Diagnostics();
        StatementParser parser = new StatementParser(tokens, catalogue, oneStatementIfs, diagnostics);
        return new Reading(parser.program(), diagnostics, parser.unclosedIfs());
    }
}
