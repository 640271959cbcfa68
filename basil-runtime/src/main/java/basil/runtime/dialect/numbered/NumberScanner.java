package basil.runtime.dialect.numbered;

import basil.runtime.lib.text.Editing;
import basil.runtime.lib.text.NumberText;

/** Reads a number as Microsoft's BASICs write it: {@code -1.5}, {@code 2E3}, {@code 2D3}, {@code &HFF}, {@code &O17}. */
public final class NumberScanner {
    private final String text;
    private int at;
    private double value;

    /** Reads the longest number that starts at {@code from}. */
    public NumberScanner(String text, int from) {
        this.text = text;
        this.at = from;
        boolean isNegative = next() == '-';
        at = NumberText.skipSign(text, at);
        if (!(next() == '&' ? otherRadix() : decimal())) {
            at = from;
        }
        value = isNegative ? -value : value;
    }

    /** The number that a text starts with, ignoring blanks, or 0. */
    public static double prefix(String text) {
        return new NumberScanner(Editing.trim(text.replace(" ", "")), 0).value;
    }

    /** The same, but NaN if anything else follows. */
    public static double whole(String text) {
        NumberScanner scanner = new NumberScanner(text.replace(" ", ""), 0);
        scanner.at += "!#%".indexOf(scanner.next()) >= 0 ? 1 : 0;
        return scanner.at == scanner.text.length() && Double.isFinite(scanner.value) ? scanner.value : Double.NaN;
    }

    public double value() {
        return value;
    }

    /** The offset after the number; where the scan began if there is none. */
    public int end() {
        return at;
    }

    private boolean decimal() {
        int start = at;
        at = NumberText.skipMantissa(text, start);
        if (at == start) {
            // A point alone is 0.
            at += next() == '.' ? 1 : 0;
            return at > start;
        }
        at = next() == 'E' || next() == 'D' ? NumberText.skipExponent(text, at) : at;
        value = Double.parseDouble(text.substring(start, at).replace('D', 'E').replace('d', 'E'));
        return true;
    }

    /** Up to 16 bits are a signed number, so {@code &HFFFF} is -1. */
    private boolean otherRadix() {
        at++;
        int radix = next() == 'H' ? 16 : 8;
        at += next() == 'H' || next() == 'O' ? 1 : 0;
        int start = at;
        at = NumberText.skipDigits(text, start, radix);
        for (int i = start; i < at; i++) {
            value = value * radix + Character.digit(text.charAt(i), radix);
        }
        value = value <= 0xFFFF ? (short) (int) value : value;
        return at > start;
    }

    private char next() {
        return at < text.length() ? Character.toUpperCase(text.charAt(at)) : 0;
    }
}
