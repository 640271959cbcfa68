package basil.codegen.load;

import basil.runtime.host.Context;
import basil.runtime.program.CompiledProgram;
import basil.runtime.program.SourceLines;
import java.lang.reflect.Constructor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one compilation, in a loader of their own so that they can be unloaded with it. Like the compiler, it
 * finds Java classes through the thread's context class loader.
 */
public final class LoadedProgram extends ClassLoader {
    private final ClassSet classes;
    private volatile @Nullable Constructor<?> constructor;

    public LoadedProgram(ClassSet classes) {
        this(classes, usualParent());
    }

    /** The threads that run the program should have {@code parent} as their context class loader. */
    public LoadedProgram(ClassSet classes, ClassLoader parent) {
        super("basil-".concat(Integer.toHexString(System.identityHashCode(classes))), parent);
        this.classes = classes;
    }

    /** Where this thread finds Java classes. */
    public static ClassLoader usualParent() {
        return Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), LoadedProgram.class.getClassLoader());
    }

    /** A new instance of the entry class; nothing has run yet. */
    public CompiledProgram newRun(Context context) {
        SourceLines.declare(context, this);
        try {
            Constructor<?> entry = constructor;
            if (entry == null) {
                entry = loadClass(classes.entry()).getConstructor(Context.class);
                constructor = entry;
            }
            return (CompiledProgram) entry.newInstance(context);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot start " + classes.entry(), e);
        }
    }

    /** Own classes come first: in a built jar, the parent has the main program's classes under the same names. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes.classes().get(name);
        if (bytes == null) {
            return name.startsWith("basil.runtime.")
                    ? Class.forName(name, false, Context.class.getClassLoader())
                    : super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
