package basil.runtime.program;

import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import basil.runtime.host.CodePoints;
import basil.runtime.host.Context;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The value of a String variable that is appended to, so that {@code s$ = s$ + x} does not copy. It belongs to that one
 * variable; anything else gets a String from it.
 */
public final class TextBuffer {
    /** A buffer with more room than this is not kept for the next call. */
    private static final int LARGEST_SPARE = 1 << 15;

    private final StringBuilder builder = new StringBuilder();

    /** The value as a String; null after an append. */
    private @Nullable String text = "";

    /** Whether {@code builder} holds the value. If not, {@code text} does. */
    private boolean isBuilt = true;

    /** So many of the builder's first characters have been counted, and are {@code count} code points. */
    private int counted;

    private int count;

    private boolean isLent;

    /** What has been put before the builder's text and not yet moved into it, backwards. */
    private @Nullable StringBuilder front;

    private boolean hasFront;

    /** This buffer, for one call of its function; a new one while an earlier call has it. */
    @Support
    public TextBuffer borrow() {
        if (isLent) {
            return new TextBuffer();
        }
        isLent = true;
        return this;
    }

    /** A call that fails never gives its buffer back, which costs no more than a new one each time. */
    @Support
    public void giveBack() {
        isLent = false;
        if (builder.capacity() > LARGEST_SPARE
                || (front != null && front.capacity() > LARGEST_SPARE)
                || (text != null && text.length() > LARGEST_SPARE)) {
            set("");
            builder.setLength(0);
            builder.trimToSize();
            front = null;
        }
    }

    @Support
    public void set(String value) {
        text = value;
        isBuilt = false;
        hasFront = false;
    }

    @Support
    public String text() {
        if (text == null) {
            text = settled().toString();
        }
        return text;
    }

    @Support
    public void append(String part) {
        open().append(part);
    }

    @Support
    public void append(long number) {
        open().append(number);
    }

    @Support
    public void prepend(String part) {
        open();
        StringBuilder backwards = front != null ? front : new StringBuilder();
        if (!hasFront) {
            backwards.setLength(0);
            front = backwards;
            hasFront = true;
        }
        for (int i = part.length() - 1; i >= 0; i--) {
            backwards.append(part.charAt(i));
        }
    }

    /** Appends what {@code MID$} would give, without making a String of it. */
    @Support
    public static void appendPart(Context context, TextBuffer buffer, String whole, long start, long most) {
        CodePoints codePoints = context.codePoints();
        int length = codePoints.count(whole);
        int from = (int) Math.min(length, Math.max(start, 1) - 1);
        int to = from + clamp(most, length - from);
        buffer.open().append(whole, codePoints.offset(whole, length, from), codePoints.offset(whole, length, to));
    }

    /** Appends one of {@link Codes}. */
    @Support
    public void appendCode(int code) {
        if (Character.isBmpCodePoint(code)) {
            open().append((char) code);
        } else if (code != Codes.EMPTY) {
            open().appendCodePoint(code);
        }
    }

    @Support
    public boolean isEqualTo(String other) {
        return text != null ? text.equals(other) : other.contentEquals(settled());
    }

    @Support
    @Means(Meaning.SIZE)
    public static int length(Context context, TextBuffer buffer) {
        return buffer.isBuilt ? buffer.count() : context.codePoints().count(buffer.text());
    }

    @Support
    public static int codeAt(Context context, TextBuffer buffer, long position) {
        if (buffer.isPlainlyBuilt()) {
            long offset = Math.max(position, 1) - 1;
            return offset < buffer.count ? buffer.builder.charAt((int) offset) : Codes.EMPTY;
        }
        return Codes.at(context, buffer.text(), position);
    }

    @Support
    public int firstCode() {
        return text != null ? Codes.first(text) : settled().isEmpty() ? Codes.EMPTY : builder.codePointAt(0);
    }

    @Support
    public int lastCode() {
        return text != null
                ? Codes.last(text)
                : settled().isEmpty() ? Codes.EMPTY : builder.codePointBefore(builder.length());
    }

    @Support
    public static String prefix(Context context, TextBuffer buffer, long most) {
        return substring(context, buffer, 1, most);
    }

    @Support
    public static String substring(Context context, TextBuffer buffer, long start, long most) {
        int length = length(context, buffer);
        int from = (int) Math.min(length, Math.max(start, 1) - 1);
        return slice(context, buffer, length, from, from + clamp(most, length - from));
    }

    @Support
    public static String suffix(Context context, TextBuffer buffer, long most) {
        int length = length(context, buffer);
        return slice(context, buffer, length, length - clamp(most, length), length);
    }

    private static String slice(Context context, TextBuffer buffer, int length, int from, int to) {
        return buffer.isPlainlyBuilt()
                ? buffer.builder.substring(from, to)
                : context.codePoints().slice(buffer.text(), length, from, to);
    }

    private static int clamp(long value, int most) {
        return (int) Math.max(0, Math.min(most, value));
    }

    private boolean isPlainlyBuilt() {
        return isBuilt && count() == counted;
    }

    /** The builder, with the whole value in it. */
    private StringBuilder settled() {
        if (hasFront) {
            moveFront(Objects.requireNonNull(front));
        }
        return builder;
    }

    /** {@code StringBuilder.reverse} would keep the halves of a surrogate pair in their order. */
    private void moveFront(StringBuilder backwards) {
        int length = backwards.length();
        for (int i = 0; i < length / 2; i++) {
            char first = backwards.charAt(i);
            backwards.setCharAt(i, backwards.charAt(length - 1 - i));
            backwards.setCharAt(length - 1 - i, first);
        }
        builder.insert(0, backwards.toString());
        hasFront = false;
        counted = 0;
        count = 0;
    }

    private int count() {
        if (counted != settled().length()) {
            count += builder.codePointCount(counted, builder.length());
            counted = builder.length();
        }
        return count;
    }

    private StringBuilder open() {
        if (text != null) {
            reopen(text);
        }
        return builder;
    }

    private void reopen(String value) {
        if (!isBuilt) {
            builder.setLength(0);
            builder.append(value);
            counted = 0;
            count = 0;
            isBuilt = true;
        }
        text = null;
    }
}
