package basil.runtime.host;

/** The running verdict on text without a mark, as it passes through a buffer. Offsets are those of the buffer. */
final class EncodingGuess {
    /** With this much evidence, the rest of a file is not weighed. */
    private static final int DECISIVE = 64;

    private int balance;
    private int weighedEnd;
    private int judgedLineEnd;
    private boolean isJudgedLineUtf8;

    /** Takes in the bytes that are new. A sequence that may yet be completed is left for later. */
    void weigh(byte[] bytes, int end, boolean isFinal) {
        if (weighedEnd < end && Math.abs(balance) < DECISIVE) {
            int last = end - 1;
            while (last > weighedEnd && Utf8Evidence.isContinuation(bytes[last])) {
                last--;
            }
            int whole = !isFinal && last + Utf8Evidence.announcedLength(bytes[last] & 0xFF) > end ? last : end;
            balance += Utf8Evidence.balance(bytes, weighedEnd, whole);
            weighedEnd = whole;
        }
    }

    /** Says that the buffer has dropped its first bytes. */
    void shift(int count) {
        weighedEnd = Math.max(0, weighedEnd - count);
        judgedLineEnd = 0;
    }

    boolean isUtf8() {
        return balance >= 0;
    }

    boolean isInDoubt() {
        return Math.abs(balance) <= 1;
    }

    /** Whether the line around an offset is UTF-8 although the file is not. */
    boolean isUtf8Line(byte[] bytes, int at, int end) {
        if (at >= judgedLineEnd) {
            int start = at;
            while (start > 0 && !TextDecoding.isLineBreak(bytes[start - 1])) {
                start--;
            }
            judgedLineEnd = TextDecoding.lineEnd(bytes, at, end);
            isJudgedLineUtf8 = TextDecoding.isUtf8Line(bytes, start, judgedLineEnd);
        }
        return isJudgedLineUtf8;
    }
}
