package basil.runtime.interop;

import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to call a target. If {@code spreads}, the last arguments are gathered in the array of a variadic method. */
public record Choice(Target target, boolean spreads) {
    /** The ways in which the targets take so many arguments. */
    public static List<Choice> allOf(List<Target> targets, int count) {
        List<Choice> choices = new ArrayList<>();
        for (Target target : targets) {
            if (target.parameters().size() == count) {
                choices.add(new Choice(target, false));
            }
            if (target.isVariadic() && target.parameters().size() <= count + 1) {
                choices.add(new Choice(target, true));
            }
        }
        return choices;
    }

    /** The type that the argument at a position is converted to. */
    public Class<?> parameterAt(int position) {
        int last = target.parameters().size() - 1;
        return spreads && position >= last
                ? target.parameters().get(last).getComponentType()
                : target.parameters().get(position);
    }

    /** One Java value for each parameter. */
    @Nullable
    Object[] convert(@Nullable Object[] arguments) {
        List<Type> types = target.genericParameters();
        @Nullable Object[] converted = new Object[types.size()];
        int fixed = types.size() - (spreads ? 1 : 0);
        for (int i = 0; i < fixed; i++) {
            converted[i] = ToJava.convert(arguments[i], types.get(i));
        }
        if (spreads) {
            Object rest = Array.newInstance(parameterAt(fixed), arguments.length - fixed);
            for (int i = fixed; i < arguments.length; i++) {
                Array.set(rest, i - fixed, ToJava.convert(arguments[i], Generics.componentOf(types.get(fixed))));
            }
            converted[fixed] = rest;
        }
        return converted;
    }
}
