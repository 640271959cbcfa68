package basil.runtime.value;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.Means;
import basil.runtime.catalogue.Support;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parentheses, brackets, dots and {@code FOR EACH} on a value whose type is known only at run time.
 * Compiled code checks the value first, with the {@code require} method for that use.
 */
public final class Access {
    private Access() {}

    @Support
    public static Object requireApplicable(@Nullable Object value, String subject) {
        if (value instanceof BasilArray
                || value instanceof FunctionValue
                || (value != null && Foreign.isArray(value))) {
            return value;
        }
        throw unsuitable(subject, value, "an array or a function", parenthesesHint(value))
                .hinting(characterHint(subject, value));
    }

    @Support
    public static Object requireFunction(@Nullable Object value, String subject) {
        if (value instanceof FunctionValue) {
            return value;
        }
        throw unsuitable(subject, value, "a function", "").hinting("write one as FUNC(x) => value");
    }

    @Support
    public static Object requireArray(@Nullable Object value, String subject) {
        if (value instanceof BasilArray || (value != null && Foreign.isArray(value))) {
            return value;
        }
        throw unsuitable(subject, value, "an array", parenthesesHint(value));
    }

    @Support
    public static Object requireItems(@Nullable Object value, String subject) {
        if (value instanceof BasilList
                || value instanceof DictValue
                || value instanceof RecordValue
                || value instanceof List
                || value instanceof Map) {
            return value;
        }
        throw unsuitable(
                        subject,
                        value,
                        "a list or a dictionary",
                        value instanceof BasilArray || Foreign.isArray(value) ? "; index it with ( )" : "")
                .hinting(characterHint(subject, value));
    }

    @Support
    public static Object requireMembers(@Nullable Object value, String subject) {
        if (value instanceof BasilObject || value instanceof DictValue || (value != null && Foreign.isJava(value))) {
            return value;
        }
        throw unsuitable(subject, value, "an object, a record or a dictionary", "")
                .hinting(
                        value instanceof String || value instanceof BasilList || value instanceof BasilArray
                                ? "pass it to a function such as LEN" + (value instanceof BasilList ? " or APPEND" : "")
                                : "");
    }

    /** Where Java is in use, a String has its Java methods. */
    @Support
    public static Object requireJavaMembers(@Nullable Object value, String subject) {
        return value instanceof String ? value : requireMembers(value, subject);
    }

    /** The same for a value that is known to have members unless it is NULL. */
    @Support
    public static Object requirePresent(@Nullable Object value, String subject) {
        return value != null ? value : requireMembers(null, subject);
    }

    @Support
    public static Object requireIterable(@Nullable Object value, String subject) {
        if (value instanceof BasilArray
                || value instanceof BasilList
                || value instanceof Keyed
                || value instanceof String
                || value instanceof Walkable) {
            return value;
        } else if (value != null && Foreign.isJava(value) && Foreign.objects().isIterable(value)) {
            return value;
        }
        throw unsuitable(subject, value, "a list, a dictionary or an array", "");
    }

    /** {@code target(arguments)}: an array's element, the whole array, or a call. */
    @Support
    public static @Nullable Object apply(Object target, @Nullable Object... arguments) {
        if (target instanceof BasilArray array) {
            return arguments.length == 0 ? array : array.valueAt(array.offset(arguments, arguments.length));
        } else if (target instanceof FunctionValue function) {
            return function.call(arguments);
        }
        return arguments.length == 0
                ? target
                : Foreign.objects()
                        .item(innermost(target, arguments, arguments.length), arguments[arguments.length - 1]);
    }

    /** {@code target(indices) = value}; the value comes last. */
    @Support
    public static void setElement(Object target, @Nullable Object... indicesAndValue) {
        int rank = indicesAndValue.length - 1;
        if (!(target instanceof BasilArray array)) {
            Foreign.objects()
                    .setItem(
                            innermost(target, indicesAndValue, rank), indicesAndValue[rank - 1], indicesAndValue[rank]);
            return;
        }
        Object element = array.toElement(indicesAndValue[rank]);
        array.setValueAt(array.offset(indicesAndValue, rank), element);
    }

    @Support
    public static @Nullable Object item(Object target, @Nullable Object key) {
        if (target instanceof BasilList list) {
            return list.get(Conversions.toIndex(key));
        }
        if (target instanceof DictValue dict) {
            return dict.get(key);
        }
        return target instanceof Keyed keyed
                ? keyed.get(key)
                : Foreign.objects().item(target, key);
    }

    @Support
    public static void setItem(Object target, @Nullable Object key, @Nullable Object value) {
        if (target instanceof BasilList list) {
            list.set(Conversions.toIndex(key), value);
        } else if (target instanceof Keyed keyed) {
            keyed.put(key, value);
        } else {
            Foreign.objects().setItem(target, key, value);
        }
    }

