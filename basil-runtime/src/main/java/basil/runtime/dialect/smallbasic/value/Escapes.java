package basil.runtime.dialect.smallbasic.value;

/** The backslash sequences of string literals. One that means nothing stays as it is, as in a Windows path. */
public final class Escapes {
    private Escapes() {}

    private static final String LETTERS = "abefnrtv\"\\";
    private static final String MEANINGS = "\007\b\033\f\n\r\t\013\"\\";

    public static String resolve(String text) {
        return resolve(text, false);
    }

    static String resolveJson(String text) {
        return resolve(text, true);
    }

    public static String mask(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int known = MEANINGS.indexOf(text.charAt(i));
            out.append(known < 0 ? "" : "\\").append(known < 0 ? text.charAt(i) : LETTERS.charAt(known));
        }
        return out.toString();
    }

    private static String resolve(String text, boolean isJson) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            char next = at < text.length() ? text.charAt(at) : ' ';
            if (c != '\\') {
                out.append(c);
            } else if (LETTERS.indexOf(next) >= 0) {
                out.append(MEANINGS.charAt(LETTERS.indexOf(text.charAt(at++))));
            } else if (next == '\n') {
                at++;
            } else if (areDigits(text, at, 3, 8)) {
                out.append((char) Integer.parseInt(text, at, at + 3, 8));
                at += 3;
            } else if (isJson && next == 'u' && areDigits(text, at + 1, 4, 16)) {
                out.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
                at += 5;
            } else if (!isJson || next != '/') {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static boolean areDigits(String text, int start, int count, int radix) {
        for (int i = start; i < start + count; i++) {
            if (i >= text.length() || Character.digit(text.charAt(i), radix) < 0) {
                return false;
            }
        }
        return true;
    }
}
