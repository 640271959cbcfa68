package basil.runtime.libraries;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Lets a package of ours call a library that our own loader cannot see. It defines that package's classes a second time,
 * so they link against its jars and its parent. The rest of Basil reaches them only through an interface.
 */
public final class AdapterLoader extends URLClassLoader {
    private final ClassLoader home;
    private final String folder;

    private AdapterLoader(URL[] jars, ClassLoader parent, ClassLoader home, String adapter) {
        super(jars, parent);
        this.home = home;
        this.folder = adapter.substring(0, adapter.lastIndexOf('.') + 1);
    }

    /** Loads the class {@code adapter}, which lies in the same jar as {@code service}. */
    public static <T> Class<? extends T> load(String adapter, Class<T> service, URL[] jars, ClassLoader parent)
            throws ClassNotFoundException {
        return new AdapterLoader(jars, parent, service.getClassLoader(), adapter)
                .loadClass(adapter)
                .asSubclass(service);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(folder)) {
            return name.startsWith("basil.") ? home.loadClass(name) : super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : define(name);
        }
    }

    private Class<?> define(String name) throws ClassNotFoundException {
        try (InputStream in = home.getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }
}
