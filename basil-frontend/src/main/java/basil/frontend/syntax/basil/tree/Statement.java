package basil.frontend.syntax.basil.tree;

import basil.frontend.source.Span;
import basil.runtime.libraries.Coordinate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. The span of a compound statement is that of its first word. */
public sealed interface Statement {
    Span span();

    /** The statement lists directly inside this one, in source order. */
    default List<List<Statement>> bodies() {
        return List.of();
    }

    record Assignment(Expression target, Expression value, Span span) implements Statement {}

    /** {@code target += value} and its kin. */
    record Update(Expression target, Infix operator, Expression value, Span span) implements Statement {}

    record Constant(Name name, Expression value, Span span) implements Statement {}

    record Global(List<Name> names, Span span) implements Statement {}

    /** {@code text} is that of the condition. */
    record Assert(Expression condition, Span text, @Nullable Expression message, Span span) implements Statement {}

    record Evaluation(Expression expression, Span span) implements Statement {}

    /** The expression that ends an entry at the prompt, whose value is printed. */
    record Show(Expression expression, Span span) implements Statement {}

    record Print(List<Expression> items, boolean endsLine, Span span) implements Statement {}

    record Dim(Name name, Declarator declarator, Span span) implements Statement {}

    record Group(List<Statement> body, Span span) implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            return List.of(body);
        }
    }

    /** One condition of an {@code IF} with the statements that it governs. */
    record Arm(Expression condition, List<Statement> body) {}

    record If(List<Arm> arms, List<Statement> otherwise, Span span) implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            List<List<Statement>> bodies = new ArrayList<>();
            for (Arm arm : arms) {
                bodies.add(arm.body());
            }
            bodies.add(otherwise);
            return bodies;
        }
    }

    /** The word that starts a loop, and that {@code EXIT} names. */
    enum LoopKind {
        FOR,
        WHILE,
        DO
    }

    /** {@code WHILE} and {@code DO}: the loop goes on while the conditions before and after its body hold. */
    record Loop(
            LoopKind kind,
            @Nullable Expression before,
            List<Statement> body,
            @Nullable Expression after,
            Span span) implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            return List.of(body);
        }
    }

    record For(Name counter, Expression first, Expression limit, Expression step, List<Statement> body, Span span)
            implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            return List.of(body);
        }
    }

    /** With two names, {@code key} is the first, and gets each key or index. */
    record ForEach(@Nullable Name key, Name variable, Expression source, List<Statement> body, Span span)
            implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            return List.of(body);
        }
    }

    /** One comparison of a {@code SELECT CASE}'s subject. */
    record Test(Infix comparison, Expression operand) {}

    /** A case matches if all tests of any one alternative hold. {@code CASE ELSE} has no alternatives. */
    record Case(List<List<Test>> alternatives, List<Statement> body, Span span) {}

    record Select(Expression subject, List<Case> cases, Span span) implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            List<List<Statement>> bodies = new ArrayList<>();
            for (Case each : cases) {
                bodies.add(each.body());
            }
            return bodies;
        }
    }

    record Catch(@Nullable Name variable, List<Statement> body, Span span) {}

    record Try(
            List<Statement> body,
            @Nullable Catch handler,
            @Nullable List<Statement> cleanup,
            Span span) implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            return List.of(body, handler == null ? List.of() : handler.body(), cleanup == null ? List.of() : cleanup);
        }
    }

    record With(Expression subject, List<Statement> body, Span span) implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            return List.of(body);
        }
    }

    /** A function's body is a scope of its own, and so is not among {@link #bodies}. The defaults are those of the last parameters. */
    record FunctionDefinition(
            Name name, boolean isSub, List<Name> parameters, List<Expression> defaults, List<Statement> body, Span span)
            implements Statement {}

    /** {@code DECLARE} and the heading of a function, whose body is empty. */
    record Declare(FunctionDefinition heading, Span span) implements Statement {}

    /** Like a function's, its body is not among {@link #bodies}. */
    record ClassDefinition(Name name, List<Statement> body, Span span) implements Statement {}

    /** The parser leaves {@code body} empty, and the binder puts the file's statements there. */
    record Include(Name file, boolean isInTemplate, List<Statement> body, Span span) implements Statement {
        @Override
        public List<List<Statement>> bodies() {
            return List.of(body);
        }
    }

    record TypeDefinition(Name name, List<Dim> fields, Span span) implements Statement {}

    /** {@code className} has its package, and {@code alias} is the name that the file uses. */
    record Import(Name className, Name alias, Span span) implements Statement {}

    /** A module that a {@code #USE} line names. */
    record Use(Name module, Span span) implements Statement {}

    /** A library that a {@code #DEPS} line names. */
    record Dependency(Coordinate library, Span span) implements Statement {}

    record Label(Name name, Span span) implements Statement {}

    record Goto(Name label, Span span) implements Statement {}

    record Gosub(Name label, Span span) implements Statement {}

    record Return(@Nullable Expression value, Span span) implements Statement {}

    record ReturnTo(Name label, Span span) implements Statement {}

    record Break(Span span) implements Statement {}

    record ExitLoop(LoopKind kind, Span span) implements Statement {}

    record ExitFunction(Span span) implements Statement {}

    record Continue(Span span) implements Statement {}

    record Raise(@Nullable Expression message, Span span) implements Statement {}

    record Exit(@Nullable Expression status, Span span) implements Statement {}

    record Stop(Span span) implements Statement {}

    record SetEnvironment(Name name, Expression value, boolean export, Span span) implements Statement {}

    /** From a directive: the header of a web page's response. With no lines, the page prints its own. */
    record ChooseHeader(String lines, Span span) implements Statement {}

    record Exec(Expression text, Span span) implements Statement {}
}
