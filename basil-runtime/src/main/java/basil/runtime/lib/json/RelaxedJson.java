package basil.runtime.lib.json;

import com.google.gson.Strictness;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON as one types it inside a Basil string: with bare keys, single quotes, raw line ends and trailing commas. */
public final class RelaxedJson {
    /** Strings are matched too, so that the commas inside them are passed over. */
    private static final Pattern STRING_OR_TRAILING_COMMA =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|,(?=\\s*+[}\\]])", Pattern.DOTALL);

    private RelaxedJson() {}

    /** Gives what {@code JSON_DECODE@} would. Malformed text raises the {@code complaint}, then where and why. */
    public static @Nullable Object decode(String complaint, String text) {
        // Gson allows all but the commas. A blank in their place keeps the columns in its messages right.
        String blanked = STRING_OR_TRAILING_COMMA
                .matcher(text)
                .replaceAll(found -> found.group().equals(",") ? " " : Matcher.quoteReplacement(found.group()));
        return JsonText.read(complaint, blanked, Strictness.LENIENT, in -> Optional.ofNullable(Decoder.decode(in)))
                .orElse(null);
    }
}
