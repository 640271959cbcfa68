package basil.runtime.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The text of the signature table. Lines are sorted by key; each holds its key and then its overloads, between tabs.
 * An overload is a row of words: name, owner, method, descriptor, traits between commas, meaning, and three for each parameter.
 */
public final class TableFormat {
    /** What a support method's key starts with. */
    public static final String SUPPORT = "support ";

    private TableFormat() {}

    public static String builtinKey(String dialect, String name) {
        return "builtin " + dialect + " " + name;
    }

    /** Whether a line of the table is that of a built-in with this name, in whichever dialect. */
    static boolean isBuiltin(String line, String name) {
        return !line.startsWith(SUPPORT) && line.startsWith(" " + name + "\t", line.indexOf('\t') - name.length() - 1);
    }

    public static String line(String key, List<Signature> overloads) {
        StringBuilder line = new StringBuilder(key);
        for (Signature signature : overloads) {
            line.append('\t').append(signature.name());
            line.append(' ').append(signature.owner());
            line.append(' ').append(signature.method());
            line.append(' ').append(signature.descriptor());
            line.append(' ').append(traitNames(signature));
            line.append(' ').append(signature.meaning().name());
            for (Signature.Parameter parameter : signature.parameters()) {
                line.append(' ').append(parameter.name());
                line.append(' ').append(parameter.type());
                line.append(' ').append(parameter.use().name());
            }
        }
        return line.append('\n').toString();
    }

    /** {@code split} on one plain character does not load the regular expression engine. */
    static List<Signature> parse(String overloads) {
        List<Signature> signatures = new ArrayList<>();
        for (String overload : overloads.split("\t", -1)) {
            String[] words = overload.split(" ", -1);
            List<Signature.Parameter> parameters = new ArrayList<>();
            for (int i = 6; i < words.length; i += 3) {
                Signature.Use use = named(Signature.Use.values(), words[i + 2]).get(0);
                parameters.add(new Signature.Parameter(words[i], words[i + 1], use));
            }
            Set<Signature.Trait> traits = Set.copyOf(named(Signature.Trait.values(), words[4]));
            signatures.add(new Signature(
                    words[0],
                    words[1],
                    words[2],
                    words[3],
                    List.copyOf(parameters),
                    traits,
                    named(Meaning.values(), words[5]).get(0)));
        }
        return List.copyOf(signatures);
    }

    private static String traitNames(Signature signature) {
        StringJoiner names = new StringJoiner(",").setEmptyValue("-");
        for (Signature.Trait trait : Signature.Trait.values()) {
            if (signature.has(trait)) {
                names.add(trait.name());
            }
        }
        return names.toString();
    }

    /** {@code valueOf} and {@code EnumSet} find their constants by reflection, which is slow to start. */
    private static <E extends Enum<E>> List<E> named(E[] constants, String names) {
        List<String> wanted = List.of(names.split(",", -1));
        List<E> found = new ArrayList<>();
        for (E constant : constants) {
            if (wanted.contains(constant.name())) {
                found.add(constant);
            }
        }
        return found;
    }
}
