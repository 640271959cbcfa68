package basil.frontend.syntax.basil.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows the name in a {@code DIM}. */
public sealed interface Declarator {
    /** Nothing. */
    record Plain() implements Declarator {}

    /** {@code = value}. */
    record Initialized(Expression value) implements Declarator {}

    /** {@code AS Type(arguments)} or {@code AS CLASS(file)}. */
    record Constructed(Expression construction) implements Declarator {}

    /** {@code AS STRING * width} or {@code [width]}. */
    record FixedString(int width) implements Declarator {}

    /** {@code (upperBounds) [AS elementType]}. */
    record Array(List<Expression> upperBounds, @Nullable Name elementType) implements Declarator {}
}
