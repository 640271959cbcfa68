package basil.runtime.lib.ai;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The model of test mode, whose answers depend on nothing but the text. */
final class TestModel implements Model {
    private static final int PIECES = 3;
    private static final int DIMENSIONS = 16;

    @Override
    public Answer chat(String prompt) {
        return new Answer("[[TEST]] " + HexFormat.of().formatHex(digest(prompt), 0, 4), false);
    }

    @Override
    public Answer stream(String prompt, Consumer<String> listener) {
        Answer answer = chat(prompt);
        int length = answer.text().length();
        for (int i = 0; i < PIECES; i++) {
            listener.accept(answer.text().substring(length * i / PIECES, length * (i + 1) / PIECES));
        }
        return answer;
    }

    @Override
    public double[] embed(String text) {
        byte[] digest = digest(text);
        return IntStream.range(0, DIMENSIONS)
                .mapToDouble(i -> (Byte.toUnsignedInt(digest[i]) - 128) / 128.0)
                .toArray();
    }

    @Override
    public boolean flags(String text) {
        return text.contains("FLAG_ME");
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-1").digest(text.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-1", e);
        }
    }
}
