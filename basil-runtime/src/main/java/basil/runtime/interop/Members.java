package basil.runtime.interop;

import basil.runtime.value.Spelling;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The public members of a class, either the static ones or the others. A name's exact spelling is tried first. */
public final class Members {
    /** The name under which a class has its constructors. */
    public static final String CONSTRUCTOR = "new";

    private static final ClassValue<List<Members>> KNOWN = new ClassValue<>() {
        @Override
        protected List<Members> computeValue(Class<?> type) {
            return List.of(new Members(type, false), new Members(type, true));
        }
    };

    private final Class<?> type;
    private final boolean isStatic;

    /** These are sorted, since reflection gives members in no fixed order. */
    private final SortedMap<String, List<Target>> methods = new TreeMap<>();

    private final SortedMap<String, List<Target>> readers = new TreeMap<>();
    private final SortedMap<String, List<Target>> writers = new TreeMap<>();

    private Members(Class<?> type, boolean isStatic) {
        this.type = type;
        this.isStatic = isStatic;
        collect(type);
        if (isStatic && !isAbstract()) {
            for (Constructor<?> constructor : type.getConstructors()) {
                add(methods, CONSTRUCTOR, Target.of(constructor));
            }
        }
        addProperties();
    }

    /** Throws {@link LinkageError} if the members name a class that is missing. */
    public static Members of(Class<?> type, boolean isStatic) {
        return KNOWN.get(type).get(isStatic ? 1 : 0);
    }

    public static Members ofValue(Object value) {
        return value instanceof JavaClass imported ? of(imported.type(), true) : of(value.getClass(), false);
    }

    /** Whether {@code NEW} needs an instance or a function that supplies the missing methods. */
    public boolean isAbstract() {
        return isStatic && Modifier.isAbstract(type.getModifiers());
    }

    public List<Target> methods(String name) {
        return isNestedClass(name) ? List.of() : find(methods, name);
    }

    /** The field or the getter of a property, or nothing. */
    public List<Target> readers(String name) {
        return isNestedClass(name) ? List.of() : find(readers, name);
    }

    /** The field or the setters of a property. */
    public List<Target> writers(String name) {
        return find(writers, name);
    }

    public @Nullable Class<?> nestedClass(String name) {
        for (Class<?> nested : isStatic ? type.getClasses() : new Class<?>[0]) {
            if (nested.getSimpleName().equalsIgnoreCase(name)) {
                return nested;
            }
        }
        return null;
    }

    public List<String> names() {
        Set<String> names = new TreeSet<>(methods.keySet());
        names.addAll(readers.keySet());
        names.remove(CONSTRUCTOR);
        return List.copyOf(names);
    }

    /** How messages call a member. */
    public String title(String name) {
        return isStatic && name.equals(CONSTRUCTOR) ? "NEW " + title() : title() + "." + name;
    }

    /** The message for a member that cannot be read or called, or else assigned. */
    public String complaintAbout(String name, boolean isAssigned) {
        Members others = of(type, !isStatic);
        if (isStatic && name.equals(CONSTRUCTOR)) {
            return title()
                    + (isAbstract()
                            ? " is abstract; give NEW a CLASS instance or a function that implements it"
                            : " has no public constructor");
        } else if (isAssigned && has(name)) {
            return title(name) + " cannot be assigned";
        } else if (others.has(name)) {
            return title(name) + (isStatic ? " needs an instance" : " is static; put the class before the dot");
        }
        String near = Spelling.nearest(name, names());
        return title() + " has no member " + name + (near == null ? "" : "; did you mean " + near + "?");
    }

    String description() {
        StringBuilder text = new StringBuilder(type.getTypeName() + "\nProperties:\n");
        readers.forEach((name, reader) -> text.append("  " + name + " : "
                + reader.get(0).result().getSimpleName() + (writers.containsKey(name) ? " RW\n" : " R\n")));
        text.append("Methods:\n");
        methods.values().stream()
                .flatMap(List::stream)
                .map(method -> "  " + method + " -> " + method.result().getSimpleName() + "\n")
                .sorted()
                .forEach(text::append);
        return text.toString();
    }

    private String title() {
        return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
    }

    /** {@code Map.Entry} is not {@code Map.entry}. */
    private boolean isNestedClass(String name) {
        Class<?> nested = methods.containsKey(name) || readers.containsKey(name) ? null : nestedClass(name);
        return nested != null && nested.getSimpleName().equals(name);
    }

    public boolean has(String name) {
        return !methods(name).isEmpty() || !readers(name).isEmpty();
    }

