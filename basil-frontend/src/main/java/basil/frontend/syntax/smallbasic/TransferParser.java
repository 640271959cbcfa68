package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import java.util.ArrayList;
import java.util.List;

/** The statements that print, read and open. Each method starts after its keyword. */
final class TransferParser {
    private final Parser parser;

    TransferParser(Parser parser) {
        this.parser = parser;
    }

    void print(Token keyword, List<Statement> body) {
        Cursor cursor = parser.cursor;
        Span start = keyword.span();
        Expression destination = keyword.is("SPRINT")
                ? parser.expressions.target()
                : cursor.accept("#") ? parser.expressions.expression() : null;
        if (destination != null) {
            separator();
        }
        boolean isFormatted = cursor.accept("USING") || cursor.accept("USG");
        if (isFormatted && separator().isEmpty()) {
            body.add(new Statement.Call(
                    new Name("PRINT USING", start), List.of(parser.expressions.expression()), null, start));
            separator();
            if (cursor.atEnd()) {
                return;
            }
        }
        List<Statement.Item> items = new ArrayList<>();
        while (!cursor.atEnd()) {
            Expression value = cursor.at(",") || cursor.at(";") ? null : parser.expressions.expression();
            String separator = separator();
            items.add(new Statement.Item(value, separator.isEmpty() && !cursor.atEnd() ? ";" : separator));
            if (separator.isEmpty() && cursor.peek().kind() != Token.Kind.STRING) {
                break;
            }
        }
        body.add(new Statement.Print(keyword.text(), destination, isFormatted, items, start));
    }

    Statement input(String keyword, Span start) {
        Cursor cursor = parser.cursor;
        boolean isFromFile = cursor.accept("#");
        Expression source = null;
        if (isFromFile || keyword.equals("SINPUT")) {
            source = parser.expressions.expression();
            separator();
        } else if (!keyword.equals("READ") && hasPrompt()) {
            source = parser.expressions.expression();
            if (separator().equals(";")) {
                source = new Expression.Binary("JOIN", source, new Expression.Literal("? ", start), start);
            }
        }
        List<Statement.Field> fields = new ArrayList<>();
        do {
            Expression target = parser.expressions.target();
            boolean hasDelimiter = !keyword.equals("READ")
                    && cursor.at(",")
                    && (keyword.equals("SINPUT")
                            || cursor.peek(1).kind() == Token.Kind.STRING
                            || cursor.peek(1).is("CHR"))
                    && cursor.accept(",");
            fields.add(new Statement.Field(target, hasDelimiter ? parser.expressions.expression() : null));
        } while (cursor.accept(","));
        return new Statement.Input(keyword.equals("LINPUT") ? "LINEINPUT" : keyword, isFromFile, source, fields, start);
    }

    /** What comes first is a prompt unless it is a variable that a comma or the end follows. */
    private boolean hasPrompt() {
        Cursor cursor = parser.cursor;
        int ahead = 1;
        while (cursor.peek(ahead).is(".")
                || cursor.peek(ahead).is("(")
                || cursor.peek(ahead).is("[")) {
            ahead = cursor.peek(ahead).is(".") ? ahead + 2 : cursor.past(ahead);
        }
        return cursor.peek().kind() != Token.Kind.WORD
                || !(cursor.peek(ahead).is(",") || cursor.peek(ahead).endsStatement());
    }

    Statement open(Span start) {
        Cursor cursor = parser.cursor;
        Expression file = parser.expressions.expression();
        String mode = "INPUT";
        if (cursor.accept("FOR")) {
            if (!cursor.peek().isIn(List.of("INPUT", "OUTPUT", "APPEND"))) {
                throw cursor.expected("INPUT, OUTPUT or APPEND");
            }
            mode = cursor.next().text();
        }
        cursor.expect("AS");
        return new Statement.Call(
                new Name("OPEN AS", start),
                List.of(file, new Expression.Literal(mode, start), parser.expressions.argument()),
                null,
                start);
    }

    void data() {
        do {
            parser.outline.data.add(parser.expressions.expression());
        } while (parser.cursor.accept(",") && !parser.cursor.atEnd());
    }

    private String separator() {
        return parser.cursor.at(",") || parser.cursor.at(";")
                ? parser.cursor.next().text()
                : "";
    }
}
