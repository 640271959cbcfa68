package basil.cli.command;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.Parser;
import basil.frontend.syntax.basil.Token;
import basil.frontend.syntax.basil.TokenKind;
import basil.runtime.catalogue.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code basil lex}. */
@Command(name = "lex", description = "List a program's tokens.")
final class LexCommand extends SourceCommand {
    @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
    private String file = "";

    @Override
    public int execute(Workspace workspace) {
        Diagnostics diagnostics = new Diagnostics();
        for (Token token : Parser.tokenize(workspace.read(file), Catalogue.load(), diagnostics)) {
            Span span = token.span();
            String text = token.kind() == TokenKind.NEWLINE ? "" : span.text().replace("\n", "\\n");
            workspace.print(span.line() + ":" + span.column() + "\t" + token.kind()
                    + (text.isEmpty() ? "" : "\t" + text) + "\n");
        }
        workspace.report(diagnostics.inOrder());
        return diagnostics.hasErrors() ? CommandFailure.FAILED : 0;
    }
}
