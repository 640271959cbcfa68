package basil.runtime.interop;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the type arguments that say what the elements of a list and the result of a function must become. */
final class Generics {
    private Generics() {}

    static Class<?> erasure(Type type) {
        if (type instanceof Class<?> plain) {
            return plain;
        } else if (type instanceof ParameterizedType parameterized) {
            return erasure(parameterized.getRawType());
        } else if (type instanceof GenericArrayType array) {
            return erasure(array.getGenericComponentType()).arrayType();
        } else if (type instanceof WildcardType wildcard) {
            Type[] lower = wildcard.getLowerBounds();
            return erasure(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
        }
        return erasure(((TypeVariable<?>) type).getBounds()[0]);
    }

    static Type componentOf(Type array) {
        return array instanceof GenericArrayType generic
                ? generic.getGenericComponentType()
                : erasure(array).getComponentType();
    }

    /** A type argument; {@code Object} if there is none. */
    static Type argumentOf(Type type, int position) {
        return type instanceof ParameterizedType parameterized
                        && position < parameterized.getActualTypeArguments().length
                ? parameterized.getActualTypeArguments()[position]
                : Object.class;
    }

    /** What {@code type} stands for in a member of {@code owner}. */
    static Type resolve(Type type, Type owner) {
        if (!(type instanceof TypeVariable<?> variable
                && variable.getGenericDeclaration() instanceof Class<?> declarer)) {
            return type;
        }
        Class<?> raw = erasure(owner);
        if (raw == declarer) {
            return owner instanceof ParameterizedType
                    ? argumentOf(owner, List.of(raw.getTypeParameters()).indexOf(variable))
                    : type;
        }
        List<Type> supertypes = new ArrayList<>(List.of(raw.getGenericInterfaces()));
        supertypes.add(Objects.requireNonNullElse(raw.getGenericSuperclass(), Object.class));
        for (Type supertype : supertypes) {
            if (declarer.isAssignableFrom(erasure(supertype))) {
                Type inherited = resolve(type, supertype);
                return inherited.equals(type) ? type : resolve(inherited, owner);
            }
        }
        return type;
    }
}
