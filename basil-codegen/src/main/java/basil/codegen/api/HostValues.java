package basil.codegen.api;

import basil.runtime.interop.Callbacks;
import basil.runtime.interop.Obligations;
import basil.runtime.value.BasilObject;
import basil.runtime.value.MemberTable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a host's arguments reach a script, and how a script looks like an interface. */
final class HostValues {
    private HostValues() {}

    static @Nullable Object[] toBasil(@Nullable Object[] arguments) {
        return Arrays.stream(arguments).map(SharedValues::toBasil).toArray();
    }

    static String missingFor(Class<?> view, MemberTable members) {
        if (!view.isInterface()) {
            throw new IllegalArgumentException(view.getName() + " is not an interface");
        }
        return Obligations.missing(view, members);
    }

    /** Each call runs inside {@code guard}. A default method does not, so its own exceptions stay as they are. */
    static <T> T view(Class<T> view, BasilObject code, Function<Supplier<@Nullable Object>, @Nullable Object> guard) {
        Callbacks callbacks = new Callbacks(view, code);
        InvocationHandler handler = (self, method, arguments) -> {
            if (Obligations.functionFor(method.getName(), method.getParameterCount(), code.members()) < 0) {
                return method.getName().equals("equals") && !method.isDefault()
                        ? isSame(self, arguments[0])
                        : callbacks.invoke(self, method, arguments);
            }
            return guard.apply(() -> {
                try {
                    return callbacks.invoke(self, method, arguments);
                } catch (RuntimeException | Error unchecked) {
                    throw unchecked;
                } catch (Throwable checked) {
                    throw new UndeclaredThrowableException(checked);
                }
            });
        };
        return view.cast(Proxy.newProxyInstance(view.getClassLoader(), new Class<?>[] {view}, handler));
    }

    @SuppressWarnings("ReferenceEquality")
    static boolean isSame(@Nullable Object a, @Nullable Object b) {
        return a == b;
    }
}
