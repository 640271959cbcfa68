package basil.runtime.dialect.smallbasic.files;

import basil.runtime.host.InputBuffer;
import basil.runtime.host.TextDecoding;
import basil.runtime.lib.files.FileMode;
import basil.runtime.lib.files.OpenFile;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.Path;

/**
 * An open file under SmallBASIC's rules. Its text is not {@link InputBuffer}'s: a UTF-8 mark and a last Ctrl-Z count as
 * characters, and amid UTF-8, overlong forms and lone surrogates are taken as they are.
 */
final class Channel extends OpenFile {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private boolean isBegun;
    private boolean isUtf16;
    private boolean isBigEndian;

    Channel(String name, FileMode mode, Path file) throws IOException {
        super(name, mode, file);
    }

    boolean atEnd() {
        return input == null || peek(0) < 0;
    }

    int readByte() {
        int next = reader().readByte();
        if (next < 0) {
            throw new BasilError("Cannot read \"" + path + "\": its end has been reached");
        }
        return next;
    }

    void write(byte... bytes) {
        if (output == null) {
            throw new BasilError("Cannot write \"" + path + "\": it is open for input");
        }
        for (byte each : bytes) {
            output.appendByte(each);
        }
    }

    /** The system is asked, so a device has a position too, and a file that is appended to stands at its end. */
    @Override
    protected long position() {
        try {
            return channel.position() + lead();
        } catch (IOException fault) {
            throw failure("seek", fault);
        }
    }

    @Override
    protected void seek(long position) {
        if (position < 0) {
            throw new BasilError("SEEK cannot go to the position " + position);
        } else if (input != null) {
            input.discard(false);
        }
        flush();
        try {
            channel.position(position);
        } catch (IOException fault) {
            throw failure("seek", fault);
        }
    }

    /** Any step but closing counts as reading or writing. */
    @Override
    protected BasilError failure(String verb, IOException fault) {
        return Disk.failure(verb.equals("close") ? verb : input != null ? "read" : "write", path, fault);
    }

    /** -1 at the end. */
    int readCharacter() {
        if (!isBegun) {
            begin();
        }
        if (peek(isUtf16 ? 1 : 0) < 0) {
            return peek(0) < 0 ? -1 : readByte();
        } else if (!isUtf16) {
            return readUtf8();
        }
        char first = readUnit();
        return Character.isSurrogatePair(first, (char) peekUnit()) ? Character.toCodePoint(first, readUnit()) : first;
    }

    /** Reads past the end of the line, or past a delimiter outside quotes if that comes first. */
    String readUpTo(String delimiter) {
        StringBuilder text = new StringBuilder();
        boolean isQuoted = false;
        int c = readCharacter();
        for (; c >= 0 && c != '\n' && c != '\r'; c = readCharacter()) {
            if (c == '"' && !delimiter.isEmpty()) {
                isQuoted = !isQuoted;
            } else if (c != BYTE_ORDER_MARK && (c != TextDecoding.END_MARK || peek(0) >= 0)) {
                int start = text.appendCodePoint(c).length() - delimiter.length();
                if (!delimiter.isEmpty() && !isQuoted && start >= 0 && text.indexOf(delimiter, start) >= 0) {
                    return text.substring(0, start);
                }
            }
        }
        if (c == '\r' && peekUnit() == '\n') {
            readCharacter();
        }
        if (peekUnit() == TextDecoding.END_MARK && peek(isUtf16 ? 2 : 1) < 0) {
            readCharacter();
        }
        return text.toString();
    }

    private InputBuffer reader() {
        if (input == null) {
            throw new BasilError("Cannot read \"" + path + "\": it is open for output");
        }
        return input;
    }

    private int peek(int ahead) {
        return reader().peekByte(ahead);
    }

    private void begin() {
        isBegun = true;
        if (position() == 0) {
            isBigEndian = peek(0) == 0xFE && peek(1) == 0xFF;
            isUtf16 = isBigEndian || (peek(0) == 0xFF && peek(1) == 0xFE);
            if (isUtf16) {
                readUnit();
            }
        }
    }

    /** Negative at the end. */
    private int peekUnit() {
        int first = peek(0);
        return !isUtf16 ? first : isBigEndian ? first << 8 | peek(1) : peek(1) << 8 | first;
    }

    private char readUnit() {
        int unit = peekUnit();
        readByte();
        readByte();
        return (char) unit;
    }

    private int readUtf8() {
        boolean isUtf8 = peek(0) >= 0x80 && reader().isInUtf8();
        int first = readByte();
        int more = !isUtf8 || first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
        int code = first & (0x3F >> more);
        for (int i = 0; i < more && code >= 0; i++) {
            code = (peek(i) & 0xC0) == 0x80 ? code << 6 | (peek(i) & 0x3F) : -1;
        }
        if (more == 0 || !Character.isValidCodePoint(code)) {
            return TextDecoding.windows1252(first);
        }
        for (int i = 0; i < more; i++) {
            readByte();
        }
        return code;
    }
}
