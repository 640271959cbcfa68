package basil.frontend.bind.basil;

import basil.frontend.ir.Shape;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.syntax.basil.Parser;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.host.FileFaults;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Fills in the {@code INCLUDE} statements of one file or class with the statements of the files that they name. */
final class Includes {
    private final Binder binder;
    private final Shape shape;

    /** The programs that are in already, and the templates that are being included. */
    private final Set<String> present = new HashSet<>();

    private Includes(Binder binder, Shape shape) {
        this.binder = binder;
        this.shape = shape;
    }

    static void resolve(List<Statement> statements, Shape shape, Binder binder) {
        new Includes(binder, shape).resolve(statements, true);
    }

    /** An {@code INCLUDE} that may not stand where it does stays empty, and is reported when it is lowered. */
    private void resolve(List<Statement> statements, boolean isTopLevel) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Include include) {
                if (isTopLevel || include.isInTemplate()) {
                    include(include);
                }
            } else if (statement instanceof Statement.FunctionDefinition definition) {
                resolve(definition.body(), false);
            } else {
                for (List<Statement> inner : statement.bodies()) {
                    resolve(inner, false);
                }
            }
        }
    }

    private void include(Statement.Include include) {
        if (present.isEmpty()) {
            present.add(keyOf(shape.source()));
        }
        shape.markIncludesFiles();
        // A class of an earlier entry has been through here before.
        if (include.body().isEmpty()) {
            include.body().add(new Statement.Group(statementsOf(include), include.span()));
        }
    }

    private List<Statement> statementsOf(Statement.Include include) {
        Name file = include.file();
        Source source;
        try {
            source = binder.read(file.text(), file.span());
        } catch (IOException fault) {
            binder.diagnostics()
                    .report(Problem.UNREADABLE_FILE.at(
                            file.span(), "included file " + file.text(), FileFaults.reason(fault)));
            return List.of();
        }
        boolean isTemplate = isText(source, include) || Parser.isTemplate(source, binder.catalogue());
        boolean repeats = isTemplate && include.isInTemplate();
        if (!present.add(keyOf(source))) {
            if (repeats) {
                binder.diagnostics().report(Problem.INCLUDES_ITSELF.at(file.span(), source.name()));
            }
            return List.of();
        }
        List<Statement> statements = isTemplate
                ? Parser.parseTemplate(source, binder.catalogue(), binder.diagnostics())
                : Parser.parseProgram(source, binder.catalogue(), binder.diagnostics());
        resolve(statements, true);
        if (repeats) {
            present.remove(keyOf(source));
        }
        return statements;
    }

    /** A part of a page need not have a tag. No program starts with markup, and a page includes none by another suffix. */
    private static boolean isText(Source source, Statement.Include include) {
        String name = source.name().toLowerCase(Locale.ROOT);
        return source.text().stripLeading().startsWith("<")
                || (include.isInTemplate() && !name.endsWith(".basil") && !name.endsWith(".bas"));
    }

    private static String keyOf(Source source) {
        try {
            return Path.of(source.name()).toAbsolutePath().normalize().toString();
        } catch (InvalidPathException standIn) {
            return source.name();
        }
    }
}
