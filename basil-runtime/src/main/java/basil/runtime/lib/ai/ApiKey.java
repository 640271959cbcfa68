package basil.runtime.lib.ai;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.BitSet;
import java.util.regex.Pattern;

/** The key, which may be absent. It leaves this class only as a request's header. */
final class ApiKey {
    private static final String HIDDEN = "[key]";

    /** So many characters of the key in a row are no coincidence. */
    private static final int TELLING_LENGTH = 12;

    /** How OpenAI quotes a wrong key: both its ends, around stars. */
    private static final Pattern STARRED = Pattern.compile("(?<![\\w-])[\\w-]++\\*{3,}+[\\w-]++");

    private final String secret;

    /** A key that was read from a file often brings its line end along. */
    ApiKey(String variable) {
        secret = variable.strip();
    }

    boolean isAbsent() {
        return secret.isEmpty();
    }

    void sign(HttpRequest.Builder request) throws IOException {
        // The client's own complaint would quote the header.
        if (!secret.matches("[!-~]*")) {
            throw new IOException("OPENAI_API_KEY holds a blank, a control character or one that is not ASCII");
        } else if (!isAbsent()) {
            request.header("Authorization", "Bearer " + secret);
        }
    }

    /** Takes out the key and any telling part of it, since a server may echo it shortened or escaped. */
    String hideIn(String message) {
        if (isAbsent()) {
            return message;
        }
        String text = STARRED.matcher(message).replaceAll(HIDDEN);
        // A local server's key may be a single letter, which other words contain.
        return secret.length() < TELLING_LENGTH
                ? text.replaceAll("(?<!\\p{Alnum})" + Pattern.quote(secret) + "(?!\\p{Alnum})", HIDDEN)
                : withoutParts(text);
    }

    private String withoutParts(String text) {
        BitSet telling = new BitSet();
        for (int start = 0; start + TELLING_LENGTH <= text.length(); start++) {
            if (secret.contains(text.substring(start, start + TELLING_LENGTH))) {
                telling.set(start, start + TELLING_LENGTH);
            }
        }
        StringBuilder rest = new StringBuilder();
        int from = 0;
        for (int part = telling.nextSetBit(0); part >= 0; part = telling.nextSetBit(from)) {
            rest.append(text, from, part).append(HIDDEN);
            from = telling.nextClearBit(part);
        }
        return rest.append(text, from, text.length()).toString();
    }
}
