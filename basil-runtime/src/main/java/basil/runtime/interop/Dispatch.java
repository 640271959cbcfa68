package basil.runtime.interop;

import basil.runtime.value.BasilError;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The overloads of one member, with the choices that have been made among them. Thread-safe. */
final class Dispatch {
    /** A site that sees more kinds of argument forgets the oldest. */
    static final int MOST_REMEMBERED = 8;

    private static final class Link {
        final Argument[] arguments;
        final Choice choice;

        /** Made on demand: a direct call needs none. */
        @Nullable
        MethodHandle handle;

        Link(Argument[] arguments, Choice choice) {
            this.arguments = arguments;
            this.choice = choice;
        }

        boolean serves(@Nullable Object[] values) {
            boolean serves = values.length == arguments.length;
            for (int i = 0; serves && i < values.length; i++) {
                serves = arguments[i].describes(values[i]);
            }
            return serves;
        }
    }

    private final MethodHandles.Lookup caller;
    private final String title;
    private final List<Target> targets;
    private volatile Link[] links = {};

    Dispatch(MethodHandles.Lookup caller, String title, List<Target> targets) {
        this.caller = caller;
        this.title = title;
        this.targets = targets;
    }

    String title() {
        return title;
    }

    @Nullable
    Object call(Object receiver, @Nullable Object[] arguments) {
        Link link = linkFor(arguments);
        @Nullable Object[] converted = link.choice.convert(arguments);
        try {
            MethodHandle handle = link.handle;
            if (handle == null) {
                handle = link.choice.target().handle(caller);
                link.handle = handle;
            }
            Object result = (Object) handle.invokeExact(receiver, converted);
            return link.choice.target().form() == Target.Form.CONSTRUCTOR ? result : FromJava.convert(result);
        } catch (Throwable thrown) {
            throw JavaErrors.translate(thrown);
        }
    }

    Choice choose(@Nullable Object[] arguments) {
        return linkFor(arguments).choice;
    }

    private Link linkFor(@Nullable Object[] values) {
        Link[] known = links;
        for (Link link : known) {
            if (link.serves(values)) {
                return link;
            }
        }
        Argument[] arguments = new Argument[values.length];
        for (int i = 0; i < values.length; i++) {
            arguments[i] = Argument.of(values[i]);
        }
        List<Choice> best = Overloads.best(targets, List.of(arguments));
        if (best.size() != 1) {
            throw new BasilError(Overloads.complaint(title, List.of(arguments), targets, best)
                    + Obligations.hint(targets, arguments));
        }
        Link link = new Link(arguments, best.get(0));
        links = withFirst(link, known);
        return link;
    }

    static <T> T[] withFirst(T newest, T[] known) {
        T[] extended = Arrays.copyOf(known, Math.min(known.length + 1, MOST_REMEMBERED));
        System.arraycopy(known, 0, extended, 1, extended.length - 1);
        extended[0] = newest;
        return extended;
    }
}
