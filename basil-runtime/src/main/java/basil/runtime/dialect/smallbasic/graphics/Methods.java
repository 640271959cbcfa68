package basil.runtime.dialect.smallbasic.graphics;

import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.NativeMethod;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.dialect.smallbasic.value.Table;
import basil.runtime.value.BasilError;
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
            return position < arguments.size() ? Coercions.whole(arguments.get(position)) : absent;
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
