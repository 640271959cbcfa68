package basil.runtime.lib.patterns;

import basil.runtime.lib.text.NumberText;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The text that replaces each match. Java's own reading of one drops backslashes and refuses a lone dollar sign. */
final class Replacement {
    /** In place of a group's number. */
    private static final int LITERAL = -1;

    private static final int NAMED = -2;

    /** {@code text} is the literal, or the group's name. */
    private record Piece(int group, String text) {}

    private final String written;
    private final int groupCount;
    private final List<Piece> pieces = new ArrayList<>();

    Replacement(String written, int groupCount) {
        this.written = written;
        this.groupCount = groupCount;
        int from = 0;
        for (int dollar = written.indexOf('$'); dollar >= 0; dollar = written.indexOf('$', from)) {
            addLiteral(written.substring(from, dollar));
            from = readReference(dollar + 1);
        }
        addLiteral(written.substring(from));
    }

    void appendTo(StringBuilder out, Matcher match) {
        for (Piece piece : pieces) {
            String text = piece.group() == LITERAL
                    ? piece.text()
                    : piece.group() == NAMED ? named(piece.text(), match) : match.group(piece.group());
            if (text != null) {
                out.append(text);
            }
        }
    }

    /** Reads what follows a dollar sign, and gives the offset after it. */
    private int readReference(int start) {
        int digitsEnd = NumberText.skipDigits(written, start, 10);
        if (digitsEnd > start) {
            int end = start + 1;
            while (end < digitsEnd && numberAt(start, end + 1) <= groupCount) {
                end++;
            }
            addGroup(start, end);
            return end;
        }
        int close = written.startsWith("{", start) ? written.indexOf('}', start) : -1;
        if (close <= start + 1) {
            addLiteral("$");
            return written.startsWith("$", start) ? start + 1 : start;
        } else if (NumberText.skipDigits(written, start + 1, 10) == close) {
            addGroup(start + 1, close);
        } else {
            pieces.add(new Piece(NAMED, written.substring(start + 1, close)));
        }
        return close + 1;
    }

    /** A Float, since the digits may be too many for an integer. */
    private double numberAt(int start, int end) {
        return NumberText.value(written.substring(start, end));
    }

    private void addGroup(int start, int end) {
        double number = numberAt(start, end);
        if (number > groupCount) {
            throw noSuchGroup(written.substring(start, end));
        }
        pieces.add(new Piece((int) number, ""));
    }

    private void addLiteral(String text) {
        if (!text.isEmpty()) {
            pieces.add(new Piece(LITERAL, text));
        }
    }

    /** Java 17 tells the names of a pattern's groups only by refusing others. */
    private @Nullable String named(String name, Matcher match) {
        try {
            return match.group(name);
        } catch (IllegalArgumentException unknown) {
            throw noSuchGroup("named " + name);
        }
    }

    private BasilError noSuchGroup(String group) {
        return new BasilError("REGEX_REPLACE$ cannot use the replacement " + Values.quote(written)
                + ": the pattern has no group " + group + "; write $$ for a dollar sign");
    }
}