    /** A class that is not public, as many implementations are, has what its public supertypes have. */
    private void collect(@Nullable Class<?> owner) {
        if (owner != null && !JavaClass.isAccessible(owner)) {
            collect(owner.getSuperclass());
            for (Class<?> implemented : owner.getInterfaces()) {
                collect(implemented);
            }
        } else if (owner != null) {
            Method[] all = owner.getMethods();
            for (Method method : all) {
                if (Modifier.isStatic(method.getModifiers()) == isStatic && !isReplaced(method, all)) {
                    add(methods, method.getName(), Target.of(owner, method));
                }
            }
            for (Field field : owner.getFields()) {
                if (Modifier.isStatic(field.getModifiers()) == isStatic && !readers.containsKey(field.getName())) {
                    add(readers, field.getName(), Target.reading(owner, field));
                    if (!Modifier.isFinal(field.getModifiers())) {
                        add(writers, field.getName(), Target.writing(owner, field));
                    }
                }
            }
        }
    }

    /** Whether another method overrides this one with a narrower result, or is what this bridge leads to. */
    private static boolean isReplaced(Method method, Method[] all) {
        for (Method other : all) {
            if (!other.getName().equals(method.getName()) || other.getParameterCount() != method.getParameterCount()) {
                continue;
            }
            if (Arrays.equals(other.getParameterTypes(), method.getParameterTypes())) {
                if (other.getReturnType() != method.getReturnType()
                        && method.getReturnType().isAssignableFrom(other.getReturnType())) {
                    return true;
                }
            } else if (method.isBridge()
                    && !other.isBridge()
                    && !isPublicCopy(method)
                    && Overloads.isNarrower(List.of(other.getParameterTypes()), List.of(method.getParameterTypes()))) {
                return true;
            }
        }
        return false;
    }

    /** Java also writes a bridge for each public method that is inherited from a class that is not public. */
    private static boolean isPublicCopy(Method bridge) {
        Class<?> parent = bridge.getDeclaringClass().getSuperclass();
        return parent != null
                && !JavaClass.isAccessible(parent)
                && Arrays.stream(parent.getMethods())
                        .anyMatch(method -> method.getName().equals(bridge.getName())
                                && !method.isBridge()
                                && !Modifier.isAbstract(method.getModifiers())
                                && Arrays.equals(method.getGenericParameterTypes(), bridge.getParameterTypes()));
    }

    /** A public field wins over the accessors of its name. */
    private void addProperties() {
        Set<String> fields = Set.copyOf(readers.keySet());
        for (RecordComponent component :
                type.isRecord() && !isStatic ? type.getRecordComponents() : new RecordComponent[0]) {
            for (Target accessor : methods(component.getName())) {
                if (accessor.parameters().isEmpty()) {
                    add(readers, component.getName(), accessor);
                }
            }
        }
        for (List<Target> overloads : methods.values()) {
            for (Target method : overloads) {
                String name = method.name();
                int count = method.parameters().size();
                boolean isSetter = count == 1 && name.startsWith("set");
                boolean isGetter = count == 0 && method.result() != void.class && name.startsWith("get");
                boolean isTest = count == 0 && method.result() == boolean.class && name.startsWith("is");
                String rest = isSetter || isGetter ? name.substring(3) : isTest ? name.substring(2) : "";
                if (!rest.isEmpty() && Character.isUpperCase(rest.charAt(0)) && method.form() == Target.Form.METHOD) {
                    String property = Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
                    if (!fields.contains(property)) {
                        add(isSetter ? writers : readers, property, method);
                    }
                }
            }
        }
    }

    private static void add(Map<String, List<Target>> table, String name, Target target) {
        List<Target> overloads = new ArrayList<>(table.getOrDefault(name, List.of()));
        for (Target known : overloads) {
            if (known.parameters().equals(target.parameters())) {
                return;
            }
        }
        overloads.add(target);
        table.put(name, List.copyOf(overloads));
    }

    private static List<Target> find(SortedMap<String, List<Target>> table, String name) {
        String bare = table.containsKey(name) ? name : Spelling.withoutSigil(name);
        if (table.containsKey(bare)) {
            return table.get(bare);
        }
        // The last match counts, so that a name in lower case wins over a constant.
        List<Target> found = List.of();
        for (Map.Entry<String, List<Target>> entry : table.entrySet()) {
            found = entry.getKey().equalsIgnoreCase(bare) ? entry.getValue() : found;
        }
        return found;
    }
}
