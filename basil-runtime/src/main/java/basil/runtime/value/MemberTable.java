package basil.runtime.value;

import basil.runtime.catalogue.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The names of a type's properties and methods. Look-up prefers the exact spelling and then ignores letter case. */
public final class MemberTable {
    /** A method's name and the names of its parameters. Those after the first {@code required} have defaults. */
    public record Method(String name, List<String> parameters, int required) {
        /** What the name of the last parameter ends with if it stands for all further arguments. */
        public static final String ANY_NUMBER = "...";

        public Method(String name, List<String> parameters) {
            this(name, parameters, parameters.size());
        }

        public boolean accepts(int count) {
            return count >= required && (count <= parameters.size() || isVariadic());
        }

        private boolean isVariadic() {
            return !parameters.isEmpty()
                    && parameters.get(parameters.size() - 1).endsWith(ANY_NUMBER);
        }

        /** Raises unless a call may have so many arguments. */
        void require(int count) {
            if (!accepts(count)) {
                String arity = isVariadic()
                        ? "at least " + arityInWords(required, required)
                        : arityInWords(required, parameters.size());
                throw new BasilError(name + " takes " + arity + ", not " + count);
            }
        }

        /** How a value of the function prints. */
        String asValue() {
            return "<func " + name + " /" + parameters.size() + ">";
        }
    }

    /** Such as {@code 1 argument} or {@code 2 to 4 arguments}. */
    public static String arityInWords(int fewest, int most) {
        String range = fewest == most ? "" : fewest + (most == fewest + 1 ? " or " : " to ");
        return range + most + (fewest == 1 && most == 1 ? " argument" : " arguments");
    }

    private final String typeName;
    private final int length;
    private final List<String> properties;
    private final List<Method> methods;
    private final Map<String, Integer> propertyIndices;
    private final Map<String, Integer> methodIndices;

    /** {@code length} is what {@code LEN} gives for a record of this type. */
    public MemberTable(String typeName, int length, List<String> properties, List<Method> methods) {
        this.typeName = typeName;
        this.length = length;
        this.properties = List.copyOf(properties);
        this.methods = List.copyOf(methods);
        this.propertyIndices = indexOf(properties);
        this.methodIndices = indexOf(methodNames());
    }

    /** Reads what {@link #encode} wrote. */
    @Support
    public static MemberTable decode(String encoded) {
        String[] lines = encoded.split("\n", -1);
        List<Method> methods = new ArrayList<>();
        for (int i = 3; i < lines.length; i++) {
            List<String> words = words(lines[i]);
            methods.add(new Method(words.get(0), words.subList(2, words.size()), Integer.parseInt(words.get(1))));
        }
        return new MemberTable(lines[0], Integer.parseInt(lines[1]), words(lines[2]), methods);
    }

    /** The table as one string, which a compiled class carries as a constant. */
    public String encode() {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(typeName).add(Integer.toString(length)).add(String.join(" ", properties));
        for (Method method : methods) {
            lines.add(method.name() + " " + method.required() + " " + String.join(" ", method.parameters()));
        }
        return lines.toString();
    }

    public String typeName() {
        return typeName;
    }

    public int length() {
        return length;
    }

    public List<String> properties() {
        return properties;
    }

    public List<Method> methods() {
        return methods;
    }

    public Method method(int index) {
        return methods.get(index);
    }

    /** The property's position, or -1. */
    public int propertyIndex(String name) {
        return find(propertyIndices, name);
    }

    /** The method's position, or -1. */
    public int methodIndex(String name) {
        return find(methodIndices, name);
    }

    int requireProperty(String name) {
        int index = propertyIndex(name);
        if (index < 0) {
            throw new BasilError(methodIndex(name) < 0 ? complaintAbout(name) : "Cannot assign to the method " + name);
        }
        return index;
    }

    /** The message for a member that does not exist. */
    public String complaintAbout(String name) {
        List<String> known = methodNames();
        known.addAll(properties);
        String near = Spelling.nearest(name, known);
        return typeName + " has no member " + name + (near == null ? "" : "; did you mean " + near + "?");
    }

    private List<String> methodNames() {
        List<String> names = new ArrayList<>();
        for (Method method : methods) {
            names.add(method.name());
        }
        return names;
    }

    private static List<String> words(String line) {
        return line.isEmpty() ? List.of() : List.of(line.split(" ", 0));
    }

    private static Map<String, Integer> indexOf(List<String> names) {
        Map<String, Integer> indices = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            indices.putIfAbsent(Spelling.fold(names.get(i)), i);
            indices.put(names.get(i), i);
        }
        return indices;
    }

    private static int find(Map<String, Integer> indices, String name) {
        Integer index = indices.get(name);
        return index != null ? index : indices.getOrDefault(Spelling.fold(name), -1);
    }
}
