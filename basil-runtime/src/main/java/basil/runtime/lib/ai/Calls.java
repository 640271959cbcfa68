package basil.runtime.lib.ai;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.LastFailure;
import java.io.IOException;

/** Gives each of a run's calls its model, and keeps the last error. Every message is made here. */
final class Calls {
    private static final int LONGEST_REASON = 500;

    interface Call<T> {
        T to(Model model) throws IOException;
    }

    private final Context context;
    private String lastError = "";

    private Calls(Context context) {
        this.context = context;
    }

    static Calls of(Context context) {
        return context.part(Calls.class, () -> new Calls(context));
    }

    String lastError() {
        return lastError;
    }

    <T> T make(String builtin, String options, Call<T> call, T onFailure) {
        lastError = "";
        LastFailure.note(context, "");
        Environment environment = Environment.of(context);
        ApiKey key = new ApiKey(environment.get("OPENAI_API_KEY"));
        try {
            Options chosen = Options.parse(options);
            return call.to(
                    environment.get("TEST_MODE").equals("1")
                            ? new TestModel()
                            : new RemoteModel(Service.at(environment.get("OPENAI_BASE_URL"), key, context), chosen));
        } catch (IOException e) {
            // The key goes first: a shortened message might end in a part of it too small to recognise.
            String reason = oneShortLine(key.hideIn(String.valueOf(e.getMessage())));
            lastError = builtin + ": " + reason;
            LastFailure.note(context, reason);
            return onFailure;
        }
    }

    String reply(String builtin, String options, Call<Model.Answer> call) {
        Model.Answer answer = make(builtin, options, call, new Model.Answer("", false));
        if (answer.isCutShort()) {
            lastError = builtin + ": the reply was cut short at the token limit";
        }
        return answer.text();
    }

    /** A reason may quote the server, whose control characters must reach no terminal or log. */
    private static String oneShortLine(String reason) {
        String line = reason.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.codePointCount(0, line.length()) <= LONGEST_REASON
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_REASON)) + "...";
    }
}
