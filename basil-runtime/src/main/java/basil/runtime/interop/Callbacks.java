package basil.runtime.interop;

import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.Values;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Answers the methods of a Java object with Basil code. Two objects of one type for the same code are equal, so a
 * listener can be removed again.
 *
 * @param code a function, or an object with a function for each method
 */
public record Callbacks(Type type, Object code) implements InvocationHandler {
    /** Lets the instances of a generated class be compared. */
    public interface Holder {
        InvocationHandler basilCallbacks();
    }

    @Override
    public @Nullable Object invoke(Object self, Method method, @Nullable Object @Nullable [] given) throws Throwable {
        @Nullable Object[] arguments = given == null ? new Object[0] : given;
        FunctionValue function = functionFor(method);
        if (function != null) {
            return call(function, method, arguments);
        } else if (method.isDefault()) {
            Class<?> owner = method.getDeclaringClass();
            return JavaClass.isAccessible(owner)
                    ? InvocationHandler.invokeDefault(self, method, arguments)
                    : MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                            .unreflectSpecial(method, owner)
                            .asFixedArity()
                            .bindTo(self)
                            .invokeWithArguments(arguments);
        }
        return switch (method.getName()) {
            case "equals" -> equals(handlerOf(arguments[0]));
            case "hashCode" -> code.hashCode();
            default -> code.toString();
        };
    }

    private @Nullable Object call(FunctionValue function, Method method, @Nullable Object[] arguments) {
        @Nullable Object[] converted = new Object[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            converted[i] = FromJava.convert(arguments[i]);
        }
        Object result;
        try {
            result = function.call(converted);
        } catch (ArithmeticException overflow) {
            // Compiled code throws this for an overflow, and past Java's frames it would count as Java's own.
            BasilError error = BasilError.overflow();
            error.setStackTrace(overflow.getStackTrace());
            throw error;
        }
        Class<?> wanted = method.getReturnType();
        if (wanted == boolean.class) {
            return Values.isTrue(result);
        }
        return wanted == void.class
                ? null
                : ToJava.convert(result, Generics.resolve(method.getGenericReturnType(), type));
    }

    private @Nullable FunctionValue functionFor(Method method) {
        if (code instanceof BasilObject object) {
            int index = Obligations.functionFor(method.getName(), method.getParameterCount(), object.members());
            return index < 0 ? null : FunctionValue.of(object, index);
        }
        return method.isDefault() || Obligations.isOfObject(method) ? null : (FunctionValue) code;
    }

    private static @Nullable InvocationHandler handlerOf(@Nullable Object other) {
        if (other instanceof Holder holder) {
            return holder.basilCallbacks();
        }
        return other != null && Proxy.isProxyClass(other.getClass()) ? Proxy.getInvocationHandler(other) : null;
    }
}
