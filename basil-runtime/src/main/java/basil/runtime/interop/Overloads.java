package basil.runtime.interop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses among the overloads of a Java method: the lowest total of {@link Costs}, and then the narrowest types. */
public final class Overloads {
    private Overloads() {}

    /** The best choices: none if nothing fits, and several if the call is ambiguous. Spreading is tried last. */
    public static List<Choice> best(List<Target> targets, List<Argument> arguments) {
        List<Choice> all = Choice.allOf(targets, arguments.size());
        List<Choice> cheapest = cheapest(all, false, arguments);
        if (cheapest.isEmpty()) {
            cheapest = cheapest(all, true, arguments);
        }
        List<Choice> best = new ArrayList<>();
        for (Choice choice : cheapest) {
            List<Class<?>> own = parametersOf(choice, arguments.size());
            boolean isBeaten = false;
            for (Choice other : cheapest) {
                isBeaten |= isNarrower(parametersOf(other, arguments.size()), own);
            }
            if (!isBeaten) {
                best.add(choice);
            }
        }
        return best;
    }

    /** The message for a call whose {@code best} is not one choice. */
    public static String complaint(String callee, List<?> arguments, List<Target> targets, List<Choice> best) {
        String given = arguments.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
        Stream<Target> candidates =
                best.isEmpty() ? targets.stream() : best.stream().map(Choice::target);
        return callee
                + (best.isEmpty() ? " does not take " + given : given + " is ambiguous")
                + (targets.size() == 1 ? "; it is " : "; the candidates are ")
                + candidates.map(Target::toString).sorted().collect(Collectors.joining(", "));
    }

    static boolean isNarrower(List<Class<?>> narrow, List<Class<?>> wide) {
        for (int i = 0; i < Math.min(narrow.size(), wide.size()); i++) {
            if (!wide.get(i).isAssignableFrom(narrow.get(i))) {
                return false;
            }
        }
        return !narrow.equals(wide);
    }

    private static List<Choice> cheapest(List<Choice> choices, boolean spreads, List<Argument> arguments) {
        List<Choice> cheapest = new ArrayList<>();
        int lowest = Integer.MAX_VALUE;
        for (Choice choice : choices) {
            int total = choice.spreads() == spreads ? 0 : Costs.NO_FIT;
            for (int i = 0; i < arguments.size() && total != Costs.NO_FIT; i++) {
                int cost = Costs.of(arguments.get(i), choice.parameterAt(i));
                total = cost == Costs.NO_FIT ? cost : total + cost;
            }
            if (total != Costs.NO_FIT && total <= lowest) {
                if (total < lowest) {
                    cheapest.clear();
                }
                cheapest.add(choice);
                lowest = total;
            }
        }
        return cheapest;
    }

    /** With one more for a spread array, which decides between variadic methods that are given nothing for it. */
    private static List<Class<?>> parametersOf(Choice choice, int count) {
        List<Class<?>> parameters = new ArrayList<>();
        for (int i = 0; i < count + (choice.spreads() ? 1 : 0); i++) {
            parameters.add(choice.parameterAt(i));
        }
        return parameters;
    }
}
