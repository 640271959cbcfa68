package basil.runtime.lib.text;

import org.jspecify.annotations.Nullable;

/** Fills a template such as {@code %-6s %8.2f}. A subclass says what the letters mean and what is a mistake. */
public abstract class Printf {
    protected final String template;
    private int offset;

    protected Printf(String template) {
        this.template = template;
    }

    /**
     * The text for one placeholder, or null to leave it as it is written. A width or a precision is digits, a star or
     * empty; without a point the precision is null.
     */
    protected abstract @Nullable String convert(String flags, String width, @Nullable String precision, char letter);

    protected final String fill(String knownFlags) {
        StringBuilder text = new StringBuilder();
        while (offset < template.length()) {
            char c = next();
            if (c != '%' || skip('%')) {
                text.append(c);
            } else {
                int start = offset;
                String converted = convert(run(knownFlags), count(), skip('.') ? count() : null, next());
                text.append(converted == null ? "%" : converted);
                offset = converted == null ? start : offset;
            }
        }
        return text.toString();
    }

    protected static String sign(boolean isNegative, String flags) {
        return isNegative ? "-" : flags.indexOf('+') >= 0 ? "+" : flags.indexOf(' ') >= 0 ? " " : "";
    }

    protected static String cut(String text, int precision) {
        boolean fits = precision < 0 || text.codePointCount(0, text.length()) <= precision;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, precision));
    }

    /** The flag {@code 0} puts its zeros at the offset {@code zerosAt}, and is ignored if that is -1. */
    protected static String padded(String text, String flags, int width, int zerosAt) {
        int missing = width - text.codePointCount(0, text.length());
        if (missing <= 0) {
            return text;
        } else if (flags.indexOf('-') >= 0) {
            return text.concat(" ".repeat(missing));
        }
        return zerosAt >= 0 && flags.indexOf('0') >= 0
                ? text.substring(0, zerosAt) + "0".repeat(missing) + text.substring(zerosAt)
                : " ".repeat(missing).concat(text);
    }

    private String count() {
        return skip('*') ? "*" : run("0123456789");
    }

    private String run(String characters) {
        int start = offset;
        offset = Editing.skipAny(template, start, characters);
        return template.substring(start, offset);
    }

    private boolean skip(char wanted) {
        boolean found = offset < template.length() && template.charAt(offset) == wanted;
        offset += found ? 1 : 0;
        return found;
    }

    private char next() {
        return offset < template.length() ? template.charAt(offset++) : 0;
    }
}
