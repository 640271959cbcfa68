package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/**
 * Parentheses, brackets, dots and {@code FOR EACH} on a value whose type is known only at run time.
 * Compiled code checks the value first, with the {@code require} method for that use.
 */
public final class Access {
    private Access() {}

    @Support
    public static Object requireApplicable(@Nullable Object value, String subject) {
        if (value instanceof BasilArray || value instanceof FunctionValue) {
            return value;
        }
        throw unsuitable(subject, value, "an array or a function", parenthesesHint(value));
    }

    @Support
    public static Object requireArray(@Nullable Object value, String subject) {
        if (value instanceof BasilArray) {
            return value;
        }
        throw unsuitable(subject, value, "an array", parenthesesHint(value));
    }

    @Support
    public static Object requireItems(@Nullable Object value, String subject) {
        if (value instanceof BasilList || value instanceof BasilDict || value instanceof RecordValue) {
            return value;
        }
        throw unsuitable(
                subject, value, "a list or a dictionary", value instanceof BasilArray ? "; index it with ( )" : "");
    }

    @Support
    public static Object requireMembers(@Nullable Object value, String subject) {
        if (value instanceof BasilObject || value instanceof BasilDict) {
            return value;
        }
        throw unsuitable(subject, value, "an object, a record or a dictionary", "");
    }

    @Support
    public static Object requireIterable(@Nullable Object value, String subject) {
        if (value instanceof BasilArray || value instanceof BasilList || value instanceof Keyed) {
            return value;
        }
        throw unsuitable(subject, value, "a list, a dictionary or an array", "");
    }

    /** {@code target(arguments)}: an array's element, the whole array, or a call. */
    @Support
    public static @Nullable Object apply(Object target, @Nullable Object... arguments) {
        if (target instanceof BasilArray array) {
            return arguments.length == 0 ? array : array.valueAt(array.offset(arguments, arguments.length));
        }
        return ((FunctionValue) target).call(arguments);
    }

    /** {@code target(indices) = value}; the value comes last. */
    @Support
    public static void setElement(Object target, @Nullable Object... indicesAndValue) {
        BasilArray array = (BasilArray) target;
        int rank = indicesAndValue.length - 1;
        Object element = array.toElement(indicesAndValue[rank]);
        array.setValueAt(array.offset(indicesAndValue, rank), element);
    }

    @Support
    public static @Nullable Object item(Object target, @Nullable Object key) {
        if (target instanceof BasilList list) {
            return list.get(Conversions.toIndex(key));
        }
        return ((Keyed) target).get(key);
    }

    @Support
    public static void setItem(Object target, @Nullable Object key, @Nullable Object value) {
        if (target instanceof BasilList list) {
            list.set(Conversions.toIndex(key), value);
        } else {
            ((Keyed) target).put(key, value);
        }
    }

    @Support
    public static @Nullable Object member(Object target, String name) {
        if (target instanceof BasilObject object) {
            MemberTable members = object.members();
            int property = members.propertyIndex(name);
            return property >= 0 ? object.getProperty(property) : method(object, name);
        }
        return ((BasilDict) target).get(name);
    }

    /** A member that is about to be called: a method wins over a property of the same name. */
    @Support
    public static @Nullable Object callee(Object target, String name) {
        if (target instanceof BasilObject object) {
            int method = object.members().methodIndex(name);
            if (method >= 0) {
                return new FunctionValue(object, method);
            }
        }
        return member(target, name);
    }

    @Support
    public static void setMember(Object target, String name, @Nullable Object value) {
        if (target instanceof BasilObject object) {
            object.setProperty(object.members().requireProperty(name), value);
        } else {
            ((BasilDict) target).put(name, value);
        }
    }

    /** What {@code FOR EACH} walks: an array itself, or a list that nothing else can change. */
    @Support
    public static Object snapshot(Object source) {
        if (source instanceof BasilArray) {
            return source;
        } else if (source instanceof BasilList list) {
            return list.copy();
        }
        return new BasilList(((Keyed) source).keys());
    }

    /** The size of a {@link #snapshot}; 0 for NULL, which a jump into the loop leaves there. */
    @Support
    @Means(Meaning.SIZE)
    public static int count(@Borrowed @Nullable Object snapshot) {
        return snapshot instanceof BasilArray array
                ? array.size()
                : snapshot instanceof BasilList list ? list.size() : 0;
    }

    /** An element of a {@link #snapshot}, counted from 0. */
    @Support
    public static @Nullable Object nth(Object snapshot, int offset) {
        return snapshot instanceof BasilArray array ? array.valueAt(offset) : ((BasilList) snapshot).get(offset + 1);
    }

    /** One of the arguments that {@link BasilObject#callMethod} receives. */
    @Support
    public static @Nullable Object argument(@Nullable Object[] arguments, int position) {
        return arguments[position];
    }

    private static FunctionValue method(BasilObject object, String name) {
        int index = object.members().methodIndex(name);
        if (index < 0) {
            throw new BasilError(object.members().complaintAbout(name));
        }
        return new FunctionValue(object, index);
    }

    private static BasilError unsuitable(String subject, @Nullable Object value, String wanted, String hint) {
        return new BasilError(subject + " is " + Values.describe(value) + ", not " + wanted + hint);
    }

    private static String parenthesesHint(@Nullable Object value) {
        if (value instanceof BasilList || value instanceof BasilDict) {
            return "; index it with [ ]";
        }
        return value instanceof Number || value instanceof String ? "; an array needs a DIM first" : "";
    }
}
