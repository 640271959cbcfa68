package basil.runtime.interop;

import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** An imported class as a value. Its members are the static ones, and Java receives it as its {@link Class}. */
public final class JavaClass {
    private final Class<?> type;

    public JavaClass(Class<?> type) {
        this.type = type;
    }

    public Class<?> type() {
        return type;
    }

    /** Whether compiled code may name the class. */
    public static boolean isAccessible(Class<?> type) {
        return type.isArray()
                ? isAccessible(type.getComponentType())
                : Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JavaClass that && type == that.type;
    }

    @Override
    public int hashCode() {
        return type.hashCode();
    }

    @Override
    public String toString() {
        return "<class " + type.getName() + ">";
    }
}
