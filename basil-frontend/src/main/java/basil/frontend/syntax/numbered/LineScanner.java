package basil.frontend.syntax.numbered;

import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.dialect.numbered.NumberScanner;
import basil.runtime.dialect.numbered.Numerals;
import java.util.List;
import java.util.Locale;

/** The parser's place in one line. There are no tokens, since where a word ends depends on what is expected. */
final class LineScanner {
    private static final String SIGILS = "$%!#";

    /** No name is looked for in more of a word than this. */
    private static final int LONGEST_NAME = 64;

    private final Source source;
    private final String text;
    private final Vocabulary known;
    private int at;
    private int end;

    /** Where the last thing that was taken ends. */
    private int taken;

    LineScanner(Source source, Vocabulary known) {
        this.source = source;
        this.text = source.text();
        this.known = known;
    }

    void startLine(int line) {
        end = source.lineEnd(line);
        moveTo(source.lineStart(line));
    }

    int position() {
        return at;
    }

    /** Blanks there are skipped. */
    void moveTo(int offset) {
        taken = offset;
        at = offset;
        while (at < end
                && (text.charAt(at) <= ' ' || Character.isSpaceChar(text.charAt(at)) || text.charAt(at) == 0xFEFF)) {
            at++;
        }
    }

    /** Goes back to a {@link #position}, if anything has been taken since. */
    void backTo(int position) {
        if (position != at) {
            moveTo(position);
        }
    }

    boolean isAssigned(Name name) {
        return known.isAssigned(name.folded());
    }

    /** The end of the line reads as a line feed. */
    char peek(int ahead) {
        return at + ahead < end ? text.charAt(at + ahead) : '\n';
    }

    boolean atLineEnd() {
        return at == end || peek(0) == '\'';
    }

    boolean atStatementEnd() {
        return atLineEnd() || peek(0) == ':' || atKeyword("ELSE");
    }

    boolean atDigit() {
        return peek(0) >= '0' && peek(0) <= '9';
    }

    boolean atLetter() {
        return at < end && Character.isLetter(text.codePointAt(at));
    }

    /** Whether these characters come next, in any letter case. */
    boolean sees(String wanted) {
        return at + wanted.length() <= end && text.regionMatches(true, at, wanted, 0, wanted.length());
    }

    boolean take(String wanted) {
        boolean found = sees(wanted);
        if (found) {
            moveTo(at + wanted.length());
        }
        return found;
    }

    /** A keyword need not be followed by a blank, but it is not the start of one of the program's names. */
    boolean atKeyword(String keyword) {
        return sees(keyword) && assignedLength(word()) <= keyword.length();
    }

    boolean takeKeyword(String keyword) {
        return atKeyword(keyword) && take(keyword);
    }

    void expect(String wanted) {
        if (!take(wanted)) {
            throw expected(Character.isLetter(wanted.charAt(0)) ? wanted : "'" + wanted + "'");
        }
    }