    @Support
    public static @Nullable Object member(Object target, String name) {
        if (target instanceof BasilObject object) {
            MemberTable members = object.members();
            int property = members.propertyIndex(name);
            return property >= 0 ? object.getProperty(property) : method(object, name);
        }
        return target instanceof DictValue dict
                ? dict.get(name)
                : Foreign.objects().member(target, name);
    }

    /** A member that is about to be called: a method wins over a property of the same name. */
    @Support
    public static @Nullable Object callee(Object target, String name) {
        if (target instanceof BasilObject object) {
            int method = object.members().methodIndex(name);
            if (method >= 0) {
                return FunctionValue.of(object, method);
            }
        } else if (!(target instanceof DictValue)) {
            return Foreign.objects().callee(target, name);
        }
        return member(target, name);
    }

    @Support
    public static void setMember(Object target, String name, @Nullable Object value) {
        if (target instanceof BasilObject object) {
            object.setProperty(object.members().requireProperty(name), value);
        } else if (target instanceof DictValue dict) {
            dict.put(name, value);
        } else {
            Foreign.objects().setMember(target, name, value);
        }
    }

    /** What {@code FOR EACH} walks: an array or a String itself, a list that nothing else can change, or a cursor. */
    @Support
    public static Object snapshot(Object source) {
        if (source instanceof BasilArray || source instanceof String) {
            return source;
        } else if (source instanceof BasilList list) {
            return list.beginWalk();
        } else if (source instanceof BasilDict dict) {
            return dict.walk();
        } else if (source instanceof Walkable items) {
            return items.walk();
        }
        return source instanceof Keyed keyed
                ? keyed.keyList()
                : Foreign.objects().snapshot(source);
    }

    /** Says that a {@link #snapshot} has been walked to its end. */
    @Support
    public static void endWalk(@Borrowed @Nullable Object source, @Borrowed @Nullable Object snapshot) {
        if (source instanceof BasilList list && snapshot instanceof BasilList view) {
            list.endWalk(view);
        }
    }

    /** The size of a {@link #snapshot}; 0 for NULL, which a jump into the loop leaves there. */
    @Support
    @Means(Meaning.SIZE)
    public static int count(@Borrowed @Nullable Object snapshot) {
        return snapshot instanceof BasilArray array
                ? array.size()
                : snapshot instanceof BasilList list
                        ? list.size()
                        : snapshot instanceof Foreign.Cursor cursor ? cursor.count() : 0;
    }

    /** An element of a {@link #snapshot}, counted from 0. */
    @Support
    public static @Nullable Object nth(Object snapshot, int offset) {
        return snapshot instanceof BasilArray array
                ? array.valueAt(offset)
                : snapshot instanceof BasilList list ? list.get(offset + 1) : ((Foreign.Cursor) snapshot).next();
    }

    /** One of the arguments that {@link BasilObject#callMethod} receives. */
    @Support
    public static @Nullable Object argument(@Nullable Object[] arguments, int position) {
        return arguments[position];
    }

    @Support
    public static int argumentCount(@Nullable Object[] arguments) {
        return arguments.length;
    }

    /** Stands for a store in a property that is a constant. */
    @Support
    @SuppressWarnings("DoNotCallSuggester") // Only compiled code calls it.
    public static void refuseStore(@Borrowed @Nullable Object target, String name, @Borrowed @Nullable Object value) {
        throw new BasilError(name + " is a constant and cannot be assigned");
    }

    /** The Java array that the last of {@code count} indices applies to. */
    private static Object innermost(Object array, @Nullable Object[] indices, int count) {
        Object inner = array;
        for (int i = 0; i < count - 1; i++) {
            Object element = Foreign.objects().item(inner, indices[i]);
            if (element == null || !Foreign.isArray(element)) {
                throw new BasilError(
                        "The array takes " + (i + 1) + (i == 0 ? " index" : " indices") + ", not " + count);
            }
            inner = element;
        }
        return inner;
    }

    private static FunctionValue method(BasilObject object, String name) {
        int index = object.members().methodIndex(name);
        if (index < 0) {
            throw new BasilError(object.members().complaintAbout(name));
        }
        return FunctionValue.of(object, index);
    }

    private static BasilError unsuitable(String subject, @Nullable Object value, String wanted, String hint) {
        return new BasilError(subject + " is " + Values.describe(value) + ", not " + wanted + hint);
    }

    private static String characterHint(String subject, @Nullable Object value) {
        return value instanceof String
                ? "for one character, write MID$(" + (subject.contains(" ") ? "text$" : subject) + ", position, 1)"
                : "";
    }

    private static String parenthesesHint(@Nullable Object value) {
        if (value instanceof BasilList || value instanceof DictValue || value instanceof List || value instanceof Map) {
            return "; index it with [ ]";
        }
        return value instanceof Number || value instanceof String ? "; an array needs a DIM first" : "";
    }
}
