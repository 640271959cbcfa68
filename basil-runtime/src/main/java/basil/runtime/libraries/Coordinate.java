package basil.runtime.libraries;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name of a library in a Maven repository: {@code group:artifact[:version[:classifier]][@type]}. A part that is left
 * out is empty.
 */
public record Coordinate(String group, String artifact, String version, String classifier, String type) {
    /** Each part becomes part of a path, so none starts with a dot. */
    private static final String NAME = "(\\w[\\w.-]*)";

    private static final String VERSION = "(\\w[\\w.+-]*|[\\[(][\\w.,+()\\[\\]-]*[\\])])";
    private static final Pattern FORM =
            Pattern.compile(NAME + ":" + NAME + "(?::" + VERSION + "(?::" + NAME + ")?)?(?:@" + NAME + ")?");

    /** Null if the text is no coordinate. */
    public static @Nullable Coordinate parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? new Coordinate(part(parts, 1), part(parts, 2), part(parts, 3), part(parts, 4), part(parts, 5))
                : null;
    }

    /** Whether it is a bill of materials, which only gives versions to the others. */
    public boolean isBill() {
        return type.equals("pom") && !version.isEmpty();
    }

    /** Whether it may mean another file tomorrow. */
    public boolean moves() {
        return version.matches("LATEST|RELEASE|.*(SNAPSHOT|[+\\])])");
    }

    /** Without the version. A class path has one library of each name. */
    public String name() {
        return group + ":" + artifact + (classifier.isEmpty() ? "" : ":" + classifier);
    }

    @Override
    public String toString() {
        return group + ":" + artifact + (version.isEmpty() ? "" : ":" + version)
                + (classifier.isEmpty() ? "" : ":" + classifier) + (type.isEmpty() ? "" : "@" + type);
    }

    private static String part(Matcher parts, int number) {
        return Objects.requireNonNullElse(parts.group(number), "");
    }
}
