package basil.runtime.libraries;

import basil.runtime.host.Context;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.Objects;

/**
 * A library that is fetched when a run first needs it, unless the class path has it. Each has a subclass of its own, so
 * that the classes which a program reaches tell which libraries its jar needs.
 */
public abstract class OnDemand {
    private final String title;
    private final String member;
    private final String entry;
    private final List<String> coordinates;

    /**
     * @param title what messages call it
     * @param member one of its classes
     * @param entry the class through which it is used: one of its own, or our adapter
     */
    protected OnDemand(String title, String member, String entry, String... coordinates) {
        this.title = title;
        this.member = member;
        this.entry = entry;
        this.coordinates = List.of(coordinates);
    }

    public final String title() {
        return title;
    }

    /** The path in a jar that shows the library to be there. */
    public final String memberPath() {
        return member.replace('.', '/') + ".class";
    }

    public final String entry() {
        return entry;
    }

    public final List<Coordinate> coordinates() {
        return coordinates.stream()
                .map(text -> Objects.requireNonNull(Coordinate.parse(text)))
                .toList();
    }

    /** A new instance of the entry class. The exception's message is for the user. */
    public final <T> T start(Class<T> service, Context context) throws IOException {
        ClassLoader loader = loaderFor(context);
        try {
            Class<? extends T> type = entry.startsWith("basil.")
                    ? AdapterLoader.load(entry, service, new URL[0], loader)
                    : loader.loadClass(entry).asSubclass(service);
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException | LinkageError broken) {
            throw new IOException(
                    title + " cannot be loaded: " + Objects.requireNonNullElse(broken.getCause(), broken), broken);
        }
    }

    private ClassLoader loaderFor(Context context) throws IOException {
        ClassLoader own = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), OnDemand.class.getClassLoader());
        if (own.getResource(memberPath()) != null) {
            return own;
        }
        LibrarySource source = context.service(LibrarySource.class);
        if (source == null) {
            throw new IOException(title + " is not on the class path, and cannot be fetched from here; add "
                    + String.join(" and ", coordinates));
        }
        context.flush();
        return source.open(this);
    }
}
