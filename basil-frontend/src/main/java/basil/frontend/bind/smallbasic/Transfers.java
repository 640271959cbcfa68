package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Statement;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Lowers the statements that print and read. */
final class Transfers {
    private final Body body;

    Transfers(Body body) {
        this.body = body;
    }

    void print(Statement.Print print) {
        Span span = print.span();
        Expression destination = print.destination();
        boolean isToVariable = print.keyword().equals("SPRINT");
        Expr file = destination == null || isToVariable ? null : body.keep(body.expressions.value(destination), span);
        List<Expr> parts = new ArrayList<>();
        Consumer<Expr> out = text -> {
            if (isToVariable) {
                parts.add(body.keep(text, span));
            } else if (file != null) {
                body.flow.evaluate(Lowering.support(SupportMethod.CHANNELS_PRINT, span, file, text), span);
            } else {
                body.flow.evaluate(
                        Lowering.support(
                                print.keyword().equals("LOGPRINT")
                                        ? SupportMethod.PRINTER_LOG
                                        : SupportMethod.PRINTER_PRINT,
                                span,
                                text),
                        span);
            }
        };
        int position = 0;
        String separator = "";
        for (Statement.Item item : print.items()) {
            if (item.value() != null) {
                Expr value = body.expressions.value(item.value());
                out.accept(
                        print.isFormatted()
                                ? Lowering.support(SupportMethod.PRINTER_USING, span, Expr.of(position++), value)
                                : Lowering.text(value, span));
            }
            separator = item.separator();
            if (separator.equals(",") && !print.isFormatted()) {
                out.accept(Expr.of("\t"));
            }
        }
        if (separator.isEmpty()) {
            out.accept(Expr.of("\n"));
        }
        if (isToVariable && destination != null) {
            body.statements.store(destination, Lowering.join(parts, span), false);
        }
    }

    void input(Statement.Input input) {
        Span span = input.span();
        Expr source = input.source() == null
                ? Expr.of(input.keyword().equals("INPUT") ? "? " : "")
                : body.keep(body.expressions.value(input.source()), span);
        if (!input.isFromFile()
                && (input.keyword().equals("INPUT") || input.keyword().equals("SINPUT"))) {
            List<Expr> arguments = new ArrayList<>(List.of(
                    input.keyword().equals("INPUT")
                            ? Lowering.support(SupportMethod.ANSWERS_LINE, span, source)
                            : source));
            for (Statement.Field field : input.fields()) {
                arguments.add(
                        delimiter(field, arguments.size() == input.fields().size() ? "" : ","));
            }
            Expr values = body.keep(Lowering.support(SupportMethod.ANSWERS_FIELDS, span, arguments), span);
            for (int i = 0; i < input.fields().size(); i++) {
                body.statements.store(
                        input.fields().get(i).target(),
                        Lowering.support(SupportMethod.WALKS_ITEM, span, values, Expr.of(i)),
                        false);
            }
            return;
        }
        for (Statement.Field field : input.fields()) {
            Expr value = switch (input.keyword()) {
                case "READ" ->
                    input.isFromFile() ? Lowering.support(SupportMethod.RECORDS_READ, span, source) : datum(span);
                case "INPUT" -> Lowering.support(SupportMethod.CHANNELS_FIELD, span, source, delimiter(field, ","));
                default ->
                    Lowering.support(
                            input.isFromFile() ? SupportMethod.CHANNELS_LINE : SupportMethod.ANSWERS_LINE,
                            span,
                            source);
            };
            body.statements.store(field.target(), value, false);
        }
    }

    void restore(Statement.Restore restore) {
        Expression.Name label = restore.label();
        Integer position =
                label == null ? Integer.valueOf(0) : body.outline().dataBefore.get(label.key());
        if (position != null) {
            body.flow.assign(body.callable.namespace().dataPosition(), Expr.of(position), restore.span());
        } else if (label != null) {
            body.report(Problem.UNKNOWN_LABEL.at(label.span(), label.span().text(), "in this file"));
        }
    }

    private Expr delimiter(Statement.Field field, String usual) {
        return field.delimiter() == null ? Expr.of(usual) : body.expressions.value(field.delimiter());
    }

    private Expr datum(Span span) {
        Namespace namespace = body.callable.namespace();
        Expr position = new Expr.Load(namespace.dataPosition());
        Expr value = body.keep(
                Lowering.support(SupportMethod.WALKS_DATUM, span, new Expr.Load(namespace.data()), position), span);
        body.flow.assign(namespace.dataPosition(), Expr.untyped(Generic.ADD, span, position, Expr.of(1)), span);
        return value;
    }
}
