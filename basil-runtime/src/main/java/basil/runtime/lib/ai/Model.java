package basil.runtime.lib.ai;

import java.io.IOException;
import java.util.function.Consumer;

/** What answers a call. */
interface Model {
    record Answer(String text, boolean isCutShort) {}

    Answer chat(String prompt) throws IOException;

    /** The listener gets the text in pieces, as they come. */
    Answer stream(String prompt, Consumer<String> listener) throws IOException;

    double[] embed(String text) throws IOException;

    boolean flags(String text) throws IOException;
}
