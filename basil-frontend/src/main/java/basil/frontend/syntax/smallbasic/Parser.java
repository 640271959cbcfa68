package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.runtime.host.FileFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Parses one file. It holds what the parsers of the parts of the grammar share. */
public final class Parser {
    final Cursor cursor;
    final Outline outline;
    final ExpressionParser expressions = new ExpressionParser(this);
    final BlockParser blocks = new BlockParser(this);
    final StatementParser statements = new StatementParser(this);
    final ControlParser control = new ControlParser(this);
    final DeclarationParser declarations = new DeclarationParser(this);
    final TransferParser transfers = new TransferParser(this);
    /** The routine whose body is being read. */
    Routine routine;

    private final SourceReader reader;
    private final Diagnostics diagnostics;
    /** This file and those that are including it. */
    private final List<String> files;

    private Parser(
            Source source,
            Outline outline,
            Routine routine,
            List<String> including,
            SourceReader reader,
            Diagnostics diagnostics) {
        this.cursor = new Cursor(source, diagnostics);
        this.outline = outline;
        this.routine = routine;
        this.reader = reader;
        this.diagnostics = diagnostics;
        this.files = new ArrayList<>(including);
        files.add(normal(source));
        for (int ahead = 0; cursor.peek(ahead).kind() != Token.Kind.FILE_END; ahead++) {
            if (cursor.peek(ahead).kind() == Token.Kind.WORD) {
                outline.words.add(cursor.peek(ahead).text());
            }
        }
    }

    public static Outline parse(Source source, SourceReader reader, Diagnostics diagnostics) {
        Outline outline = new Outline(source);
        outline.top.body.addAll(new Parser(source, outline, outline.top, List.of(), reader, diagnostics).blocks.file());
        return outline;
    }

    /** The program that prints the expression which is the whole text; null if it is none, or is an assignment too. */
    public static @Nullable Outline parseAsValue(Source source, SourceReader reader, Predicate<String> isStatement) {
        Outline outline = new Outline(source);
        Diagnostics trial = new Diagnostics();
        Parser parser = new Parser(source, outline, outline.top, List.of(), reader, trial);
        Token first = parser.cursor.peek();
        if (first.isIn(Vocabulary.CONTEXTUAL) || isStatement.test(first.text()) || parser.statements.isAssignment()) {
            return null;
        }
        try {
            Expression value = parser.expressions.expression();
            outline.top.body.add(
                    new Statement.Print("PRINT", null, false, List.of(new Statement.Item(value, "")), value.span()));
        } catch (Cursor.Abandoned notAnExpression) {
            return null;
        }
        parser.cursor.skipLineEnds();
        return parser.cursor.peek().kind() == Token.Kind.FILE_END && !trial.hasErrors() ? outline : null;
    }

    /** Reads another file as part of this one, and gives the call that runs its top level. */
    Statement include(String file, Span span) {
        Source source = read(file, span);
        if (files.contains(normal(source))) {
            throw cursor.fail(Problem.UNREADABLE_FILE.at(span, "file " + file, "it includes itself"));
        }
        Routine included = adopt(Routine.Kind.INCLUDED, new Span(source, 0, 0));
        included.body.addAll(new Parser(source, outline, included, files, reader, diagnostics).blocks.file());
        return new Statement.Call(new Name(included.name.key(), span), List.of(), null, span);
    }

    /** A routine without a name in the source, which the present one calls. */
    Routine adopt(Routine.Kind kind, Span span) {
        Routine owner = owner();
        Routine adopted = new Routine(kind, new Name(kind + " " + owner.nested.size() + " " + span, span));
        owner.nested.put(adopted.name.key(), adopted);
        routine.mentioned.add(adopted.name.key());
        return adopted;
    }

    /** The routine that gets what is declared here. */
    Routine owner() {
        return routine.kind == Routine.Kind.INCLUDED ? outline.top : routine;
    }

    /** Notes that a variable, an element or a member is assigned. */
    Expression assigned(Expression target) {
        Name root = target.root();
        if (root == null) {
            throw cursor.fail(Problem.NOT_ASSIGNABLE.at(target.span()));
        }
        if (outline.options.containsKey("AUTOLOCAL")
                && routine.isDeclared()
                && !outline.top.mentioned.contains(root.key())
                && !root.key().equals("SELF")) {
            routine.locals.putIfAbsent(root.key(), root);
        }
        outline.assigned.add(root.key());
        if (target instanceof Expression.Member member) {
            outline.members.add(member.name().key());
        }
        if (target instanceof Expression.Index) {
            outline.arrays.add(root.key());
        }
        return target;
    }

    private Source read(String file, Span span) {
        try {
            try {
                return reader.read(
                        new File(file).isAbsolute()
                                ? file
                                : Source.folderOf(span.source().name()) + file);
            } catch (NoSuchFileException notBeside) {
                return reader.read(file);
            }
        } catch (IOException fault) {
            throw cursor.fail(Problem.UNREADABLE_FILE.at(span, "file " + file, FileFaults.reason(fault)));
        }
    }

    private static String normal(Source source) {
        return new File(source.name()).toURI().normalize().toString();
    }
}
