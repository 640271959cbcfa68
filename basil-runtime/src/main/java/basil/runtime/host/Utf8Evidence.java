package basil.runtime.host;

/**
 * Weighs whether bytes without a mark are UTF-8 or Windows-1252. A byte that is not valid UTF-8 speaks for
 * Windows-1252. A valid sequence speaks for UTF-8, unless it also makes sense as Windows-1252, as {@code É»} does.
 */
final class Utf8Evidence {
    /** The characters from 0x80 to 0xBF that Windows-1252 text has straight after a letter. */
    private static final String AFTER_A_LETTER = "…‘’“”‹›«»–—™®©°²³´·\u00A0\u00ADšž";

    /** Capitals that start the UTF-8 of Latin, Greek and Cyrillic letters, and so are rarely what they seem. */
    private static final String USUAL_LEADS = "ÂÃÄÅÎÏÐÑ";

    private Utf8Evidence() {}

    /** What speaks for UTF-8, less what speaks against it. It is never negative for valid UTF-8. */
    static int balance(byte[] bytes, int from, int to) {
        int balance = 0;
        int sequenceEnd = -1;
        int strayEnd = -1;
        for (int at = from; at < to; ) {
            int length = sequenceLength(bytes, at, to);
            if (length == 0) {
                // A character that was cut short is one fault.
                balance -= at == strayEnd && isContinuation(bytes[at]) ? 0 : 1;
                strayEnd = at + 1;
            } else if (length > 1) {
                balance += at == sequenceEnd || !isAlsoWindows1252(bytes, at, at + length, to) ? 1 : 0;
                sequenceEnd = at + length;
            }
            at += Math.max(1, length);
        }
        return balance;
    }

    /** The length of the valid sequence that starts here; 0 if there is none. */
    static int sequenceLength(byte[] bytes, int at, int to) {
        int lead = bytes[at] & 0xFF;
        int length = announcedLength(lead);
        if (length < 2 || length > to - at) {
            return length == 1 ? 1 : 0;
        }
        for (int i = 1; i < length; i++) {
            if (!isContinuation(bytes[at + i])) {
                return 0;
            }
        }
        int second = bytes[at + 1] & 0xFF;
        boolean isOverlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
        boolean isNoCharacter = (lead == 0xED && second >= 0xA0) || (lead == 0xF4 && second >= 0x90);
        return isOverlong || isNoCharacter ? 0 : length;
    }

    /** The length of a sequence that starts with this byte; 0 if none can. */
    static int announcedLength(int lead) {
        return lead < 0x80 ? 1 : lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead <= 0xF4 ? 4 : 0;
    }

    static boolean isContinuation(int code) {
        return (code & 0xC0) == 0x80;
    }

    private static boolean isAlsoWindows1252(byte[] bytes, int start, int end, int limit) {
        char lead = (char) (bytes[start] & 0xFF);
        char before = start > 0 ? (char) (bytes[start - 1] & 0xFF) : ' ';
        char after = end < limit ? (char) (bytes[end] & 0xFF) : ' ';
        boolean endsAWord = true;
        for (int i = start + 1; i < end; i++) {
            endsAWord &= AFTER_A_LETTER.indexOf(TextDecoding.windows1252(bytes[i] & 0xFF)) >= 0;
        }
        if (USUAL_LEADS.indexOf(lead) >= 0) {
            return endsAWord && Character.isUpperCase(before) && !Character.isLetter(after);
        } else if (end - start == 2) {
            return lead == 'ß'
                    || Character.isUpperCase(before)
                    || (!Character.isLowerCase(before) && !Character.isLowerCase(after));
        }
        // These two start the UTF-8 of symbols and of emoji.
        return endsAWord && lead != 'â' && lead != 'ð';
    }
}