    /** The letters and digits that come next with their sigil, in upper case; empty if no letter does. */
    String word() {
        int stop = at;
        while (stop < end && atLetter() && isNamePart(stop)) {
            stop++;
        }
        stop += stop > at && stop < end && SIGILS.indexOf(text.charAt(stop)) >= 0 ? 1 : 0;
        char[] letters = text.substring(at, stop).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.toUpperCase(letters[i]);
        }
        return new String(letters);
    }

    /** Takes a name, which ends before any of {@code followers} unless the program assigns a longer one. */
    Name name(List<String> followers) {
        String word = word();
        if (word.isEmpty()) {
            throw expected("a name");
        }
        int length = word.length();
        int assigned = followers.isEmpty() ? length : assignedLength(word);
        for (int i = 0; assigned < length && i < followers.size(); i++) {
            int found = word.indexOf(followers.get(i), Math.max(1, assigned));
            length = found < 0 ? length : Math.min(length, found);
        }
        Span span = new Span(source, at, at + length);
        moveTo(span.end());
        return new Name(span.text(), span);
    }

    /** Takes a string, whose closing quote may be missing at the end of the line. */
    Term.Quoted quoted() {
        int start = at;
        int closing = start + 1;
        while (closing < end && text.charAt(closing) != '"') {
            closing++;
        }
        moveTo(Math.min(end, closing + 1));
        return new Term.Quoted(text.substring(start + 1, closing), spanFrom(start));
    }

    Term.Numeral numeral() {
        int start = at;
        NumberScanner number = new NumberScanner(text, start);
        String written = text.substring(start, number.end()).toUpperCase(Locale.ROOT);
        if (written.isEmpty()) {
            throw expected("an expression");
        } else if (!Double.isFinite(number.value())) {
            throw new Mistake(Problem.MALFORMED_NUMBER.at(new Span(source, start, number.end()), written));
        }
        char mark = peek(written.length());
        boolean isMarked = mark == '%' || mark == '!' || mark == '#';
        moveTo(number.end() + (isMarked ? 1 : 0));
        return new Term.Numeral(
                number.value(), isMarked && mark != '%' ? mark : sigilOf(written, number.value()), spanFrom(start));
    }

    /** Takes a line's number. */
    Step.Target target() {
        int start = at;
        int length = 0;
        while (peek(length) >= '0' && peek(length) <= '9') {
            length++;
        }
        if (length == 0 || length > 9) {
            throw expected(length == 0 ? "a line number" : "a line number of at most 9 digits");
        }
        moveTo(start + length);
        return new Step.Target(Integer.parseInt(text.substring(start, start + length)), spanFrom(start));
    }

    /** Takes the text up to a colon that is not in quotes. */
    String restOfStatement() {
        int start = at;
        int stop = start;
        for (boolean isQuoted = false; stop < end && (isQuoted || text.charAt(stop) != ':'); stop++) {
            isQuoted ^= text.charAt(stop) == '"';
        }
        moveTo(stop);
        return text.substring(start, stop);
    }

    void skipLine() {
        moveTo(end);
    }

    Span spanFrom(int start) {
        return new Span(source, start, Math.max(start, taken));
    }

    Mistake expected(String description) {
        String found = atLetter()
                ? text.substring(at, at + word().length())
                : at == end ? "" : Character.toString(text.codePointAt(at));
        Span span = new Span(source, at, at + found.length());
        if (!found.isEmpty() && "“”„‘’".contains(found)) {
            return new Mistake(Problem.CURLY_QUOTE.at(span, found, "‘’".contains(found) ? "'" : '"'));
        }
        return new Mistake(
                Problem.EXPECTED.at(span, description, found.isEmpty() ? "the end of the line" : "'" + found + "'"));
    }

    /** The length of the longest of the program's names that a word starts with. */
    private int assignedLength(String word) {
        if (known.isAssigned(word)) {
            return word.length();
        }
        int length = Math.min(LONGEST_NAME, word.length());
        while (length > 0 && !known.isAssigned(word.substring(0, length))) {
            length--;
        }
        return length;
    }

    private boolean isNamePart(int offset) {
        char c = text.charAt(offset);
        return Character.isLetterOrDigit(c)
                || c == '_'
                || c == '.'
                || Character.isSurrogate(c)
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    private static char sigilOf(String written, double value) {
        if (written.startsWith("&")
                || (value <= Short.MAX_VALUE
                        && written.indexOf('.') < 0
                        && written.indexOf('E') < 0
                        && written.indexOf('D') < 0)) {
            return '%';
        }
        int digits = 0;
        for (int i = 0; i < written.length() && written.charAt(i) != 'E'; i++) {
            digits += written.charAt(i) != '.' && (digits > 0 || written.charAt(i) != '0') ? 1 : 0;
        }
        return written.indexOf('D') >= 0 || digits > Numerals.SINGLE_DIGITS ? '#' : '!';
    }
}
