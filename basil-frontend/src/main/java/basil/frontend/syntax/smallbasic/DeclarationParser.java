package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Routines, variables, units and options. Each method starts after its keyword. */
final class DeclarationParser {
    private static final Set<String> PREDEFINED =
            Vocabulary.words("QUIET COMMAND GRMODE TEXTMODE CSTR ANTIALIAS AUTOLOCAL LOAD");
    private final Parser parser;

    DeclarationParser(Parser parser) {
        this.parser = parser;
    }

    void routine(Token keyword) {
        Cursor cursor = parser.cursor;
        Name name = parser.blocks.head(
                () -> cursor.name("the name of the " + keyword.text()), new Name("", keyword.span()));
        Routine routine = new Routine(keyword.is("SUB") ? Routine.Kind.SUB : Routine.Kind.FUNC, name);
        Routine earlier = parser.owner().nested.put(name.key(), routine);
        if (earlier != null && !name.key().isEmpty()) {
            cursor.report(Problem.DUPLICATE.at(
                    name.span(),
                    "routine",
                    name.span().text(),
                    earlier.name.span().line()));
        }
        Routine outer = parser.routine;
        parser.routine = routine;
        try {
            boolean isSound = parser.blocks.head(() -> parameters(routine), false);
            if (!keyword.is("SUB") && cursor.accept("=")) {
                routine.body.add(new Statement.Return(parser.expressions.expression(), name.span()));
            } else if (isSound || !keyword.is("DEF")) {
                routine.body.addAll(parser.blocks.block("SUB or FUNC"));
                parser.blocks.close("END", keyword.text(), keyword.span());
            }
        } finally {
            parser.routine = outer;
        }
    }

    private boolean parameters(Routine routine) {
        Cursor cursor = parser.cursor;
        boolean isBracketed = cursor.accept("(");
        if (isBracketed ? !cursor.at(")") : !cursor.atEnd() && !cursor.at("=")) {
            do {
                boolean isByReference = cursor.accept("BYREF") || cursor.accept("@");
                Name name = cursor.name("the name of a parameter");
                if (cursor.accept("(")) {
                    cursor.expect(")");
                }
                if (routine.locals.put(name.key(), name) != null) {
                    throw cursor.fail(Problem.DUPLICATE.at(
                            name.span(),
                            "parameter",
                            name.span().text(),
                            name.span().line()));
                }
                routine.parameters.add(new Routine.Parameter(name, isByReference));
            } while (cursor.accept(","));
        }
        if (isBracketed) {
            cursor.expect(")");
        }
        return true;
    }

    /** Makes the expression after {@code USE} a function of x and y. */
    Name use(Span start) {
        Routine outer = parser.routine;
        Routine function = parser.adopt(Routine.Kind.USE, start);
        for (String key : List.of("X", "Y")) {
            function.locals.put(key, new Name(key, start));
            function.parameters.add(new Routine.Parameter(new Name(key, start), false));
        }
        parser.routine = function;
        try {
            function.body.add(new Statement.Return(parser.expressions.expression(), start));
        } finally {
            parser.routine = outer;
        }
        return function.name;
    }

    void local(List<Statement> body) {
        Cursor cursor = parser.cursor;
        do {
            Name name = parser.expressions.name();
            boolean isNew = parser.routine.isDeclared() && parser.routine.locals.putIfAbsent(name.key(), name) == null;
            parser.assigned(name);
            if (cursor.at("(") || cursor.at("[")) {
                body.add(new Statement.Dim(name, extents(), false, name.span()));
            } else if (cursor.accept("=")) {
                body.add(new Statement.Assign(name, parser.expressions.expression(), false, name.span()));
            } else if (!isNew || parser.blocks.isInLoop() || !parser.routine.labels.isEmpty()) {
                // Elsewhere it is 0 already, and assigning that would keep the variable from having one type.
                body.add(new Statement.Assign(name, new Expression.Literal(0L, name.span()), false, name.span()));
            }
        } while (cursor.accept(",") && !cursor.atEnd());
    }

    void constants(List<Statement> body) {
        do {
            parser.cursor.accept("CONST");
            constant(parser.expressions.name(), body);
        } while (parser.cursor.accept(","));
    }

    private void constant(Name name, List<Statement> body) {
        if (parser.routine.isDeclared()) {
            parser.routine.locals.putIfAbsent(name.key(), name);
        }
        parser.assigned(name);
        Name earlier = parser.owner().constants.putIfAbsent(name.key(), name);
        if (earlier != null) {
            parser.cursor.report(Problem.DUPLICATE.at(
                    name.span(), "constant", name.span().text(), earlier.span().line()));
        }
        parser.cursor.expect("=");
        body.add(new Statement.Assign(name, parser.expressions.expression(), true, name.span()));
    }

