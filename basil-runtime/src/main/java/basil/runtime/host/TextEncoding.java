package basil.runtime.host;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An encoding that the user has named. Nothing is replaced or dropped: what does not fit is a fault, whose message is a
 * reason as {@link FileFaults} gives them.
 *
 * @param name as the user wrote it
 * @param charset one that neither writes nor skips a byte-order mark by itself
 * @param isMarked whether a new file starts with such a mark
 */
public record TextEncoding(String name, Charset charset, boolean isMarked) {
    public static final String MARK = "\uFEFF";

    /** The mark of UTF-16LE is the start of that of UTF-32LE, which therefore comes first. */
    private static final List<Charset> UNICODE =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    /** Null if there is no such encoding. */
    public static @Nullable TextEncoding named(String name) {
        String plain = name.strip().replaceFirst("(?i)[-_](BOM|SIG)$", "");
        Charset charset = charsetNamed(plain);
        if (charset == null || !charset.canEncode()) {
            return null;
        }
        String own = charset.name().replaceFirst("(?i)^x-(UTF-.*)-BOM$", "$1");
        boolean hasNoByteOrder = own.equals("UTF-16") || own.equals("UTF-32");
        Charset exact = Charset.forName(hasNoByteOrder ? own + "LE" : own);
        boolean isMarked = !exact.equals(charset) || !plain.equals(name.strip());
        return isMarked && !UNICODE.contains(exact) ? null : new TextEncoding(name, exact, isMarked);
    }

    /** Why a name was refused. */
    public static String unknown(String name) {
        return "there is no encoding \"" + name + "\"; some are UTF-8, UTF-16, Windows-1252, ISO-8859-1 and CP437";
    }

    private static @Nullable Charset charsetNamed(String name) {
        for (String spelling : List.of(name, name.replaceAll("[-_ ]", ""), name.replaceAll("[_ ]", "-"))) {
            if (spelling.matches("\\p{Alnum}[-+.:\\w]*") && Charset.isSupported(spelling)) {
                return Charset.forName(spelling);
            }
        }
        return null;
    }

    /**
     * The encoding of an existing file: that of its byte-order mark, or else this one. {@code start} gives the file's
     * bytes by their offsets, and -1 past its end.
     */
    public TextEncoding orMarkedBy(IntUnaryOperator start) {
        for (Charset marked : UNICODE) {
            if (startsWith(start, MARK.getBytes(marked))) {
                return marked.equals(charset) ? this : new TextEncoding(marked.name(), marked, true);
            }
        }
        return this;
    }

    public TextEncoding orMarkedBy(byte[] start) {
        return orMarkedBy(offset -> offset < start.length ? start[offset] & 0xFF : -1);
    }

    /** It asks for no byte beyond the first that differs, since a device might wait for it. */
    public static boolean startsWith(IntUnaryOperator bytes, byte[] prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (bytes.applyAsInt(i) != (prefix[i] & 0xFF)) {
                return false;
            }
        }
        return true;
    }

    /** The bytes of the byte-order mark; none if the encoding has no such thing. */
    public byte[] mark() {
        return UNICODE.contains(charset) ? MARK.getBytes(charset) : new byte[0];
    }

    /** A whole file, without the marks at its start and its end. */
    public String decode(byte[] bytes) throws CharConversionException {
        TextEncoding actual = orMarkedBy(bytes);
        CharsetDecoder decoder = actual.charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            String text = decoder.decode(in).toString();
            return TextDecoding.withoutEndMark(text.startsWith(MARK) ? text.substring(1) : text);
        } catch (CharacterCodingException invalid) {
            String before = TextDecoding.withLineFeeds(new String(bytes, 0, in.position(), actual.charset));
            long line = 1 + before.chars().filter(c -> c == '\n').count();
            throw actual.invalid("line " + line, bytes[Math.min(in.position(), bytes.length - 1)]);
        }
    }

    /** The fault of a byte that starts no character; {@code place} reads like "line 3". */
    public CharConversionException invalid(String place, byte code) {
        return new CharConversionException(String.format(
                Locale.ROOT, "%s has the byte 0x%02X, which is not valid there in %s", place, code, name));
    }

    /** With {@code startsFile}, the text gets the byte-order mark that is due. */
    public byte[] encode(String text, boolean startsFile) throws CharConversionException {
        CharBuffer in = CharBuffer.wrap(startsFile && isMarked && !text.startsWith(MARK) ? MARK + text : text);
        try {
            ByteBuffer encoded = charset.newEncoder().encode(in);
            byte[] bytes = new byte[encoded.remaining()];
            encoded.get(bytes);
            return bytes;
        } catch (CharacterCodingException unfit) {
            int character = Character.codePointAt(in, 0);
            int number = Character.codePointCount(text, 0, text.length() - in.remaining()) + 1;
            String shown = Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE
                    ? ""
                    : "\"" + Character.toString(character) + "\", ";
            throw new CharConversionException(String.format(
                    Locale.ROOT, "character %d of the text (%sU+%04X) is not in %s", number, shown, character, name));
        }
    }
}
