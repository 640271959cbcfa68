package basil.runtime.lib.files;

import basil.runtime.host.InputBuffer;
import basil.runtime.host.TextDecoding;
import basil.runtime.host.TextEncoding;
import java.io.CharConversionException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Reads text in a named encoding, by the rules of {@link InputBuffer}. It takes only the bytes of the characters that it
 * hands out, so the position in the file stays exact. A read that meets an invalid byte is finished before it fails.
 */
final class TextReader {
    private final ByteBuffer bytes = ByteBuffer.allocate(16);
    private final CharBuffer characters = CharBuffer.allocate(8).flip();
    private TextEncoding encoding;
    private CharsetDecoder decoder;
    private byte[] lineFeed = {};
    private byte[] endMark = {};
    private boolean isAtStart = true;

    /** The number of the line being read; 0 if a move has made it unknown. */
    private long line = 1;

    private char previous;
    private @Nullable CharConversionException fault;

    TextReader(TextEncoding encoding) {
        this.encoding = encoding;
        this.decoder = adopt(encoding);
    }

    /** Says that the file's position has changed by other means than reading. */
    void moved(boolean toStart) {
        isAtStart = toStart;
        line = toStart ? 1 : 0;
        previous = 0;
        characters.limit(0);
        decoder.reset();
    }

    boolean atEnd(InputBuffer input) {
        if (isAtStart && input.peekByte(0) >= 0) {
            isAtStart = false;
            decoder = adopt(encoding.orMarkedBy(input::peekByte));
            skip(input, encoding.mark());
        }
        if (characters.hasRemaining()) {
            return false;
        }
        int first = input.peekByte(0);
        return first < 0
                || (first == endMark[0]
                        && TextEncoding.startsWith(input::peekByte, endMark)
                        && input.peekByte(endMark.length) < 0);
    }

    String readLine(InputBuffer input) throws CharConversionException {
        StringBuilder text = new StringBuilder();
        int c = next(input);
        for (; c >= 0 && c != '\n' && c != '\r'; c = next(input)) {
            text.append((char) c);
        }
        if (c == '\r') {
            skip(input, lineFeed);
            previous = '\n';
        }
        return checked(text);
    }

    String read(InputBuffer input, long count) throws CharConversionException {
        StringBuilder text = new StringBuilder();
        for (long left = count; left > 0; ) {
            int c = next(input);
            if (c < 0) {
                break;
            }
            text.append((char) c);
            left -= Character.isHighSurrogate((char) c) ? 0 : 1;
        }
        return checked(text);
    }

    private CharsetDecoder adopt(TextEncoding actual) {
        encoding = actual;
        lineFeed = "\n".getBytes(actual.charset());
        endMark = String.valueOf(TextDecoding.END_MARK).getBytes(actual.charset());
        return actual.charset().newDecoder();
    }

    private static void skip(InputBuffer input, byte[] expected) {
        if (TextEncoding.startsWith(input::peekByte, expected)) {
            for (int i = 0; i < expected.length; i++) {
                input.readByte();
            }
        }
    }

    private String checked(StringBuilder text) throws CharConversionException {
        CharConversionException met = fault;
        fault = null;
        if (met != null) {
            throw met;
        }
        return text.toString();
    }

    /** -1 at the end. */
    private int next(InputBuffer input) {
        while (!characters.hasRemaining()) {
            if (atEnd(input)) {
                return -1;
            }
            decodeOne(input);
        }
        char c = characters.get();
        line += line > 0 && (c == '\r' || (c == '\n' && previous != '\r')) ? 1 : 0;
        previous = c;
        return c;
    }

    /** Offers the decoder one more byte at a time, until it takes some or refuses them. */
    private void decodeOne(InputBuffer input) {
        characters.clear();
        int taken = 0;
        for (int offered = 0; taken == 0; offered++) {
            int code = input.peekByte(offered);
            CoderResult result = code < 0
                    ? CoderResult.malformedForLength(offered)
                    : decoder.decode(
                            bytes.limit(offered + 1).put(offered, (byte) code).rewind(), characters, false);
            taken = result.isError() ? result.length() : bytes.position();
            if (result.isError() && fault == null) {
                fault = encoding.invalid(line > 0 ? "line " + line : "the text", bytes.get(0));
            }
        }
        for (; taken > 0; taken--) {
            input.readByte();
        }
        characters.flip();
    }
}
