package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** The errors of {@code ASSERT}. {@code subject} is its message, or else the text of its condition. */
public final class Assertions {
    private static final String FAILED = "Assertion failed: ";
    private static final int LONGEST_SIDE = 2000;

    private Assertions() {}

    @Support
    public static BasilError failed(String subject) {
        return new BasilError(FAILED + subject);
    }

    @Support
    public static BasilError failedComparison(
            String subject, @Borrowed @Nullable Object left, @Borrowed @Nullable Object right) {
        return new BasilError(FAILED + subject + "\n  left:  " + shown(left) + "\n  right: " + shown(right));
    }

    private static String shown(@Nullable Object side) {
        String text = Text.withQuotes(side);
        return text.codePointCount(0, text.length()) <= LONGEST_SIDE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_SIDE)) + "…";
    }
}
