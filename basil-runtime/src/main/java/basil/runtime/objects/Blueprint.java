package basil.runtime.objects;

import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import basil.runtime.value.Conversions;
import basil.runtime.value.MemberTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ObjLongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The members of a registered type, bound to a plain Java class that holds an instance's state. Build one once and
 * keep it in a constant.
 *
 * <pre>{@code
 * static final Blueprint<Counter> BLUEPRINT = Blueprint.builder("COUNTER", Counter.class, "Counts things")
 *         .integer("Count%", counter -> counter.count, (counter, count) -> counter.count = count)
 *         .method("Add", List.of("n%"), "Integer", (counter, arguments) -> counter.count += arguments.integer(0))
 *         .build();
 * }</pre>
 */
public final class Blueprint<T> {
    /** The body of a method. It returns a Basil value, in which an Int is a {@code Long} and a Float a {@code Double}. */
    public interface Body<T> {
        @Nullable
        Object call(T state, Arguments arguments);
    }

    private interface Setter<T> {
        void set(T state, @Nullable Object value);
    }

    private record Property<T>(
            String name,
            String type,
            Function<T, ?> getter,
            @Nullable Setter<T> setter) {}

    private record Method<T>(MemberTable.Method heading, String result, Body<T> body) {}

    private final Class<T> stateClass;
    private final String summary;
    private final List<Property<T>> properties;
    private final List<Method<T>> methods;
    private final MemberTable members;

    private Blueprint(Builder<T> builder) {
        stateClass = builder.stateClass;
        summary = builder.summary;
        properties = List.copyOf(builder.properties);
        methods = List.copyOf(builder.methods);
        members = new MemberTable(
                builder.name,
                0,
                properties.stream().map(Property::name).toList(),
                methods.stream().map(Method::heading).toList());
    }

    /** {@code summary} is one line for {@code DESCRIBE}. */
    public static <T> Builder<T> builder(String name, Class<T> stateClass, String summary) {
        return new Builder<>(name, stateClass, summary);
    }

    /** The Basil value for a state. Two values for the same state are equal. */
    public BasilObject wrap(T state) {
        return new Instance<>(this, state);
    }

    /** The state behind a value, or null if the value is not of this type. */
    public @Nullable T stateOf(@Nullable Object value) {
        return value instanceof Instance<?> instance && instance.blueprint.equals(this)
                ? stateClass.cast(instance.state)
                : null;
    }

    MemberTable members() {
        return members;
    }

    private static final class Instance<T> extends BasilObject implements Described {
        private final Blueprint<T> blueprint;
        private final T state;

        Instance(Blueprint<T> blueprint, T state) {
            this.blueprint = blueprint;
            this.state = state;
        }

        @Override
        public MemberTable members() {
            return blueprint.members;
        }

        @Override
        public @Nullable Object getProperty(int index) {
            return blueprint.properties.get(index).getter().apply(state);
        }

        @Override
        public void setProperty(int index, @Nullable Object value) {
            Property<T> property = blueprint.properties.get(index);
            Setter<T> setter = property.setter();
            if (setter == null) {
                throw new BasilError(property.name() + " of " + members().typeName() + " can only be read");
            }
            setter.set(state, value);
        }

        @Override
        public @Nullable Object callMethod(int index, @Nullable Object[] arguments) {
            Method<T> method = blueprint.methods.get(index);
            return method.body().call(state, Arguments.of(method.heading().name(), arguments.length, arguments));
        }

        @Override
        public String description() {
            Description description = new Description(members().typeName(), blueprint.summary);
            blueprint.properties.forEach(
                    property -> description.property(property.name(), property.type(), property.setter() != null));
            blueprint.methods.forEach(method -> description.method(method.heading(), method.result()));
            return description.toString();
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Instance<?> that && state == that.state;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(state);
        }
    }

    /** Collects members in the order that {@code DESCRIBE} lists them. A name carries its sigil. */
    public static final class Builder<T> {
        private final String name;
        private final Class<T> stateClass;
        private final String summary;
        private final List<Property<T>> properties = new ArrayList<>();
        private final List<Method<T>> methods = new ArrayList<>();

        private Builder(String name, Class<T> stateClass, String summary) {
            this.name = name;
            this.stateClass = stateClass;
            this.summary = summary;
        }

        public Builder<T> text(String name, Function<T, String> getter, BiConsumer<T, String> setter) {
            return add(name, "String", getter, (state, value) -> setter.accept(state, Conversions.toText(value)));
        }

        public Builder<T> integer(String name, ToLongFunction<T> getter, ObjLongConsumer<T> setter) {
            return add(
                    name,
                    "Integer",
                    getter::applyAsLong,
                    (state, value) -> setter.accept(state, Conversions.toInt(value)));
        }

        public Builder<T> number(String name, ToDoubleFunction<T> getter, ObjDoubleConsumer<T> setter) {
            return add(
                    name,
                    "Float",
                    getter::applyAsDouble,
                    (state, value) -> setter.accept(state, Conversions.toFloat(value)));
        }

        /** A property that a program cannot assign. {@code type} is the word that {@code DESCRIBE} shows. */
        public Builder<T> readOnly(String name, String type, Function<T, ?> getter) {
            return add(name, type, getter, null);
        }

        /** {@code result} is the word that {@code DESCRIBE} shows. */
        public Builder<T> method(String name, List<String> parameters, String result, Body<T> body) {
            return method(name, parameters, parameters.size(), result, body);
        }

        /** A method whose parameters after the first {@code required} may be left out. */
        public Builder<T> method(String name, List<String> parameters, int required, String result, Body<T> body) {
            methods.add(new Method<>(new MemberTable.Method(name, List.copyOf(parameters), required), result, body));
            return this;
        }

        /** A method without parameters. */
        public Builder<T> method(String name, String result, Function<T, ?> body) {
            return method(name, List.of(), result, (state, arguments) -> body.apply(state));
        }

        public Blueprint<T> build() {
            return new Blueprint<>(this);
        }

        private Builder<T> add(String name, String type, Function<T, ?> getter, @Nullable Setter<T> setter) {
            properties.add(new Property<>(name, type, getter, setter));
            return this;
        }
    }
}
