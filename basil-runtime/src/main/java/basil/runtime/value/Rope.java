package basil.runtime.value;

import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/**
 * A long text that was made by appending, as a field or an element holds it, so that the next append need not copy.
 * It is no value of the language: whatever reads the place gets a String.
 *
 * <p>A rope is the first {@code length} characters of a {@link Strand}, which only grows. It belongs to one place, and an append
 * changes it, until it is {@linkplain #keep kept}. From then on an append makes a new rope, which shares the strand if
 * nothing longer does.
 */
public final class Rope {
    /** Shorter text is cheaper to copy. */
    private static final int SHORTEST = 96;

    private final Strand strand;
    private int length;
    private int codePoints;
    private @Nullable String flat;
    private boolean isKept;

    private Rope(Strand strand, int codePoints) {
        this.strand = strand;
        this.length = strand.length();
        this.codePoints = codePoints;
    }

    /** What a place holds, as a value. */
    @Support
    public static @Nullable Object value(@Nullable Object held) {
        return held instanceof Rope rope ? rope.toString() : held;
    }

    /** What a place holds, as a String or a rope. */
    @Support
    public static Object open(@Nullable Object held) {
        return held instanceof Rope ? held : Text.of(held);
    }

    /** Notes that what a place holds must stay as it is, since it is in a second place or is still needed there. */
    @Support
    public static @Nullable Object keep(@Nullable Object held) {
        return held instanceof Rope rope ? rope.kept() : held;
    }

    public Rope kept() {
        isKept = true;
        return this;
    }

    /** {@code text} is a String or a rope, and so is the result. */
    @Support
    public static Object append(Object text, String part) {
        if (text instanceof Rope rope && rope.isLongest()) {
            return (rope.isKept ? new Rope(rope.strand, rope.codePoints) : rope).extend(part);
        }
        return start(text.toString(), part);
    }

    /** Some dozens of the first characters. */
    public String head() {
        return strand.firstPiece().substring(0, SHORTEST);
    }

    public int codePoints() {
        return codePoints;
    }

    /** Whether a String or a rope is this text. */
    @Support
    public static boolean isEqualTo(Object text, String other) {
        return text instanceof Rope rope
                ? rope.length == other.length() && other.equals(rope.toString())
                : other.equals(text);
    }

    @Override
    public String toString() {
        if (flat == null) {
            flat = strand.text().substring(0, length);
        }
        return flat;
    }

    private static Object start(String text, String part) {
        if (text.length() < SHORTEST) {
            return text.concat(part);
        }
        return new Rope(new Strand(text), text.codePointCount(0, text.length())).extend(part);
    }

    private boolean isLongest() {
        return length == strand.length();
    }

    private Rope extend(String part) {
        if (!part.isEmpty()) {
            boolean completesPair = Character.isSurrogatePair(strand.last(), part.charAt(0));
            strand.append(part);
            length = strand.length();
            codePoints += part.codePointCount(0, part.length()) - (completesPair ? 1 : 0);
            flat = null;
        }
        return this;
    }
}
