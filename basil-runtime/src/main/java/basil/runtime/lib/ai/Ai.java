package basil.runtime.lib.ai;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Fallible;
import basil.runtime.host.Context;
import basil.runtime.value.FloatArray;

/** The built-ins for AI. */
public final class Ai {
    private Ai() {}

    /**
     * Sends a prompt to the model and gives its reply. On failure, which includes a refusal and an empty reply, it gives
     * {@code ""} and {@code AI.LAST_ERROR$} has the reason. A reply that the token limit cut short is given as far as it
     * goes, and {@code AI.LAST_ERROR$} says so.
     *
     * <p>The service is at {@code OPENAI_BASE_URL}, or else is OpenAI's, and its key is {@code OPENAI_API_KEY}. The
     * options are a JSON object whose keys need no quotes: {@code model}, {@code system}, {@code temperature},
     * {@code top_p}, {@code max_tokens}, {@code stop} and {@code timeout_ms}.
     *
     * <p>With {@code TEST_MODE=1} nothing is sent, and the reply is {@code [[TEST]]} and the first 8 hex digits of the
     * prompt's SHA-1.
     *
     * <pre>{@code
     * SETENV TEST_MODE = "1"
     * PRINTLN AI.CHAT$("abc", "{ system: 'Be brief', max_tokens: 50 }")
     * --- out
     * [[TEST]] a9993e36
     * }</pre>
     */
    @Builtin("AI.CHAT$")
    @Fallible
    public static String chat(Context context, String prompt) {
        return chat(context, prompt, "");
    }

    @Builtin("AI.CHAT$")
    @Fallible
    public static String chat(Context context, String prompt, String options) {
        return Calls.of(context).reply("AI.CHAT$", options, model -> model.chat(prompt));
    }

    /**
     * Like {@code AI.CHAT$}, but also prints the reply piece by piece as it arrives, with no line end after it. If the
     * stream breaks off or stalls, what was printed stays, the result is {@code ""} and {@code AI.LAST_ERROR$} has the
     * reason.
     *
     * <pre>{@code
     * SETENV TEST_MODE = "1"
     * reply$ = AI.STREAM("abc")
     * PRINTLN " has " + LEN(reply$) + " characters"
     * --- out
     * [[TEST]] a9993e36 has 17 characters
     * }</pre>
     */
    @Builtin("AI.STREAM")
    @Fallible
    public static String stream(Context context, String prompt) {
        return stream(context, prompt, "");
    }

    @Builtin("AI.STREAM")
    @Fallible
    public static String stream(Context context, String prompt, String options) {
        return Calls.of(context)
                .reply(
                        "AI.STREAM",
                        options,
                        model -> model.stream(prompt, piece -> {
                            context.console().print(piece);
                            context.console().flush();
                        }));
    }

    /**
     * The embedding of a text, indexed from 0. On failure the array is empty and {@code AI.LAST_ERROR$} has the reason.
     * The options are {@code model} and {@code timeout_ms}.
     *
     * <p>With {@code TEST_MODE=1} it has 16 elements, each a byte of the text's SHA-1, less 128 and divided by 128.
     *
     * <pre>{@code
     * SETENV TEST_MODE = "1"
     * vector = AI.EMBED("abc")
     * PRINTLN LEN(vector)
     * PRINTLN vector(0)
     * --- out
     * 16
     * 0.3203125
     * }</pre>
     */
    @Builtin("AI.EMBED")
    @Fallible
    public static FloatArray embed(Context context, String text) {
        return embed(context, text, "");
    }

    @Builtin("AI.EMBED")
    @Fallible
    public static FloatArray embed(Context context, String text, String options) {
        double[] vector = Calls.of(context).make("AI.EMBED", options, model -> model.embed(text), new double[0]);
        return new FloatArray(new double[][] {vector}, vector.length);
    }

    /**
     * Gives 1 if the service flags the text as harmful, and 0 if not. A failure gives 1 too, so that nothing passes
     * unchecked, and {@code AI.LAST_ERROR$} has the reason. The options are {@code model} and {@code timeout_ms}.
     *
     * <p>With {@code TEST_MODE=1} a text is flagged if it contains {@code FLAG_ME}.
     *
     * <pre>{@code
     * SETENV TEST_MODE = "1"
     * PRINTLN AI.MODERATE%("sweet basil")
     * PRINTLN AI.MODERATE%("FLAG_ME, please")
     * --- out
     * 0
     * 1
     * }</pre>
     */
    @Builtin("AI.MODERATE%")
    @Fallible
    public static long moderate(Context context, String text) {
        return moderate(context, text, "");
    }

    @Builtin("AI.MODERATE%")
    @Fallible
    public static long moderate(Context context, String text, String options) {
        return Calls.of(context).make("AI.MODERATE%", options, model -> model.flags(text) ? 1 : 0, 1);
    }

    /**
     * What went wrong in the latest AI call, or {@code ""} if nothing did. It never holds the key.
     *
     * <pre>{@code
     * IF AI.CHAT$("Hello", "{ temperature: 9 }") = "" THEN PRINTLN AI.LAST_ERROR$
     * --- out
     * AI.CHAT$: the option temperature must be a number from 0 to 2
     * }</pre>
     */
    @Builtin("AI.LAST_ERROR$")
    public static String lastError(Context context) {
        return Calls.of(context).lastError();
    }
}
