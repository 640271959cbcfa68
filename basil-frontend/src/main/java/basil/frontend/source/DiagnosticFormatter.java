package basil.frontend.source;

import basil.runtime.host.Passwords;
import basil.runtime.program.Style;
import java.util.Comparator;
import java.util.List;

/** Shows diagnostics as text: the place and message, the source line, and a caret under the spot. */
public final class DiagnosticFormatter {
    private static final int MOST_SHOWN = 200;

    /** How much of a long line is shown on each side of the caret. */
    private static final int MARGIN = 100;

    private final Style style;

    public DiagnosticFormatter(boolean colored) {
        this.style = Style.of(colored);
    }

    public String format(List<Diagnostic> diagnostics) {
        List<Diagnostic> shown = diagnostics;
        if (shown.size() > MOST_SHOWN) {
            shown = diagnostics.stream()
                    .sorted(Comparator.comparing(Diagnostic::severity))
                    .limit(MOST_SHOWN)
                    .toList();
        }
        StringBuilder out = new StringBuilder();
        for (Diagnostic diagnostic : shown) {
            append(out, diagnostic);
        }
        if (shown.size() < diagnostics.size()) {
            out.append("and ").append(diagnostics.size() - shown.size()).append(" more\n");
        }
        return out.toString();
    }

    private void append(StringBuilder out, Diagnostic diagnostic) {
        boolean isError = diagnostic.severity() == Severity.ERROR;
        String label = diagnostic.severity().label() + ":";
        out.append(style.bold(diagnostic.span() + ":"))
                .append(' ')
                .append(isError ? style.error(label) : style.warning(label))
                .append(' ')
                .append(visible(diagnostic.fullMessage()))
                .append(isError ? "" : " [" + diagnostic.problem().code() + "]")
                .append('\n');
        if (diagnostic.problem() != Problem.BINARY_FILE) {
            appendExcerpt(out, diagnostic.span(), isError);
        }
    }

    private void appendExcerpt(StringBuilder out, Span span, boolean isError) {
        Source source = span.source();
        int lineStart = span.lineStart();
        int lineEnd = span.lineEnd();
        int from = Math.max(lineStart, span.start() - MARGIN);
        int to = Math.min(lineEnd, span.start() + MARGIN);
        String shown = visible(Passwords.masked(source.text().substring(from, to)));
        String before = (from > lineStart ? "..." : "") + shown.substring(0, span.start() - from);
        String rest = shown.substring(span.start() - from);
        int marked = width(rest.substring(0, Math.min(span.end(), to) - span.start()));
        String marker = "^" + "~".repeat(Math.max(0, marked - 1));
        out.append("  ").append(before).append(rest).append(to < lineEnd ? "...\n" : "\n");
        out.append("  ").append(blankedOut(before));
        out.append(isError ? style.error(marker) : style.warning(marker)).append('\n');
    }

    /** Control characters in source text must not reach the terminal. */
    public static String visible(String text) {
        StringBuilder out = new StringBuilder(text);
        for (int i = 0; i < out.length(); i++) {
            if (Character.isISOControl(out.charAt(i)) && out.charAt(i) != '\t') {
                out.setCharAt(i, '?');
            }
        }
        return out.toString();
    }

    /** Tabs are kept, so that the caret lines up whatever the tab width. */
    private static String blankedOut(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> out.append(c == '\t' ? "\t" : " ".repeat(width(c))));
        return out.toString();
    }

    private static int width(String text) {
        return text.codePoints().map(DiagnosticFormatter::width).sum();
    }

    private static int width(int c) {
        int category = Character.getType(c);
        if (category == Character.NON_SPACING_MARK || category == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x1100 && c <= 0x115F)
                || (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF00 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0x20000 && c <= 0x3FFFD);
        return wide ? 2 : 1;
    }
}
