package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Token.Kind;
import basil.runtime.dialect.smallbasic.value.Escapes;
import basil.runtime.dialect.smallbasic.value.Numerals;
import basil.runtime.value.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Cuts a source into tokens. A meta command becomes a word and the rest of its line as a string. */
final class Lexer {
    private static final List<String> PAIRS = List.of(
            "<<", "<=", ">=", "=<", "=>", "<>", "==", "!=", "&&", "||", "+=", "-=", "*=", "/=", "\\=", "^=", "%=", "&=",
            "|=");
    private static final String SINGLES = "+-*/\\^%&|~!=<>()[]{},;:.@#";
    private static final String CURLY_QUOTES = "\u201C\u201D\u201E\u2018\u2019";
    private static final String LONG_QUOTE = "\"\"\"";

    private final Source source;
    private final String text;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Span> comments = new ArrayList<>();
    private int at;

    Lexer(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.text = source.text();
        this.diagnostics = diagnostics;
        if (text.indexOf(0) >= 0) {
            diagnostics.report(Problem.BINARY_FILE.at(span(0), ""));
            at = text.length();
        }
        while (at < text.length()) {
            scan();
        }
        add(Kind.FILE_END, "", at);
    }

    List<Token> tokens() {
        return tokens;
    }

    List<Span> comments() {
        return comments;
    }

    private void scan() {
        int start = at;
        int c = text.codePointAt(at);
        boolean startsLine = tokens.isEmpty() || tokens.get(tokens.size() - 1).endsLine();
        if (c == '\n') {
            at++;
            add(Kind.LINE_END, "", start);
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            at++;
        } else if (startsLine && (c == '#' || has("sec:"))) {
            meta();
        } else if (c == '\'') {
            comment(start);
        } else if (c == '"') {
            string();
        } else if (Numerals.end(text, at) > at) {
            at = Numerals.end(text, at);
            add(Kind.NUMBER, text.substring(start, at), start);
        } else if (isInName(c)) {
            word();
        } else if (c == '&' && continuesLine()) {
            at = Math.min(text.length(), lineEnd() + 1);
        } else {
            symbol(c);
        }
    }

    private void meta() {
        int start = at;
        String word = has("#inc:") ? "INCLUDE" : has("#unit-path:") ? "UNIT PATH" : null;
        if (word == null) {
            comment(start);
        } else {
            at = text.indexOf(':', at) + 1;
            add(Kind.WORD, word, start);
            restOfLine();
        }
    }

    private void word() {
        int start = at;
        while (at < text.length() && isInName(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        at += has("$") ? 1 : 0;
        String word = Spelling.fold(text.substring(start, at));
        Token previous = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        if (word.equals("REM") && (previous == null || !previous.is("."))) {
            comment(start);
            return;
        }
        add(Kind.WORD, word, start);
        boolean includes = word.equals("INCLUDE")
                && (previous == null || previous.endsStatement() || previous.kind() == Kind.NUMBER);
        if (includes || (word.equals("PREDEF") && previous != null && previous.is("OPTION"))) {
            restOfLine();
        }
    }

    private void restOfLine() {
        int start = at;
        int remark = text.substring(at, lineEnd()).indexOf(" '");
        at = remark < 0 ? lineEnd() : at + remark;
        String rest = text.substring(start, at);
        add(Kind.STRING, rest.strip(), at - rest.stripLeading().length());
    }

    /** A string that follows another, even on the next line, is part of it. One that is left open ends with its line. */
    private void string() {
        int start = at;
        StringBuilder value = new StringBuilder();
        int next = at;
        while (next < text.length() && text.charAt(next) == '"') {
            at = next;
            String quote = has(LONG_QUOTE) ? LONG_QUOTE : "\"";
            int open = at;
            int limit = quote.length() > 1 ? text.length() : lineEnd();
            at += quote.length();
            while (at < limit && !has(quote)) {
                at = Math.min(limit, at + (has("\\") ? 2 : 1));
            }
            value.append(Escapes.resolve(text.substring(open + quote.length(), at)));
            if (at == limit) {
                Diagnostic unclosed = Problem.UNTERMINATED_STRING.at(new Span(source, open, open + 1));
                diagnostics.report(quote.length() > 1 ? unclosed : unclosed.asWarning());
                break;
            }
            at += quote.length();
            next = at;
            while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
                next++;
            }
        }
        add(Kind.STRING, value.toString(), start);
    }

    private void symbol(int c) {
        int start = at;
        boolean isPair = at + 2 <= text.length() && PAIRS.contains(text.substring(at, at + 2));
        at += isPair ? 2 : Character.charCount(c);
        if (c == '?') {
            add(Kind.WORD, "PRINT", start);
        } else if (SINGLES.indexOf(c) >= 0) {
            add(Kind.SYMBOL, text.substring(start, at), start);
        } else if (CURLY_QUOTES.indexOf(c) >= 0) {
            diagnostics.report(Problem.CURLY_QUOTE.at(
                    span(start), Character.toString(c), CURLY_QUOTES.indexOf(c) < 3 ? "\"" : "'"));
        } else {
            diagnostics.report(Problem.UNEXPECTED_CHARACTER.at(
                    span(start), c < ' ' ? String.format("U+%04X", c) : Character.toString(c)));
        }
    }

    private boolean continuesLine() {
        int next = at + 1;
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        return next == text.length() || text.charAt(next) == '\n' || text.charAt(next) == '\'';
    }

    private void comment(int start) {
        at = lineEnd();
        comments.add(span(start));
    }

    private static boolean isInName(int c) {
        return Character.isLetterOrDigit(c)
                || c == '_'
                || (c > 0x7F && !Character.isSpaceChar(c) && CURLY_QUOTES.indexOf(c) < 0);
    }

    private boolean has(String prefix) {
        return text.regionMatches(true, at, prefix, 0, prefix.length());
    }

    private int lineEnd() {
        return source.lineEnd(source.lineOf(at));
    }

    private Span span(int start) {
        return new Span(source, start, at);
    }

    private void add(Kind kind, String value, int start) {
        tokens.add(new Token(kind, value, span(start)));
    }
}
