package basil.runtime.lib.json;

import basil.runtime.value.BasilError;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes whole JSON texts. What is public here keeps strictly to RFC 8259. */
public final class JsonText {
    static final int DEEPEST = 512;

    /** Gson gives a position only inside its messages. */
    private static final Pattern LOCATED = Pattern.compile("(.*?) at line (\\d+) column (\\d+) path ", Pattern.DOTALL);

    /** Takes one value from a reader. */
    public interface Reading<T> {
        T from(JsonReader in) throws IOException;
    }

    /** Gives one value to a writer. */
    public interface Writing {
        void to(JsonWriter out) throws IOException;
    }

    private JsonText() {}

    /** Raises in the name of {@code builtin} unless the text is one well-formed value. */
    public static <T> T read(String builtin, String text, Reading<T> reading) {
        return read(builtin + " cannot read the JSON", text, Strictness.STRICT, reading);
    }

    /** The message for malformed text is the {@code complaint}, then where and why. */
    static <T> T read(String complaint, String text, Strictness strictness, Reading<T> reading) {
        JsonReader in = new JsonReader(new StringReader(text));
        in.setStrictness(strictness);
        in.setNestingLimit(DEEPEST);
        try {
            T value = reading.from(in);
            // A strict reader fails here if anything but white space follows.
            in.setStrictness(Strictness.STRICT);
            JsonToken unused = in.peek();
            return value;
        } catch (IOException e) {
            throw new BasilError(complaint + explain(e));
        }
    }

    public static String write(Writing writing) {
        StringWriter text = new StringWriter();
        try {
            writing.to(new JsonWriter(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The reader's next value without white space. Numbers keep their spelling, so none is rounded. */
    public static String compact(JsonReader in) throws IOException {
        return indented(in, "");
    }

    /** The same with each member on a line of its own, unless the indent is empty. */
    static String indented(JsonReader in, String indent) throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter out = new JsonWriter(text);
        out.setIndent(indent);
        int depth = 0;
        do {
            JsonToken token = in.peek();
            copyToken(token, in, out);
            depth += token == JsonToken.BEGIN_ARRAY || token == JsonToken.BEGIN_OBJECT ? 1 : 0;
            depth -= token == JsonToken.END_ARRAY || token == JsonToken.END_OBJECT ? 1 : 0;
        } while (depth > 0);
        return text.toString();
    }

    private static void copyToken(JsonToken token, JsonReader in, JsonWriter out) throws IOException {
        switch (token) {
            case BEGIN_ARRAY -> {
                in.beginArray();
                out.beginArray();
            }
            case END_ARRAY -> {
                in.endArray();
                out.endArray();
            }
            case BEGIN_OBJECT -> {
                in.beginObject();
                out.beginObject();
            }
            case END_OBJECT -> {
                in.endObject();
                out.endObject();
            }
            case NULL -> {
                in.nextNull();
                out.nullValue();
            }
            case NAME -> out.name(in.nextName());
            case STRING -> out.value(in.nextString());
            case NUMBER -> out.jsonValue(in.nextString());
            case BOOLEAN -> out.value(in.nextBoolean());
            case END_DOCUMENT -> throw new EOFException();
        }
    }

    private static String explain(IOException fault) {
        Matcher located = LOCATED.matcher(String.valueOf(fault.getMessage()));
        if (!located.lookingAt()) {
            return ": it is malformed";
        }
        String reason = located.group(1);
        if (fault instanceof EOFException) {
            reason = "it ends too soon";
        } else if (reason.startsWith("Nesting limit")) {
            reason = "it is nested more than " + DEEPEST + " deep";
        } else if (reason.contains("setStrictness")) {
            reason = "unexpected text";
        } else {
            reason = reason.substring(0, 1).toLowerCase(Locale.ROOT)
                    + reason.substring(1).replace(" in strict mode", "");
        }
        return " at line " + located.group(2) + ", near column " + located.group(3) + ": " + reason;
    }
}
