package basil.runtime.interop;

import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.MemberTable;
import basil.runtime.value.RecordValue;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes Java objects whose methods are Basil code. */
final class Adapters {
    /** By the names and arities of the functions, so that a script that is compiled again adds no class. */
    private static final ClassValue<Map<List<String>, Class<?>>> SUBCLASSES = new ClassValue<>() {
        @Override
        protected Map<List<String>, Class<?>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Adapters() {}

    /** {@code code} is a function or an object that fits the type, and {@code arguments} go to its constructor. */
    static Object implement(Type type, Object code, @Nullable Object... arguments) {
        Class<?> raw = Generics.erasure(type);
        Callbacks callbacks = new Callbacks(type, code);
        if (!(code instanceof BasilObject object)) {
            return Proxy.newProxyInstance(raw.getClassLoader(), new Class<?>[] {raw}, callbacks);
        }
        List<Target> constructors = new ArrayList<>();
        for (Constructor<?> constructor : (raw.isInterface() ? Object.class : raw).getDeclaredConstructors()) {
            if ((constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                constructors.add(Target.of(constructor));
            }
        }
        Choice choice =
                new Dispatch(MethodHandles.lookup(), "NEW " + raw.getSimpleName(), constructors).choose(arguments);
        List<Class<?>> parameters = new ArrayList<>(choice.target().parameters());
        parameters.add(0, InvocationHandler.class);
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(choice.convert(arguments)));
        values.add(0, callbacks);
        try {
            return subclass(raw, object.members())
                    .getConstructor(parameters.toArray(new Class<?>[0]))
                    .newInstance(values.toArray());
        } catch (InvocationTargetException wrapped) {
            throw JavaErrors.translate(Objects.requireNonNull(wrapped.getCause()));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError fault) {
            throw JavaErrors.translate(fault);
        }
    }

    /** What {@code NEW} calls for an interface or an abstract class. */
    static FunctionValue constructorOf(Class<?> type) {
        return new FunctionValue() {
            @Override
            public int arity() {
                return OVERLOADED;
            }

            @Override
            public Object call(@Nullable Object... arguments) {
                Object code = requireFit(type, arguments.length == 0 ? null : arguments[0]);
                if (type.isInterface() && arguments.length > 1) {
                    throw new BasilError("NEW " + type.getSimpleName() + " takes 1 argument, not " + arguments.length);
                }
                return implement(type, code, Arrays.copyOfRange(arguments, 1, arguments.length));
            }

            @Override
            public String toString() {
                return "<func NEW " + type.getSimpleName() + ">";
            }
        };
    }

    private static Object requireFit(Class<?> type, @Nullable Object code) {
        String name = type.getSimpleName();
        if (!Obligations.isOpen(type)) {
            throw new BasilError(name + " allows no further subclasses");
        } else if (code instanceof BasilObject object && !(code instanceof RecordValue)) {
            String missing = Obligations.missing(type, object.members());
            if (!missing.isEmpty()) {
                throw new BasilError("To be a " + name + " the object needs " + missing);
            }
            return code;
        } else if (!(code instanceof FunctionValue)) {
            throw new BasilError(Members.of(type, true).complaintAbout(Members.CONSTRUCTOR, false));
        } else if (Costs.of(Argument.of(code), type) == Costs.NO_FIT) {
            throw new BasilError(
                    code + " cannot be a " + name + ", which is no interface with one method of so many arguments");
        }
        return code;
    }

    private static Class<?> subclass(Class<?> type, MemberTable members) {
        List<String> functions = members.methods().stream()
                .map(method -> method.name() + "/" + method.parameters().size())
                .toList();
        return SUBCLASSES
                .get(type)
                .computeIfAbsent(
                        functions,
                        unused -> ServiceLoader.load(Subclasser.class, Subclasser.class.getClassLoader())
                                .findFirst()
                                .orElseThrow(() -> new BasilError("This jar cannot make a " + type.getSimpleName()
                                        + " of an object; IMPORT the type in the program itself, and build it again"))
                                .subclass(type, members));
    }
}
