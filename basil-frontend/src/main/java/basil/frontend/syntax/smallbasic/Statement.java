package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A statement as it was written. Declarations are not statements: they go to the {@link Routine} or the {@link Outline}. */
public sealed interface Statement {
    Span span();

    /** A statement that decides what runs next. */
    sealed interface Control extends Statement {}

    /** A loop, or the way out of one. */
    sealed interface LoopControl extends Control {}
    /** {@code declares} marks the one assignment that a constant gets. */
    record Assign(Expression target, Expression value, boolean declares, Span span) implements Statement {}
    /** {@code target operator= value}. */
    record Update(Expression target, String operator, Expression value, Span span) implements Statement {}

    record Unpack(List<Expression> targets, Expression value, Span span) implements Statement {}
    /** {@code lower} is null where the {@code OPTION BASE} applies. */
    record Extent(@Nullable Expression lower, Expression upper) {}

    record Dim(Expression target, List<Extent> extents, boolean keepsElements, Span span) implements Statement {}
    /** A call to a routine or a built-in statement. {@code use} names the routine that its {@code USE} became. */
    record Call(
            Expression target,
            List<Expression> arguments,
            @Nullable Name use,
            Span span) implements Statement {}
    /** {@code separator} is what follows the value: a comma, a semicolon or nothing. */
    record Item(@Nullable Expression value, String separator) {}
    /** {@code destination} is the file of a {@code PRINT} or the variable of a {@code SPRINT}. */
    record Print(String keyword, @Nullable Expression destination, boolean isFormatted, List<Item> items, Span span)
            implements Statement {}
    /** A variable that is read into, and the text that ends its value if that is not the usual one. */
    record Field(Expression target, @Nullable Expression delimiter) {}
    /** {@code source} is a file, a prompt or the text of a {@code SINPUT}. */
    record Input(
            String keyword, boolean isFromFile, @Nullable Expression source, List<Field> fields, Span span)
            implements Statement {}
    /** {@code steps} holds the position of each argument that has {@code STEP} before it. */
    record Draw(
            String keyword,
            List<Expression> arguments,
            Set<Integer> steps,
            @Nullable Expression color,
            boolean isFilled,
            Span span)
            implements Statement {}
    /** A branch of an {@code IF}, a {@code SELECT} or a {@code TRY}. One without tests is always taken. */
    record Arm(List<Expression> tests, List<Statement> body, Span span) {}

    record If(List<Arm> arms, Span span) implements Control {}

    record Select(Expression subject, List<Arm> arms, Span span) implements Control {}

    record Try(List<Statement> body, List<Arm> arms, Span span) implements Control {}

    record For(Expression counter, Expression first, Expression limit, Expression step, List<Statement> body, Span span)
            implements LoopControl {}

    record ForIn(Expression element, Expression source, List<Statement> body, Span span) implements LoopControl {}
    /** {@code WHILE condition}, or else {@code REPEAT … UNTIL condition}. */
    record Loop(boolean testsFirst, Expression condition, List<Statement> body, Span span) implements LoopControl {}

    record Label(Name name, Span span) implements Control {}
    /** With a selector, this is {@code ON}. */
    record Jump(boolean returns, @Nullable Expression selector, List<Name> labels, Span span) implements Control {}

    record Return(@Nullable Expression value, Span span) implements Control {}
    /** {@code block} is the word after {@code EXIT}, or empty. */
    record Exit(String block, Span span) implements LoopControl {}

    record Stop(@Nullable Expression status, Span span) implements Control {}

    record Throw(List<Expression> parts, Span span) implements Control {}

    record Restore(@Nullable Name label, Span span) implements Statement {}
}
