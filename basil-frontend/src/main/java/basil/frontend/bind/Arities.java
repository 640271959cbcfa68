package basil.frontend.bind;

import basil.frontend.ir.Function;
import basil.runtime.catalogue.Signature;
import basil.runtime.value.MemberTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** How many arguments something takes, in words. */
public final class Arities {
    private Arities() {}

    public static String of(int count) {
        return inWords(List.of(count), false);
    }

    public static String of(Function function) {
        return MemberTable.arityInWords(
                function.fewestArguments(), function.parameters().size());
    }

    public static String of(List<Signature> overloads) {
        return of(overloads, 0);
    }

    /** For a statement that has {@code extra} more arguments than the methods that carry it out. */
    public static String of(List<Signature> overloads, int extra) {
        Set<Integer> arities = new TreeSet<>();
        boolean isOpen = false;
        for (Signature overload : overloads) {
            boolean isVariadic = overload.has(Signature.Trait.VARIADIC);
            arities.add(overload.parameters().size() + extra - (isVariadic ? 1 : 0));
            isOpen |= isVariadic;
        }
        List<Integer> sorted = new ArrayList<>(arities);
        return inWords(isOpen ? sorted.subList(0, 1) : sorted, isOpen);
    }

    private static String inWords(List<Integer> arities, boolean orMore) {
        StringJoiner counts = new StringJoiner(" or ");
        for (int arity : arities) {
            counts.add(Integer.toString(arity));
        }
        return counts
                + (orMore ? " or more" : "")
                + (arities.equals(List.of(1)) && !orMore ? " argument" : " arguments");
    }
}
