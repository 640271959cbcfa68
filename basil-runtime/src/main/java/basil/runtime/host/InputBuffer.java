package basil.runtime.host;

import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads lines and characters from a device, and knows at every moment how many bytes it has not yet handed out.
 * Text follows {@link TextDecoding}; with no byte-order mark, it is judged by what has been fetched so far.
 */
public abstract class InputBuffer {
    private static final int CAPACITY = 1 << 14;
    private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

    /** How far a file is searched for a sign of its encoding. */
    private static final int MOST_LOOK_AHEAD = 1 << 20;

    private static final char END_MARK = TextDecoding.END_MARK;

    private enum Encoding {
        BINARY,
        UNMARKED,
        UTF_8,
        UTF_16BE,
        UTF_16LE
    }

    private byte[] bytes = new byte[CAPACITY];
    private int next;
    private int end;
    private Encoding encoding;
    private boolean atStart = true;
    private final EncodingGuess guess = new EncodingGuess();
    private boolean hasLookedAhead;

    /** Whether the last fetch met the end. */
    private boolean isDrained;

    /** In binary, each byte is one character. */
    protected InputBuffer(boolean binary) {
        encoding = binary ? Encoding.BINARY : Encoding.UNMARKED;
    }

    /** Waits for at least one byte and returns how many came, or -1 at the end. */
    protected abstract int fetch(byte[] target, int offset, int length) throws IOException;

    /** What the program gets when {@link #fetch} fails. */
    protected abstract RuntimeException failure(IOException cause);

    /** Whether {@link #fetch} never has to wait, and what it gives is not kept from another reader. */
    protected boolean canLookAhead() {
        return false;
    }

    /** The number of bytes fetched and not yet read. */
    public final int unread() {
        return end - next;
    }

    /** Forgets the unread bytes, because the device has moved, perhaps back to its start. */
    public final void discard(boolean nowAtStart) {
        guess.shift(end);
        isDrained = false;
        next = 0;
        end = 0;
        atStart = nowAtStart;
    }

    /** Reads the byte-order mark now, before the device moves away from its start. */
    public final void findEncoding() {
        if (atStart && encoding != Encoding.BINARY && ensure(1)) {
            readMark();
        }
        atStart = false;
    }

    public final boolean atEnd() {
        if (atStart) {
            if (!ensure(1)) {
                return true;
            }
            findEncoding();
        }
        return (next == end && !ensure(1)) || (bytes[next] <= END_MARK && isAtEndMark());
    }

    /** Whether all that is left of a text is the Ctrl-Z with which DOS ends it. */
    private boolean isAtEndMark() {
        if (isUtf16()) {
            return (bytes[next] == END_MARK || bytes[next] == 0) && ensure(2) && unit() == END_MARK && !ensure(3);
        }
        return bytes[next] == END_MARK && encoding != Encoding.BINARY && !ensure(2);
    }

    /** The next line without its LF, CR LF or, in text, lone CR; empty at the end. */
    public final String readLine() {
        if (atEnd()) {
            return "";
        } else if (isUtf16()) {
            return readUtf16Line();
        }
        int length = 0;
        int seen = 0;
        int otherBreak = encoding == Encoding.BINARY ? '\n' : '\r';
        do {
            byte[] buffer = bytes;
            int limit = end;
            int i = next + length;
            while (i < limit && (buffer[i] > '\r' || (buffer[i] != '\n' && buffer[i] != otherBreak))) {
                seen |= buffer[i++];
            }
            length = i - next;
        } while (length == unread() && ensure(length + 1));
        if (seen < 0 && encoding == Encoding.UNMARKED) {
            weigh();
        }
        boolean isLast = length == unread();
        boolean isPair = !isLast && peek(length) == '\r' && ensure(length + 2) && peek(length + 1) == '\n';
        int from = next;
        int to = from + length;
        next = isLast ? to : to + (isPair ? 2 : 1);
        int dropped = encoding == Encoding.BINARY ? '\r' : isLast ? END_MARK : '\n';
        return decode(from, to > from && bytes[to - 1] == dropped ? to - 1 : to, seen >= 0);
    }

    /** Up to {@code count} characters. */
    public final String read(long count) {
        if (count <= 0 || atEnd()) {
            return "";
        } else if (count <= unread() && (encoding == Encoding.BINARY || isAscii((int) count))) {
            next += (int) count;
            return decode(next - (int) count, next, true);
        }
        StringBuilder text = new StringBuilder();
        for (long left = count; left > 0 && !atEnd(); left--) {
            text.appendCodePoint(readCodePoint());
        }
        return text.toString();
    }

    /** The next character, or -1 at the end. */
    public final int readCodePoint() {
        if (atEnd()) {
            return -1;
        } else if (isUtf16()) {
            return readUtf16();
        }
        return bytes[next] >= 0 || encoding == Encoding.BINARY ? bytes[next++] & 0xFF : readUtf8();
    }

    /** The next byte, whatever the encoding, or -1 at the end. */
    public final int readByte() {
        return next < end || ensure(1) ? bytes[next++] & 0xFF : -1;
    }

