package basil.runtime.interop;

import basil.runtime.catalogue.Support;
import basil.runtime.value.Access;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import basil.runtime.value.DictValue;
import basil.runtime.value.Foreign;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One place in a program that reads, calls or assigns a member of a value of unknown class. It remembers what the name
 * meant for the classes that it has seen, and so serves only one of the three uses. Thread-safe.
 */
public final class MemberSite {
    private static final @Nullable Object[] NO_ARGUMENTS = {};

    private enum Use {
        GET,
        CALLEE,
        SET
    }

    private interface Action {
        @Nullable
        Object on(Object owner, @Nullable Object assigned);
    }

    private record Link(Class<?> type, boolean isStatic, Action action) {}

    private final MethodHandles.Lookup caller;
    private final String name;
    private volatile Link[] links = {};

    /** Methods that ask who calls them, such as {@code Class.forName}, see the class of {@code caller}. */
    public MemberSite(MethodHandles.Lookup caller, String name) {
        this.caller = caller;
        this.name = name;
    }

    @Support
    public @Nullable Object member(Object owner) {
        return isBasil(owner)
                ? Access.member(owner, name)
                : actionFor(owner, Use.GET).on(owner, null);
    }

    @Support
    public @Nullable Object callee(Object owner) {
        return isBasil(owner)
                ? Access.callee(owner, name)
                : actionFor(owner, Use.CALLEE).on(owner, null);
    }

    @Support
    public void setMember(Object owner, @Nullable Object value) {
        if (isBasil(owner)) {
            Access.setMember(owner, name, value);
        } else {
            actionFor(owner, Use.SET).on(owner, value);
        }
    }

    /** For a direct call to the only overload that can fit: the converted arguments, or the error if it does not. */
    @Support
    public @Nullable Object[] convert(Object owner, @Nullable Object[] arguments) {
        return ((BoundMethod) Objects.requireNonNull(callee(owner))).overloads().convert(owner, arguments);
    }

    private static boolean isBasil(Object owner) {
        return owner instanceof BasilObject || owner instanceof DictValue;
    }

    private Action actionFor(Object owner, Use use) {
        boolean isStatic = owner instanceof JavaClass;
        Class<?> type = owner instanceof JavaClass imported ? imported.type() : owner.getClass();
        Link[] known = links;
        for (Link link : known) {
            if (link.type() == type && link.isStatic() == isStatic) {
                return link.action();
            }
        }
        try {
            Members members = Members.of(type, isStatic);
            Action action = use == Use.SET ? writer(members, owner) : reader(members, owner, use);
            links = Dispatch.withFirst(new Link(type, isStatic, action), known);
            return action;
        } catch (LinkageError | TypeNotPresentException missing) {
            throw JavaErrors.translate(missing);
        }
    }

    private Action reader(Members members, Object sample, Use use) {
        List<Target> methods = members.methods(name);
        List<Target> readers = members.readers(name);
        if (!methods.isEmpty() && (use == Use.CALLEE || readers.isEmpty())) {
            Dispatch overloads = dispatch(members, methods);
            return (owner, unused) -> new BoundMethod(overloads, owner);
        } else if (!readers.isEmpty()) {
            Dispatch getter = dispatch(members, readers);
            return (owner, unused) -> getter.call(owner, NO_ARGUMENTS);
        } else if (sample instanceof JavaClass imported) {
            Object constant = constantOf(imported.type(), members);
            return (owner, unused) -> constant;
        } else if (Foreign.isArray(sample) && name.equalsIgnoreCase("length")) {
            return (owner, unused) -> (long) Array.getLength(owner);
        } else if (sample instanceof Map && use == Use.GET) {
            return (owner, unused) -> Foreign.objects().item(owner, name);
        }
        throw new BasilError(members.complaintAbout(name, false));
    }

    private Object constantOf(Class<?> type, Members members) {
        Class<?> nested = members.nestedClass(name);
        if (nested != null) {
            return new JavaClass(nested);
        } else if (name.equalsIgnoreCase("class")) {
            return type;
        } else if (name.equals(Members.CONSTRUCTOR) && members.isAbstract()) {
            return Adapters.constructorOf(type);
        }
        throw new BasilError(members.complaintAbout(name, false));
    }

    private Action writer(Members members, Object sample) {
        List<Target> writers = members.writers(name);
        if (!writers.isEmpty()) {
            Dispatch setter = dispatch(members, writers);
            return (owner, value) -> setter.call(owner, new @Nullable Object[] {value});
        } else if (sample instanceof Map
                && members.readers(name).isEmpty()
                && members.methods(name).isEmpty()) {
            return (owner, value) -> Foreign.objects().call(owner, "put", name, value);
        }
        throw new BasilError(members.complaintAbout(name, true));
    }

    private Dispatch dispatch(Members members, List<Target> targets) {
        return new Dispatch(caller, members.title(name), targets);
    }
}
