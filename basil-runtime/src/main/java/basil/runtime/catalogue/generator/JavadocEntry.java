package basil.runtime.catalogue.generator;

import basil.runtime.catalogue.Manual;
import basil.runtime.catalogue.ManualFormat;
import basil.runtime.catalogue.Signature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a built-in's manual entry from its Javadoc, its parameters and its package. */
final class JavadocEntry {
    private static final Pattern LAYOUT = Pattern.compile("(.*)<pre>\\{@code\n(.*\n)}</pre>", Pattern.DOTALL);
    private static final Pattern CODE = Pattern.compile("\\{@code\\s((?:[^{}]|\\{[^{}]*})*)}");
    private static final Pattern TOPIC = Pattern.compile("/\\*\\*[\\s*]*([A-Z][-A-Za-z ]*):");

    private JavadocEntry() {}

    static String withoutMargin(String comment) {
        return comment.replaceAll("(?m)^[ \t]*\\* ?", "").strip();
    }

    /** The entry in the {@link ManualFormat}; {@link Manual.Entry#example} still holds the parts after the program. */
    static String of(Overloads group) throws IOException {
        List<Declaration> documented = group.declarations().stream()
                .filter(declaration -> !declaration.javadoc().isEmpty())
                .toList();
        Place place = group.first().place();
        place.require(documented.size() == 1, "exactly one overload of " + group.name() + " must have Javadoc");
        Matcher layout = LAYOUT.matcher(documented.get(0).javadoc());
        place.require(layout.matches(), "the Javadoc of " + group.name() + " must end with an example in <pre>{@code");
        return ManualFormat.write(new Manual.Entry(
                group.name(),
                group.aliases(),
                group.first().dialects(),
                topic(place),
                forms(group),
                markdown(layout.group(1)),
                layout.group(2),
                "",
                ""));
    }

    private static String topic(Place place) throws IOException {
        Path info = place.file().resolveSibling("package-info.java");
        Matcher topic = TOPIC.matcher(Files.exists(info) ? TextFiles.read(info) : "");
        place.require(topic.lookingAt(), "the package's Javadoc must start with its topic and a colon");
        return topic.group(1);
    }

    private static List<String> forms(Overloads group) {
        return group.declarations().stream()
                .filter(group::isDefining)
                .map(Declaration::signature)
                .sorted(Comparator.comparingInt(
                        signature -> signature.parameters().size()))
                .map(JavadocEntry::form)
                .toList();
    }

    private static String form(Signature signature) {
        StringJoiner names = new StringJoiner(", ");
        for (Signature.Parameter parameter : signature.parameters()) {
            names.add(parameter.name()
                    + BasilType.of(parameter.type()).orElseThrow().sigil());
        }
        String parameters = names + (signature.has(Signature.Trait.VARIADIC) ? "..." : "");
        BasilType result = BasilType.of(signature.result()).orElseThrow();
        return result == BasilType.VOID
                ? (signature.name() + " " + parameters).strip()
                : signature.name() + "(" + parameters + ") -> " + result.title;
    }

    private static String markdown(String html) {
        String plain = html.replaceAll("(?m)^<p>|^</?ul>\n", "")
                .replaceAll("(?m)^ *<li>", "- ")
                .replaceAll("(?m)^ +", "  ");
        return CODE.matcher(plain).replaceAll("`$1`").strip();
    }
}
