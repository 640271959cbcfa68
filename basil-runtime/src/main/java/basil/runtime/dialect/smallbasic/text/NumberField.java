package basil.runtime.dialect.smallbasic.text;

import basil.runtime.dialect.smallbasic.value.Notation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Puts a number into one field of a {@link Format}. */
final class NumberField {
    private NumberField() {}

    static String fill(String field, Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return Notation.of(number);
        }
        BigDecimal value = number instanceof Long whole
                ? BigDecimal.valueOf(whole)
                : new BigDecimal(number.doubleValue(), new MathContext(15));
        char first = field.charAt(0);
        char last = field.charAt(field.length() - 1);
        String places = field.replaceAll("[+^-]", "");
        if (last == '^') {
            return scientific(value, field.length(), places);
        }
        String before = sign(first, value);
        String after = sign(last, value);
        String digits = plain(places, value.abs(), value.signum() < 0 && before.isEmpty() && after.isEmpty());
        return before + digits + after;
    }

    private static String sign(char place, BigDecimal value) {
        return place != '+' && place != '-' ? "" : value.signum() < 0 ? "-" : place == '+' ? "+" : " ";
    }

    private static String plain(String places, BigDecimal magnitude, boolean needsMinus) {
        int point = places.indexOf('.');
        String decimals = point < 0 ? "" : places.substring(point + 1);
        BigDecimal rounded = magnitude.setScale(decimals.length(), RoundingMode.HALF_UP);
        char[] out = (point < 0 ? places : places.substring(0, point)).toCharArray();
        String whole = rounded.toBigInteger().toString();
        whole = (needsMinus && rounded.signum() != 0 ? "-" : "")
                + (whole.equals("0") && out.length < (needsMinus ? 2 : 1) ? "" : whole);
        int left = whole.length();
        for (int i = out.length - 1; i >= 0; i--) {
            if (out[i] == ',' && (left > 0 ? whole.charAt(left - 1) != '-' : places.charAt(0) == '0')) {
                continue;
            }
            out[i] = left > 0 ? whole.charAt(--left) : out[i] == '0' || places.charAt(0) == '0' ? '0' : ' ';
        }
        if (left > 0) {
            return places.replaceAll("[#0]", "*");
        } else if (point < 0) {
            return new String(out);
        }
        String text = rounded.toPlainString();
        int start = text.indexOf('.');
        int end = text.length();
        while (end > start + 1 && text.charAt(end - 1) == '0' && decimals.charAt(end - start - 2) == '#') {
            end--;
        }
        return new String(out) + text.substring(start, end);
    }

    /** Without a point in the field, the number gets the decimals that there is room for. */
    private static String scientific(BigDecimal value, int width, String places) {
        int point = places.indexOf('.');
        int decimals = point >= 0 ? places.length() - point - 1 : Math.max(0, width - "0.E+0".length());
        String text = String.format(Locale.ROOT, "%." + decimals + "E", value).replaceFirst("(E[+-])0(?=\\d)", "$1");
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }
}