    void dim(boolean keepsElements, List<Statement> body) {
        Cursor cursor = parser.cursor;
        do {
            Name name = parser.expressions.name();
            Expression target = name;
            while (cursor.at(".")
                    || ((cursor.at("(") || cursor.at("["))
                            && cursor.peek(cursor.past(0)).isIn(List.of(".", "(", "[")))) {
                target = cursor.accept(".") ? parser.expressions.member(target) : parser.expressions.index(target);
            }
            parser.outline.arrays.add(name.key());
            body.add(new Statement.Dim(parser.assigned(target), extents(), keepsElements, cursor.from(name.span())));
        } while (cursor.accept(","));
    }

    private List<Statement.Extent> extents() {
        Cursor cursor = parser.cursor;
        List<Statement.Extent> extents = new ArrayList<>();
        String closer = cursor.accept("(") ? ")" : cursor.accept("[") ? "]" : "";
        if (!closer.isEmpty() && !cursor.accept(closer)) {
            do {
                Expression first = parser.expressions.expression();
                extents.add(
                        cursor.accept("TO")
                                ? new Statement.Extent(first, parser.expressions.expression())
                                : new Statement.Extent(null, first));
            } while (cursor.accept(","));
            cursor.expect(closer);
        }
        return extents;
    }

    Statement label() {
        Name name = parser.control.labelName();
        Name earlier = parser.routine.labels.put(name.key(), name);
        if (earlier != null && !Character.isDigit(name.key().charAt(0))) {
            parser.cursor.report(Problem.DUPLICATE.at(
                    name.span(), "label", name.span().text(), earlier.span().line()));
        }
        parser.outline.dataBefore.put(name.key(), parser.outline.data.size());
        return new Statement.Label(name, name.span());
    }

    void imports() {
        Cursor cursor = parser.cursor;
        do {
            Span start = cursor.peek().span();
            StringJoiner path = new StringJoiner("/");
            Name last;
            do {
                last = cursor.name("the name of a unit");
                path.add(last.span().text());
            } while (cursor.accept("."));
            Span span = cursor.from(start);
            parser.outline.imports.add(new Outline.Import(
                    path.toString(), cursor.accept("AS") ? cursor.name("a name for the unit") : last, span));
        } while (cursor.accept(","));
    }

    void exports(List<Statement> body) {
        Cursor cursor = parser.cursor;
        do {
            boolean isConstant = cursor.accept("CONST");
            Name name = parser.expressions.name();
            parser.outline.exports.put(name.key(), name);
            if (isConstant) {
                constant(name, body);
            } else if (cursor.accept("=")) {
                body.add(new Statement.Assign(
                        parser.assigned(name), parser.expressions.expression(), false, name.span()));
            }
        } while (cursor.accept(","));
    }

    void unitPath(String folders) {
        parser.outline.unitFolders.addAll(
                List.of(unquoted(folders).split(folders.contains(";") || folders.contains(":\\") ? ";" : ":", -1)));
    }

    Statement include() {
        Token file = parser.cursor.peek();
        if (file.kind() != Token.Kind.STRING || file.text().isEmpty()) {
            throw parser.cursor.expected("the name of a file");
        } else if (parser.routine.isDeclared()) {
            throw parser.cursor.fail(Problem.MISPLACED.at(file.span(), "INCLUDE", "outside a SUB or FUNC"));
        }
        return parser.include(unquoted(parser.cursor.next().text()), file.span());
    }

    void option(Span start, List<Statement> body) {
        Cursor cursor = parser.cursor;
        if (cursor.accept("BASE")) {
            body.add(new Statement.Call(
                    new Name("OPTION BASE", start), List.of(parser.expressions.expression()), null, start));
        } else if (cursor.accept("MATCH")) {
            if (!cursor.at("PCRE") && !cursor.at("SIMPLE")) {
                throw cursor.expected("PCRE or SIMPLE");
            }
            String first = cursor.next().text();
            body.add(new Statement.Call(
                    new Name("OPTION MATCH", start),
                    List.of(new Expression.Literal(cursor.accept("CASELESS") ? "CASELESS" : first, start)),
                    null,
                    start));
        } else if (cursor.accept("PREDEF")) {
            Token rest = cursor.next();
            String[] parts = rest.text().split("\\s+", 2);
            if (!PREDEFINED.contains(Spelling.fold(parts[0]))) {
                throw cursor.fail(Problem.EXPECTED.at(
                        rest.span(),
                        "QUIET, COMMAND, GRMODE, TEXTMODE, CSTR, ANTIALIAS or AUTOLOCAL",
                        parts[0].isEmpty() ? "nothing" : parts[0]));
            }
            parser.outline.options.put(Spelling.fold(parts[0]), parts.length > 1 ? parts[1] : "");
        } else {
            throw cursor.expected("BASE, MATCH or PREDEF");
        }
    }

    private static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }
}
