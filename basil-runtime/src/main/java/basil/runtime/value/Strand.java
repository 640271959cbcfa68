package basil.runtime.value;

import java.util.ArrayList;
import java.util.List;

/** A text that only grows. It lies in pieces until it is read, so that growing leaves no copies behind. */
final class Strand {
    /** The end is closed as a piece when it would pass this length. */
    private static final int PIECE = 384;

    private final List<String> pieces = new ArrayList<>();
    private final StringBuilder end = new StringBuilder();
    private int length;
    private char last;

    /** The start must not be empty. */
    Strand(String start) {
        pieces.add(start);
        length = start.length();
        last = start.charAt(length - 1);
    }

    int length() {
        return length;
    }

    char last() {
        return last;
    }

    /** The text up to some place at or past the end of the start. */
    String firstPiece() {
        return pieces.get(0);
    }

    /** The part must not be empty. */
    void append(String part) {
        if (part.length() <= PIECE - end.length()) {
            end.append(part);
        } else {
            overflow(part);
        }
        length += part.length();
        last = part.charAt(part.length() - 1);
    }

    String text() {
        closeEnd();
        if (pieces.size() > 1) {
            String whole = String.join("", pieces);
            pieces.clear();
            pieces.add(whole);
        }
        return pieces.get(0);
    }

    private void overflow(String part) {
        if (part.length() > BasilArray.MAX_SIZE - length) {
            throw new OutOfMemoryError("the text is too long");
        }
        closeEnd();
        if (part.length() < PIECE) {
            end.append(part);
        } else {
            pieces.add(part);
        }
    }

    private void closeEnd() {
        if (!end.isEmpty()) {
            pieces.add(end.toString());
            end.setLength(0);
        }
    }
}
