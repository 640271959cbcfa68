package basil.frontend.bind.numbered;

import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.frontend.syntax.numbered.Profile.Trait;
import basil.frontend.syntax.numbered.Step;
import basil.frontend.syntax.numbered.Term;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.numbered.Answers;
import basil.runtime.dialect.numbered.Channel;
import basil.runtime.dialect.numbered.UsingFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the statements that print, read and open. */
final class TransferLowering {
    private static final Type CHANNEL = new Type.Opaque(Channel.class.descriptorString());
    private static final Type FORMAT = new Type.Opaque(UsingFormat.class.descriptorString());

    private final Lowering program;

    TransferLowering(Lowering program) {
        this.program = program;
    }

    /** Whether it is {@code TAB} or {@code SPC}, unless the program or the dialect has something else by that name. */
    static boolean isSpacing(Term.Reference reference) {
        return reference.arguments().size() == 1
                && List.of("TAB", "SPC").contains(reference.name().folded());
    }

    void lower(Step.Transfer step) {
        Span span = step.span();
        if (step instanceof Step.Print print) {
            print(print);
        } else if (step instanceof Step.Write write) {
            write(write);
        } else if (step instanceof Step.Input input) {
            input(input);
        } else if (step instanceof Step.Read read) {
            read(read);
        } else if (step instanceof Step.Truncate truncate) {
            program.call(SupportMethod.RECORD_FILES_TRUNCATE, span, seek(truncate.file(), span));
        } else if (step instanceof Step.Open open) {
            Expr name = program.terms.text(open.name());
            Expr number = program.terms.number(open.number());
            if (open.mode() == null) {
                program.call(SupportMethod.RECORD_FILES_OPEN, span, name, number);
            } else {
                program.call(SupportMethod.SEQUENTIAL_FILES_OPEN, span, name, program.terms.text(open.mode()), number);
            }
        } else if (step instanceof Step.Close close) {
            if (close.numbers().isEmpty()) {
                program.call(SupportMethod.OPEN_FILES_CLOSE_ALL, span);
            }
            for (Term number : close.numbers()) {
                program.call(SupportMethod.OPEN_FILES_CLOSE, span, program.terms.number(number));
            }
        } else if (step instanceof Step.Rename rename) {
            program.call(
                    SupportMethod.SEQUENTIAL_FILES_RENAME,
                    span,
                    program.terms.text(rename.from()),
                    program.terms.text(rename.to()));
        } else {
            throw Cases.unhandled(Step.Transfer.class, step);
        }
    }

    private void print(Step.Print print) {
        Span span = print.span();
        Expr channel = channel(print.file(), span);
        Expr format = null;
        if (print.format() != null) {
            format = hold(Expr.untyped(new Operator.New(FORMAT), span), FORMAT, span);
            program.call(SupportMethod.USING_FORMAT_BEGIN, span, format, program.terms.text(print.format()));
        }
        boolean endsLine = print.endsLine();
        for (Step.Item item : print.items()) {
            Term term = item.value();
            endsLine = print.endsLine();
            if (term == null) {
                if (format == null) {
                    program.call(SupportMethod.CHANNEL_NEXT_ZONE, span, channel);
                }
            } else if (term instanceof Term.Reference call
                    && isSpacing(call)
                    && program.terms.isFree(call)
                    && program.catalogue.builtin(call.name().folded()).isEmpty()) {
                SupportMethod method =
                        call.name().folded().equals("TAB") ? SupportMethod.CHANNEL_TAB : SupportMethod.CHANNEL_SKIP;
                program.call(
                        method,
                        span,
                        channel,
                        program.terms.number(call.arguments().get(0)));
                endsLine = false;
            } else {
                program.call(
                        SupportMethod.CHANNEL_ITEM,
                        span,
                        channel,
                        itemText(program.terms.lower(term), format, print.file() != null));
            }
        }
        if (endsLine) {
            program.call(SupportMethod.CHANNEL_END_LINE, span, channel);
        }
    }

    /** A number in a record keeps all its digits, so that it reads back as it was. */
    private Expr itemText(Typed value, @Nullable Expr format, boolean isToFile) {
        if (format != null) {
            SupportMethod method =
                    value.kind() == Kind.TEXT ? SupportMethod.USING_FORMAT_TEXT : SupportMethod.USING_FORMAT_NUMBER;
            return Expr.call(method, value.span(), format, program.coercions.plain(value));
        }
        return isToFile && program.profile.has(Trait.RECORD_FILES)
                ? program.coercions.text(value)
                : program.coercions.printed(value);
    }

