package basil.runtime.lib.choice;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Pure;
import basil.runtime.value.Conversions;
import org.jspecify.annotations.Nullable;

/** One of two values. A call by name compiles to a jump; these run when the name is used as a function value. */
@Pure
public final class Choices {
    private Choices() {}

    /**
     * One of two values, by a condition. Only the side that it gives is evaluated.
     *
     * <pre>{@code
     * scores = []
     * PRINTLN IIF(LEN(scores) > 0, scores[1], 0)
     * --- out
     * 0
     * }</pre>
     */
    @Builtin("IIF")
    @Means(Meaning.CHOICE)
    public static @Nullable Object choose(boolean condition, @Nullable Object whenTrue, @Nullable Object whenFalse) {
        return condition ? whenTrue : whenFalse;
    }

    /**
     * The same as {@code IIF}, with the result as text.
     *
     * <pre>{@code
     * pots = 1
     * PRINTLN "#{pots} pot" + IIF$(pots = 1, "", "s")
     * --- out
     * 1 pot
     * }</pre>
     */
    @Builtin("IIF$")
    @Means(Meaning.CHOICE)
    public static String chooseText(boolean condition, @Nullable Object whenTrue, @Nullable Object whenFalse) {
        return Conversions.toText(choose(condition, whenTrue, whenFalse));
    }
}
