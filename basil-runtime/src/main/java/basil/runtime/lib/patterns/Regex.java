package basil.runtime.lib.patterns;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.Recent;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A regular expression, compiled when it is first used. The runs of a program share that of a literal. */
public final class Regex {
    private final String text;
    private volatile @Nullable Pattern compiled;

    public Regex(String text) {
        this.text = text;
    }

    /** For a pattern that the program has computed. */
    @Support
    public static Regex of(Context context, String text) {
        Computed known = context.findPart(Computed.class);
        return (known != null ? known : context.addPart(Computed.class, new Computed())).get(text);
    }

    /** Why the text is no pattern; null if it is one. */
    public static @Nullable String faultOf(String text) {
        try {
            Pattern unused = compile(text);
            return null;
        } catch (PatternSyntaxException invalid) {
            return explain(invalid);
        }
    }

    /** Raises in the name of {@code builtin} if the pattern is not valid. */
    Pattern pattern(String builtin) {
        Pattern pattern = compiled;
        if (pattern == null) {
            try {
                pattern = compile(text);
            } catch (PatternSyntaxException invalid) {
                throw refusal(builtin, explain(invalid));
            }
            compiled = pattern;
        }
        return pattern;
    }

    BasilError refusal(String builtin, String reason) {
        return new BasilError(builtin + " cannot use the pattern " + Values.quote(text) + ": " + reason);
    }

    /** The flag only makes {@code (?i)} hold for the letters beyond ASCII. */
    private static Pattern compile(String text) {
        return Pattern.compile(text, Pattern.UNICODE_CASE);
    }

    private static String explain(PatternSyntaxException invalid) {
        String description = invalid.getDescription();
        String pattern = invalid.getPattern();
        // Java 17 calls a backslash at the end an internal error.
        String cause = description.equals("Unexpected internal error")
                ? "a backslash that escapes nothing"
                : Character.toLowerCase(description.charAt(0)) + description.substring(1);
        if (invalid.getIndex() >= pattern.codePointCount(0, pattern.length())) {
            return cause + " at its end";
        }
        return cause + " near character " + (Math.max(invalid.getIndex(), 0) + 1);
    }

    private static final class Computed extends Recent<Regex> {
        @Override
        protected Regex make(String text) {
            return new Regex(text);
        }
    }
}
