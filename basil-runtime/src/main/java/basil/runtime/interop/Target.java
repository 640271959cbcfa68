package basil.runtime.interop;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.StringJoiner;

/**
 * A method, a constructor, or one direction of a field.
 *
 * @param owner an accessible class through which it is reached
 * @param parameters without the receiver
 */
public record Target(
        Form form,
        Class<?> owner,
        String name,
        boolean isStatic,
        List<Class<?>> parameters,
        List<Type> genericParameters,
        boolean isVariadic,
        Class<?> result) {
    public enum Form {
        METHOD,
        CONSTRUCTOR,
        READ,
        WRITE
    }

    static Target of(Class<?> owner, Method method) {
        return of(Form.METHOD, owner, method.getName(), method, method.getReturnType());
    }

    static Target of(Constructor<?> constructor) {
        Class<?> owner = constructor.getDeclaringClass();
        return of(Form.CONSTRUCTOR, owner, owner.getSimpleName(), constructor, owner);
    }

    private static Target of(Form form, Class<?> owner, String name, Executable code, Class<?> result) {
        List<Class<?>> parameters = List.of(code.getParameterTypes());
        // The generic types of an inner class's constructor leave out the outer instance.
        Type[] generic = code.getGenericParameterTypes();
        return new Target(
                form,
                owner,
                name,
                form == Form.CONSTRUCTOR || Modifier.isStatic(code.getModifiers()),
                parameters,
                generic.length == parameters.size() ? List.of(generic) : List.copyOf(parameters),
                code.isVarArgs(),
                result);
    }

    static Target reading(Class<?> owner, Field field) {
        return new Target(
                Form.READ,
                owner,
                field.getName(),
                Modifier.isStatic(field.getModifiers()),
                List.of(),
                List.of(),
                false,
                field.getType());
    }

    static Target writing(Class<?> owner, Field field) {
        return new Target(
                Form.WRITE,
                owner,
                field.getName(),
                Modifier.isStatic(field.getModifiers()),
                List.of(field.getType()),
                List.of(field.getGenericType()),
                false,
                void.class);
    }

    /** A handle of the type {@code (Object receiver, Object[] arguments)Object}. */
    MethodHandle handle(MethodHandles.Lookup caller) throws ReflectiveOperationException {
        MethodType type = MethodType.methodType(form == Form.CONSTRUCTOR ? void.class : result, parameters);
        MethodHandle exact = switch (form) {
            case METHOD -> isStatic ? caller.findStatic(owner, name, type) : caller.findVirtual(owner, name, type);
            case CONSTRUCTOR -> caller.findConstructor(owner, type);
            case READ ->
                isStatic ? caller.findStaticGetter(owner, name, result) : caller.findGetter(owner, name, result);
            case WRITE ->
                isStatic
                        ? caller.findStaticSetter(owner, name, parameters.get(0))
                        : caller.findSetter(owner, name, parameters.get(0));
        };
        MethodHandle fixed = exact.asFixedArity();
        MethodHandle received = isStatic ? MethodHandles.dropArguments(fixed, 0, Object.class) : fixed;
        return received.asType(received.type().generic()).asSpreader(Object[].class, parameters.size());
    }

    @Override
    public String toString() {
        StringJoiner types = new StringJoiner(", ", name + "(", ")");
        for (Class<?> parameter : parameters) {
            types.add(parameter.getSimpleName());
        }
        String text = types.toString();
        return isVariadic ? text.substring(0, text.length() - "[])".length()) + "...)" : text;
    }
}
