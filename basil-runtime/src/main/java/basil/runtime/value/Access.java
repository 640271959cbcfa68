package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Support;
import org.jspecify.annotations.Nullable;

/** Parentheses, brackets, dots and {@code FOR EACH} on a value whose type is known only at run time. */
public final class Access {
    private Access() {}

    /** {@code target(arguments)}: an array's element, the whole array, or a call. */
    @Support
    public static @Nullable Object apply(@Nullable Object target, @Nullable Object... arguments) {
        if (target instanceof BasilArray array) {
            return arguments.length == 0 ? array : array.valueAt(array.offset(arguments, arguments.length));
        } else if (target instanceof FunctionValue function) {
            return function.call(arguments);
        }
        throw wrongBrackets("an array or a function", target);
    }

    /** {@code target(indices) = value}; the value comes last. */
    @Support
    public static void setElement(@Nullable Object target, @Nullable Object... indicesAndValue) {
        if (!(target instanceof BasilArray array)) {
            throw wrongBrackets("an array", target);
        }
        int rank = indicesAndValue.length - 1;
        Object element = array.toElement(indicesAndValue[rank]);
        array.setValueAt(array.offset(indicesAndValue, rank), element);
    }

    @Support
    public static @Nullable Object item(@Nullable Object target, @Nullable Object key) {
        if (target instanceof BasilList list) {
            return list.get(Conversions.toIndex(key));
        }
        return keyed(target).get(key);
    }

    @Support
    public static void setItem(@Nullable Object target, @Nullable Object key, @Nullable Object value) {
        if (target instanceof BasilList list) {
            list.set(Conversions.toIndex(key), value);
        } else {
            keyed(target).put(key, value);
        }
    }

    @Support
    public static @Nullable Object member(@Nullable Object target, String name) {
        if (target instanceof BasilObject object) {
            MemberTable members = object.members();
            int property = members.propertyIndex(name);
            return property >= 0 ? object.getProperty(property) : method(object, name);
        }
        return dictionary(target, name).get(name);
    }

    /** A member that is about to be called: a method wins over a property of the same name. */
    @Support
    public static @Nullable Object callee(@Nullable Object target, String name) {
        if (target instanceof BasilObject object) {
            int method = object.members().methodIndex(name);
            if (method >= 0) {
                return new FunctionValue(object, method);
            }
        }
        return member(target, name);
    }

    @Support
    public static void setMember(@Nullable Object target, String name, @Nullable Object value) {
        if (target instanceof BasilObject object) {
            object.setProperty(object.members().requireProperty(name), value);
        } else {
            dictionary(target, name).put(name, value);
        }
    }

    /** What {@code FOR EACH} walks: an array itself, or a list that nothing else can change. */
    @Support
    public static Object snapshot(@Nullable Object source) {
        if (source instanceof BasilArray) {
            return source;
        } else if (source instanceof BasilList list) {
            return list.copy();
        } else if (source instanceof Keyed keyed) {
            return new BasilList(keyed.keys());
        }
        throw BasilError.expected("a list, a dictionary or an array after IN", source);
    }

    /** The size of a {@link #snapshot}; 0 for NULL, which a jump into the loop leaves there. */
    @Support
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

    private static Keyed keyed(@Nullable Object target) {
        if (target instanceof Keyed keyed) {
            return keyed;
        }
        String hint = target instanceof BasilArray ? "; an array is indexed with ( )" : "";
        throw new BasilError("Expected a list or a dictionary but found " + Values.describe(target) + hint);
    }

    private static BasilDict dictionary(@Nullable Object target, String member) {
        if (target instanceof BasilDict dict) {
            return dict;
        }
        throw BasilError.expected("an object, a record or a dictionary before ." + member, target);
    }

    private static BasilError wrongBrackets(String wanted, @Nullable Object found) {
        String hint = found instanceof BasilList || found instanceof BasilDict
                ? ", which is indexed with [ ]"
                : found instanceof Number || found instanceof String ? "; an array needs a DIM first" : "";
        return new BasilError("Expected " + wanted + " but found " + Values.describe(found) + hint);
    }
}
