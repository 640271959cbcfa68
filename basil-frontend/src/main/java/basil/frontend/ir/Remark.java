package basil.frontend.ir;

import basil.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a dialect knows of a variable and inference does not, for {@code basil explain}.
 *
 * @param place where the variable is made slow; null if it is not
 * @param cause what happens there, as the rest of a sentence
 */
public record Remark(String type, @Nullable Span place, String cause) {}
