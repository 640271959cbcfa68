package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Storage;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Infix;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.value.BasilError;
import basil.runtime.value.Conversions;
import basil.runtime.value.Text;
import org.jspecify.annotations.Nullable;

/** One {@code CONST}. If literals and other constants decide its value, every use is that value; otherwise it is a variable. */
final class Constant {
    private final Statement.Constant definition;
    private boolean isSettled;
    private Expr.@Nullable Constant value;

    Constant(Statement.Constant definition) {
        this.definition = definition;
    }

    Statement.Constant definition() {
        return definition;
    }

    /** A number stays as it is written unless a sigil converts it, so giving a literal a name changes no result. */
    static Storage storageOf(Name name) {
        return Sigil.of(name).isScalar() ? Sigil.of(name).storage() : Storage.AS_IS;
    }

    /** Null if only the run can tell, or if the constant leads back to itself. {@code home} is the scope that defines it. */
    Expr.@Nullable Constant value(Scope home) {
        if (!isSettled) {
            isSettled = true;
            value = converted(fold(definition.value(), home));
        }
        return value;
    }

    private Expr.@Nullable Constant converted(Expr.@Nullable Constant folded) {
        try {
            return folded == null
                    ? null
                    : switch (Sigil.of(definition.name())) {
                        case INT -> Expr.of(Conversions.toInt(folded.value()));
                        case TEXT -> Expr.of(Conversions.toText(folded.value()));
                        case OBJECT, NONE -> folded;
                    };
        } catch (BasilError whenItRuns) {
            return null;
        }
    }

    private static Expr.@Nullable Constant fold(Expression expression, Scope home) {
        if (expression instanceof Expression.Literal literal) {
            Expr.Constant pattern = BitLowering.patternOf(literal);
            return pattern != null ? pattern : Expr.literal(literal.value());
        } else if (expression instanceof Expression.Reference reference) {
            return home.foldedValue(reference.name());
        } else if (expression instanceof Expression.Negation negation) {
            return binary(Infix.SUBTRACT, Expr.of(0), fold(negation.operand(), home), negation.span());
        } else if (expression instanceof Expression.Binary binary) {
            return binary(binary.operator(), fold(binary.left(), home), fold(binary.right(), home), binary.span());
        } else if (expression instanceof Expression.Interpolation interpolation) {
            Expr.Constant text = Expr.of("");
            for (Expression part : interpolation.parts()) {
                text = binary(Infix.ADD, text, fold(part, home), part.span());
            }
            return text;
        }
        return null;
    }

    private static Expr.@Nullable Constant binary(
            Infix operator, Expr.@Nullable Constant left, Expr.@Nullable Constant right, Span span) {
        if (left == null || right == null) {
            return null;
        } else if (operator == Infix.ADD && (left.value() instanceof String || right.value() instanceof String)) {
            return Expr.of(Text.of(left.value()).concat(Text.of(right.value())));
        }
        return ExpressionLowering.binary(operator, left, right, span) instanceof Expr.Constant folded ? folded : null;
    }
}
