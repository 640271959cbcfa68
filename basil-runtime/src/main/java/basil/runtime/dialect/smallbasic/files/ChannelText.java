package basil.runtime.dialect.smallbasic.files;

import basil.runtime.host.TextDecoding;

/** A channel's bytes as text, decoded as {@link TextDecoding} does but a character at a time, since reads of bytes may come between. */
final class ChannelText {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private final Channel channel;
    private boolean isBegun;
    private boolean isUtf16;
    private boolean isBigEndian;

    ChannelText(Channel channel) {
        this.channel = channel;
    }

    /** -1 at the end. */
    int readCharacter() {
        if (!isBegun) {
            begin();
        }
        if (channel.peek(isUtf16 ? 1 : 0) < 0) {
            return channel.peek(0) < 0 ? -1 : channel.readByte();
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
            } else if (c != BYTE_ORDER_MARK && (c != TextDecoding.END_MARK || channel.peek(0) >= 0)) {
                int start = text.appendCodePoint(c).length() - delimiter.length();
                if (!delimiter.isEmpty() && !isQuoted && start >= 0 && text.indexOf(delimiter, start) >= 0) {
                    return text.substring(0, start);
                }
            }
        }
        if (c == '\r' && peekUnit() == '\n') {
            readCharacter();
        }
        if (peekUnit() == TextDecoding.END_MARK && channel.peek(isUtf16 ? 2 : 1) < 0) {
            readCharacter();
        }
        return text.toString();
    }

    private void begin() {
        isBegun = true;
        if (channel.position() == 0) {
            isBigEndian = channel.peek(0) == 0xFE && channel.peek(1) == 0xFF;
            isUtf16 = isBigEndian || (channel.peek(0) == 0xFF && channel.peek(1) == 0xFE);
            if (isUtf16) {
                readUnit();
            }
        }
    }

    /** Negative at the end. */
    private int peekUnit() {
        int first = channel.peek(0);
        return !isUtf16 ? first : isBigEndian ? first << 8 | channel.peek(1) : channel.peek(1) << 8 | first;
    }

    private char readUnit() {
        int unit = peekUnit();
        channel.readByte();
        channel.readByte();
        return (char) unit;
    }

    private int readUtf8() {
        int first = channel.readByte();
        int more = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
        int code = first & (0x3F >> more);
        for (int i = 0; i < more && code >= 0; i++) {
            code = (channel.peek(i) & 0xC0) == 0x80 ? code << 6 | (channel.peek(i) & 0x3F) : -1;
        }
        if (more == 0 || !Character.isValidCodePoint(code)) {
            return TextDecoding.windows1252(first);
        }
        for (int i = 0; i < more; i++) {
            channel.readByte();
        }
        return code;
    }
}
