package basil.runtime.lib.smallbasic.graphics;

import basil.runtime.value.BasilError;
import basil.runtime.variant.NativeMethod;
import basil.runtime.variant.Notation;
import basil.runtime.variant.Table;
import basil.runtime.variant.Variants;
import java.util.List;
import java.util.function.Consumer;

/** Gives a map methods that are written in Java. */
final class Methods {
    private Methods() {}

    /** One call, with the map that it is made on. */
    record Invocation(Table self, List<Object> arguments) {
        String text(int position) {
            return position < arguments.size() ? Notation.of(arguments.get(position)) : "";
        }

        long whole(int position, long absent) {
            return position < arguments.size() ? Variants.whole(arguments.get(position)) : absent;
        }
    }

    static void add(Table owner, String name, int fewest, Consumer<Invocation> body) {
        NativeMethod method = (context, self, arguments) -> {
            if (arguments.length < fewest) {
                throw new BasilError(name + " takes at least " + fewest + (fewest == 1 ? " argument" : " arguments"));
            }
            body.accept(new Invocation(self instanceof Table table ? table : new Table(), List.of(arguments)));
            return 0L;
        };
        owner.put(name, method);
    }
}
