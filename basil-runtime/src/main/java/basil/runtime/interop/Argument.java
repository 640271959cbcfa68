package basil.runtime.interop;

import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilDict;
import basil.runtime.value.BasilList;
import basil.runtime.value.BasilObject;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.MemberTable;
import basil.runtime.value.RecordValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the choice of an overload knows of an argument. The value itself never counts.
 *
 * @param type {@code Void} for NULL, and otherwise the class of the value, or its superclass in the runtime
 * @param count a function's arity, or an array's rank
 * @param optional how many of a function's parameters have defaults
 * @param members those of an object
 */
public record Argument(
        Class<?> type, int count, int optional, @Nullable MemberTable members) {
    public Argument(Class<?> type, int count, @Nullable MemberTable members) {
        this(type, count, 0, members);
    }

    public static Argument ofClass(Class<?> type) {
        return new Argument(type, 0, null);
    }

    public static Argument of(@Nullable Object value) {
        if (value instanceof FunctionValue function) {
            return new Argument(
                    FunctionValue.class, function.arity(), function.arity() - function.fewestArguments(), null);
        } else if (value instanceof BasilArray array) {
            return new Argument(array.getClass(), array.rank(), null);
        } else if (value instanceof RecordValue) {
            return ofClass(BasilDict.class);
        } else if (value instanceof BasilObject object) {
            return new Argument(BasilObject.class, 0, object.members());
        }
        return ofClass(value == null ? Void.class : value instanceof JavaClass ? Class.class : value.getClass());
    }

    @SuppressWarnings("ReferenceEquality") // A type has one table.
    boolean describes(@Nullable Object value) {
        if (value != null && value.getClass() == type && count == 0) {
            return true;
        }
        Argument other = of(value);
        return type == other.type && count == other.count && optional == other.optional && members == other.members;
    }

    @Override
    public String toString() {
        if (members != null) {
            return members.typeName();
        } else if (type == FunctionValue.class) {
            return count < 0 ? "Function" : "Function of " + MemberTable.arityInWords(count - optional, count);
        } else if (BasilArray.class.isAssignableFrom(type)) {
            return type.getSimpleName().replace("Array", " array");
        }
        return Map.of(
                        Void.class,
                        "NULL",
                        Long.class,
                        "Int",
                        Double.class,
                        "Float",
                        Boolean.class,
                        "Bool",
                        BasilList.class,
                        "List",
                        BasilDict.class,
                        "Dict")
                .getOrDefault(type, type.getSimpleName());
    }
}