    /** A byte that lies ahead, counted from 0, or -1 past the end. */
    public final int peekByte(int ahead) {
        return ahead < unread() || ensure(ahead + 1) ? peek(ahead) : -1;
    }

    /** An unread byte, counted from 0. */
    protected final int peek(int ahead) {
        return bytes[next + ahead] & 0xFF;
    }

    protected final void skip(int count) {
        next += count;
    }

    /** Takes some of the unread bytes out from among the others. */
    protected final void cut(int from, int to) {
        System.arraycopy(bytes, next, bytes, next + to - from, from);
        next += to - from;
    }

    /** Fetches until {@code count} bytes are unread. False if the input ends first. */
    protected final boolean ensure(int count) {
        while (end - next < count) {
            makeRoom();
            try {
                int fetched = fetch(bytes, end, Math.min(CAPACITY, bytes.length - end));
                isDrained = fetched < 0;
                if (isDrained) {
                    return false;
                }
                end += fetched;
            } catch (IOException e) {
                throw failure(e);
            }
        }
        return true;
    }

    private void makeRoom() {
        if (next > 0) {
            System.arraycopy(bytes, next, bytes, 0, end - next);
            guess.shift(next);
            end -= next;
            next = 0;
        } else if (end == MAX_CAPACITY) {
            throw new BasilError("The line is too long to read");
        } else if (end == bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_CAPACITY, 2L * end));
        }
    }

    /** Skips a byte-order mark. It waits for more only if one may have begun. */
    private void readMark() {
        encoding = Encoding.UNMARKED;
        if (peek(0) == 0xEF && ensure(3) && TextDecoding.hasUtf8Mark(bytes, next, end)) {
            encoding = Encoding.UTF_8;
            next += 3;
        } else if (peek(0) >= 0xFE && ensure(2) && TextDecoding.hasUtf16Mark(bytes, next, end)) {
            encoding = peek(0) == 0xFE ? Encoding.UTF_16BE : Encoding.UTF_16LE;
            next += 2;
        }
    }

    private boolean isUtf16() {
        return encoding == Encoding.UTF_16BE || encoding == Encoding.UTF_16LE;
    }

    private boolean isAscii(int count) {
        int seen = 0;
        for (int i = next; i < next + count; i++) {
            seen |= bytes[i];
        }
        return seen >= 0 && !isUtf16();
    }

    private String decode(int from, int to, boolean bytesAreCharacters) {
        if (!bytesAreCharacters && encoding == Encoding.UNMARKED) {
            return TextDecoding.line(bytes, from, to, guess.isUtf8());
        }
        boolean isLatin1 = bytesAreCharacters || encoding == Encoding.BINARY;
        Charset charset = isLatin1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
        return new String(bytes, from, to - from, charset);
    }

    private int readUtf8() {
        int lead = peek(0);
        int announced = Utf8Evidence.announcedLength(lead);
        int arrived = 1;
        while (arrived < announced && ensure(arrived + 1) && Utf8Evidence.isContinuation(peek(arrived))) {
            arrived++;
        }
        boolean isUtf8 = encoding == Encoding.UTF_8 || isInUtf8();
        int length = isUtf8 ? Utf8Evidence.sequenceLength(bytes, next, end) : 0;
        if (length > 0) {
            next += length;
            return TextDecoding.codePoint(bytes, next - length, length);
        }
        next++;
        return encoding == Encoding.UNMARKED ? TextDecoding.windows1252(lead) : 0xFFFD;
    }

    /** Whether a valid sequence at the next byte is meant as UTF-8, in text without a mark. */
    public final boolean isInUtf8() {
        weigh();
        return guess.isUtf8() || guess.isUtf8Line(bytes, next, end);
    }

    private void weigh() {
        guess.weigh(bytes, end, isDrained);
        if (!hasLookedAhead && canLookAhead()) {
            hasLookedAhead = true;
            while (guess.isInDoubt() && !isDrained && unread() < MOST_LOOK_AHEAD) {
                ensure(unread() + 1);
                guess.weigh(bytes, end, isDrained);
            }
        }
    }

    private String readUtf16Line() {
        StringBuilder line = new StringBuilder();
        int c = readCodePoint();
        for (; c >= 0 && c != '\n' && c != '\r'; c = readCodePoint()) {
            line.appendCodePoint(c);
        }
        next += c == '\r' && ensure(2) && unit() == '\n' ? 2 : 0;
        return line.toString();
    }

    private int readUtf16() {
        if (!ensure(2)) {
            next = end;
            return 0xFFFD;
        }
        char first = unit();
        next += 2;
        if (Character.isHighSurrogate(first) && ensure(2) && Character.isLowSurrogate(unit())) {
            char second = unit();
            next += 2;
            return Character.toCodePoint(first, second);
        }
        return Character.isSurrogate(first) ? 0xFFFD : first;
    }

    private char unit() {
        return (char) (encoding == Encoding.UTF_16BE ? (peek(0) << 8) | peek(1) : (peek(1) << 8) | peek(0));
    }
}
