package basil.frontend.infer;

import basil.frontend.ir.Type;
import basil.runtime.interop.Argument;
import basil.runtime.interop.Choice;
import basil.runtime.interop.Overloads;
import basil.runtime.interop.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the run would choose among Java's overloads, for all values that the arguments' types allow.
 *
 * @param choices every choice that some values lead to
 * @param rivals the equally good choices of an ambiguous call, if there are values that make one
 */
record Prediction(List<Choice> choices, List<Choice> rivals) {
    private static final int MOST_COMBINATIONS = 64;

    static Prediction of(List<Target> targets, List<Type> types) {
        List<List<Argument>> combinations = combinationsOf(types);
        List<Choice> choices = new ArrayList<>();
        List<Choice> rivals = List.of();
        if (combinations == null) {
            for (Choice choice : Choice.allOf(targets, types.size())) {
                if (IntStream.range(0, types.size())
                        .allMatch(i -> JavaTypes.mayFit(types.get(i), choice.parameterAt(i)))) {
                    choices.add(choice);
                }
            }
            return new Prediction(choices, rivals);
        }
        for (List<Argument> arguments : combinations) {
            List<Choice> best = Overloads.best(targets, arguments);
            if (best.size() > 1) {
                rivals = best;
            } else if (best.size() == 1 && !choices.contains(best.get(0))) {
                choices.add(best.get(0));
            }
        }
        return new Prediction(choices, rivals);
    }

    private static @Nullable List<List<Argument>> combinationsOf(List<Type> types) {
        List<List<Argument>> combinations = List.of(List.of());
        for (Type type : types) {
            List<Argument> kinds = JavaTypes.argumentsOf(type);
            if (kinds == null || combinations.size() * kinds.size() > MOST_COMBINATIONS) {
                return null;
            }
            List<List<Argument>> extended = new ArrayList<>();
            for (List<Argument> start : combinations) {
                for (Argument kind : kinds) {
                    extended.add(Stream.concat(start.stream(), Stream.of(kind)).toList());
                }
            }
            combinations = extended;
        }
        return combinations;
    }
}