    private void write(Step.Write write) {
        Span span = write.span();
        Expr channel = channel(write.file(), span);
        String separator = "";
        for (Typed value : program.terms.lower(write.values())) {
            Expr quote = Expr.of(value.kind() == Kind.TEXT ? "\"" : "");
            Expr text = program.coercions.printed(value);
            text = value.kind() == Kind.TEXT ? text : Expr.call(SupportMethod.OPERATIONS_WITHOUT_BLANKS, span, text);
            program.call(
                    SupportMethod.CHANNEL_ITEM,
                    span,
                    channel,
                    Expr.untyped(Generic.CONCAT, span, Expr.of(separator), quote, text, quote));
            separator = ",";
        }
        program.call(SupportMethod.CHANNEL_END_LINE, span, channel);
    }

    private void input(Step.Input input) {
        Span span = input.span();
        if (input.file() != null) {
            Expr number = seek(input.file(), span);
            if (program.profile.has(Trait.RECORD_FILES)) {
                assignAll(input.variables(), SupportMethod.RECORD_FILES_READ_LINE, null, number);
            } else if (input.isWholeLine()) {
                assignAll(input.variables(), SupportMethod.SEQUENTIAL_FILES_READ_LINE, null, number);
            } else {
                assignAll(
                        input.variables(),
                        SupportMethod.SEQUENTIAL_FILES_READ_TEXT,
                        SupportMethod.SEQUENTIAL_FILES_READ_NUMBER,
                        number);
            }
        } else if (input.isWholeLine()) {
            assignAll(input.variables(), SupportMethod.ANSWERS_ASK_LINE, null, Expr.of(input.prompt()));
        } else {
            StringBuilder kinds = new StringBuilder();
            for (Term.Reference variable : input.variables()) {
                kinds.append(program.declarations.kindOf(variable.name().folded()) == Kind.TEXT ? Answers.TEXT : '#');
            }
            SupportMethod method = program.profile.has(Trait.LENIENT_INPUT)
                    ? SupportMethod.ANSWERS_ASK_ONCE
                    : SupportMethod.ANSWERS_ASK_UNTIL_VALID;
            program.call(method, span, Expr.of(input.prompt()), Expr.of(kinds.toString()));
            assignAll(input.variables(), SupportMethod.ANSWERS_NEXT_TEXT, null);
        }
    }

    private void read(Step.Read read) {
        if (read.file() != null) {
            assignAll(read.variables(), SupportMethod.RECORD_FILES_READ_ITEM, null, seek(read.file(), read.span()));
        } else {
            assignAll(
                    read.variables(),
                    SupportMethod.DATA_POOL_READ_TEXT,
                    program.profile.has(Trait.LOOSE_TYPES) ? null : SupportMethod.DATA_POOL_READ_NUMBER);
        }
    }

    /** Gives each variable the result of a support method. Without one for numbers, they are read from the text. */
    private void assignAll(
            List<Term.Reference> variables,
            SupportMethod textMethod,
            @Nullable SupportMethod numberMethod,
            Expr... arguments) {
        for (Term.Reference variable : variables) {
            Span span = variable.span();
            Variables.Place place = program.terms.place(variable);
            boolean isText = place.kind() == Kind.TEXT;
            Expr value = Expr.call(isText || numberMethod == null ? textMethod : numberMethod, span, arguments);
            value = isText || numberMethod != null ? value : Expr.call(SupportMethod.TEXTS_VALUE, span, value);
            program.emit(program.variables.write(place, Typed.effect(value, isText ? Kind.TEXT : Kind.DOUBLE, span)));
        }
    }

    private Expr channel(Step.@Nullable FileUse file, Span span) {
        Expr channel = file == null
                ? Expr.call(SupportMethod.TELETYPE_CHANNEL, span)
                : Expr.call(SupportMethod.OPEN_FILES_CHANNEL, span, seek(file, span));
        return hold(channel, CHANNEL, span);
    }

    /** Goes to the record, if one is named, and gives the file's number. */
    private Expr seek(Step.FileUse file, Span span) {
        Expr number = program.flow.keep(program.terms.number(file.number()), span);
        if (file.record() != null) {
            program.call(SupportMethod.RECORD_FILES_SEEK, span, number, program.terms.number(file.record()));
        }
        return number;
    }

    private Expr hold(Expr value, Type type, Span span) {
        Variable holder = Variable.temporary(span, type);
        program.flow.assign(holder, value, span);
        return new Expr.Load(holder);
    }
}
