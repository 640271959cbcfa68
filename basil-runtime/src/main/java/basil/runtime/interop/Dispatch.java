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

        /** By parameter; null where there is none. */
        final @Nullable Lookup[] lookups;

        /** Made on demand: a direct call needs none. */
        @Nullable
        MethodHandle handle;

        Link(Argument[] arguments, Choice choice) {
            this.arguments = arguments;
            this.choice = choice;
            this.lookups = new Lookup[choice.target().parameters().size()];
            for (int i = 0; i < lookups.length; i++) {
                lookups[i] = Lookup.of(choice.target(), i);
            }
        }

        @Nullable
        Object[] convert(Object receiver, @Nullable Object[] values) {
            @Nullable Object[] converted = choice.convert(values);
            try {
                for (int i = 0; i < lookups.length; i++) {
                    Lookup lookup = lookups[i];
                    if (lookup != null) {
                        Object container = choice.target().isStatic() ? converted[0] : receiver;
                        converted[i] = HeldValues.asHeld(converted[i], container, lookup);
                    }
                }
            } catch (RuntimeException thrown) {
                throw JavaErrors.translate(thrown);
            }
            return converted;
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
        @Nullable Object[] converted = link.convert(receiver, arguments);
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

    /** One Java value for each parameter of the overload that fits. */
    @Nullable
    Object[] convert(Object receiver, @Nullable Object[] arguments) {
        return linkFor(arguments).convert(receiver, arguments);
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
