package basil.frontend.ir;

import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.lib.dates.DatePattern;
import basil.runtime.lib.patterns.Regex;
import org.jspecify.annotations.Nullable;

/**
 * A small language that a built-in takes as text. A parameter asks for one by its class, which has a constructor that takes
 * the text and never fails. A literal is checked by the binder and gets one instance for its place; other text is converted at
 * each call.
 */
public enum Notation {
    REGEX("basil/runtime/lib/patterns/Regex", "pattern"),
    DATE_PATTERN("basil/runtime/lib/dates/DatePattern", "date pattern");

    private final String className;
    private final String descriptor;
    private final String title;

    Notation(String className, String title) {
        this.className = className;
        this.descriptor = "L" + className + ";";
        this.title = title;
    }

    /** Null for any other parameter. */
    public static @Nullable Notation of(Signature.Parameter parameter) {
        for (Notation notation : values()) {
            if (notation.descriptor.equals(parameter.type())) {
                return notation;
            }
        }
        return null;
    }

    /** The internal name of its class. */
    public String className() {
        return className;
    }

    public Type type() {
        return new Type.Opaque(descriptor);
    }

    /** What a message calls it. */
    public String title() {
        return title;
    }

    /** The method that converts a computed text. */
    public SupportMethod converter() {
        return switch (this) {
            case REGEX -> SupportMethod.REGEX_OF;
            case DATE_PATTERN -> SupportMethod.DATE_PATTERN_OF;
        };
    }

    /** Why a text is not valid; null if it is. */
    public @Nullable String faultOf(String text) {
        return switch (this) {
            case REGEX -> Regex.faultOf(text);
            case DATE_PATTERN -> DatePattern.faultOf(text);
        };
    }
}
