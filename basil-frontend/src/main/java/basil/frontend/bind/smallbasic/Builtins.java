package basil.frontend.bind.smallbasic;

import basil.frontend.bind.Arities;
import basil.frontend.ir.Expr;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Vocabulary;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Lowers the calls to built-ins. Each may also be written with a {@code $} at its end. */
final class Builtins {
    private static final Map<String, Long> CONSTANTS = Map.of("TRUE", 1L, "FALSE", 0L, "MAXINT", Long.MAX_VALUE);
    private static final Set<String> INTRINSIC = Set.of("NIL", "PROGLINE", "IFF", "CALL");
    /** What is left out, with the part of SmallBASIC that it belongs to. */
    private static final Map<String, String> LEFT_OUT = Map.of(
            "FORM",
            "forms",
            "DOFORM",
            "forms",
            "BUTTON",
            "forms",
            "HTML",
            "IDE",
            "STKDUMP",
            "interpreter",
            "BLOAD",
            "direct access to memory",
            "BSAVE",
            "direct access to memory",
            "LOCK",
            "unfinished features");

    private final Body body;

    Builtins(Body body) {
        this.body = body;
    }

    static List<String> allWords(Catalogue catalogue) {
        Set<String> words = new TreeSet<>(Vocabulary.keywords());
        words.addAll(catalogue.builtinNames());
        words.addAll(Commands.names());
        words.addAll(CONSTANTS.keySet());
        words.addAll(INTRINSIC);
        return new ArrayList<>(words);
    }

    boolean has(String key) {
        return isOwn(key) || !overloads(key).isEmpty();
    }

    boolean givesValue(String key) {
        return isOwn(key)
                || overloads(key).stream()
                        .anyMatch(overload -> !overload.result().equals("V"));
    }

    /** Whether it gives a value without brackets after it. */
    boolean standsAlone(String key) {
        return CONSTANTS.containsKey(key)
                || key.equals("NIL")
                || key.equals("PROGLINE")
                || overloads(key).stream()
                        .anyMatch(overload -> overload.parameters().isEmpty()
                                && !overload.result().equals("V"));
    }

    Expr call(Name name, List<Expression> arguments, boolean needsValue, Span span) {
        String key = name.key();
        int count = arguments.size();
        if (LEFT_OUT.containsKey(key)) {
            body.report(Problem.LEFT_OUT.at(name.span(), key, LEFT_OUT.get(key)));
        } else if (key.equals("IFF")) {
            return count == 3
                    ? body.operators.choose(arguments.get(0), arguments.get(1), arguments.get(2), span)
                    : miscounted(name, "3 arguments", count);
        } else if (key.equals("CALL")) {
            return count > 0
                    ? body.indirect.call(arguments.get(0), arguments.subList(1, count), span)
                    : miscounted(name, "1 or more arguments", count);
        } else if (isOwn(key)) {
            return count > 0
                    ? miscounted(name, "0 arguments", count)
                    : key.equals("NIL") ? Lowering.nil(span) : Expr.of(CONSTANTS.getOrDefault(key, (long) span.line()));
        } else {
            // TICKS once took an argument, and old programs still pass one.
            return library(name, key.equals("TICKS") ? List.of() : arguments, needsValue, span);
        }
        return Expr.of(0);
    }

    private Expr library(Name name, List<Expression> arguments, boolean needsValue, Span span) {
        List<Signature> overloads = Lowering.fitting(overloads(name.key()), arguments.size());
        List<Expr> values = new ArrayList<>(body.expressions.values(arguments));
        if (overloads.isEmpty()) {
            return miscounted(name, Arities.of(overloads(name.key())), arguments.size());
        }
        Signature defining = overloads.get(overloads.size() - 1);
        if (needsValue && defining.result().equals("V")) {
            body.report(Problem.NO_VALUE.at(name.span(), name.key(), "statement"));
        } else if (!needsValue && !defining.result().equals("V")) {
            body.report(Problem.NO_EFFECT.at(span, ""));
        }
        // Basil's built-ins take any value only where they mean an integer or a real.
        boolean isBorrowed = body.binder.catalogue().basilNameOf(plain(name.key())) != null;
        if (isBorrowed && !values.isEmpty() && defining.parameterAt(0).type().equals("Ljava/lang/Object;")) {
            values.set(0, Lowering.number(values.get(0), span));
        }
        Expr call = Lowering.call(overloads, values, span);
        return defining.result().equals("Z") ? Lowering.counted(call, span) : call;
    }

    Expr miscounted(Name name, String wanted, int count) {
        body.report(Problem.ARGUMENT_COUNT.at(name.span(), name.key(), wanted, count));
        return Expr.of(0);
    }

    private static boolean isOwn(String key) {
        return CONSTANTS.containsKey(key) || INTRINSIC.contains(key) || LEFT_OUT.containsKey(key);
    }

    private List<Signature> overloads(String key) {
        return body.binder.catalogue().builtin(plain(key));
    }

    private static String plain(String key) {
        return key.endsWith("$") ? key.substring(0, key.length() - 1) : key;
    }
}
