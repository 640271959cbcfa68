package basil.frontend.bind.basil;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.value.Spelling;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Statements of other BASICs. They are ordinary names here, so they are explained only where nothing defines them. */
final class ForeignWords {
    private static final Set<String> INCLUDERS = Set.of("IMPORT", "REQUIRE", "USE");

    private ForeignWords() {}

    /** Null if the expression, which stands as a statement, is none of them. */
    static @Nullable Diagnostic explain(Expression statement, CallLowering calls) {
        Expression callee = statement instanceof Expression.Call call ? call.target() : statement;
        List<Expression> arguments = statement instanceof Expression.Call call ? call.arguments() : List.of();
        if (!(callee instanceof Expression.Reference word)) {
            return null;
        } else if (word.name().folded().equals("LINE") && arguments.size() > 1) {
            return null;
        } else if (word.name().folded().equals("INPUT")
                && arguments.size() == 1
                && arguments.get(0) instanceof Expression.Reference variable
                && calls.isUnknown(variable.name())) {
            return Problem.FOREIGN.at(
                    word.span(), "INPUT statement", "write " + variable.name().text() + " = INPUT$()");
        }
        if (!calls.isUnknown(word.name())) {
            return null;
        } else if (INCLUDERS.contains(word.name().folded())
                && arguments.size() == 1
                && arguments.get(0) instanceof Expression.Literal file) {
            return Problem.FOREIGN.at(
                    word.span(),
                    word.name().folded() + " of a file",
                    howToUse(file.span().text()));
        }
        return explain(word.name());
    }

    /** How a program reaches the code in a file, whose name may have quotes. */
    static String howToUse(String file) {
        return "write INCLUDE \"" + file.replace("\"", "") + "\"";
    }

    /** What to write for an unknown name before a dot; null if there is no better advice than a near spelling. */
    static @Nullable String insteadOfOwner(Name name, Unit unit) {
        if (unit.homeOfType(name) != null) {
            return "it is a type, so make one with NEW " + name.text();
        }
        return switch (name.folded()) {
            case "SELF", "THIS" -> "in a class, the instance is ME";
            case Classes.SELF -> "ME is the instance only inside a class";
            default -> null;
        };
    }

    /** What to write for a function of other languages that has no single counterpart; null for any other name. */
    static @Nullable String insteadOf(Name function) {
        return switch (Spelling.withoutSigil(function.folded())) {
            case "CEIL", "CEILING" -> "write -INT(-x)";
            case "POW", "POWER" -> "write x ^ y";
            case "RANDINT", "RANDRANGE" -> "write low + INT(RND * (high - low + 1))";
            case "RANGE" -> "count with FOR i = first TO last";
            case "LOG10" -> "write LOG(x) / LOG(10)";
            default -> LeftOut.aboutFunction(function);
        };
    }

    private static @Nullable Diagnostic explain(Name name) {
        String advice = switch (name.folded()) {
            case "CALL" -> "write the name and its arguments alone";
            case "SHARED", "NONLOCAL" -> "write GLOBAL in the function";
            case "VAR", "LOCAL" -> "declare a variable with DIM or LET";
            case "DATA", "READ", "RESTORE" -> "keep the values in a list, such as [1, 2, 3]";

            case "DEF" -> "define a function with FUNC";
            case "DEFAULT" -> "write CASE ELSE";
            case "ELIF", "ELSIF" -> "write ELSEIF";
            case "LINE" -> "to read a line, write text$ = INPUT$()";
            case "ON" -> "use SELECT CASE to choose, and TRY to catch errors";
            case "OPEN", "CLOSE" -> "use FOPEN and FCLOSE";
            case "REDIM" -> "DIM the array again, or use a list, which grows with APPEND";
            case "REPEAT", "UNTIL" -> "write DO ... LOOP UNTIL condition";
            case "SWAP" -> "exchange the values through a third variable";
            default -> null;
        };
        return advice == null ? null : Problem.FOREIGN.at(name.span(), name.folded(), advice);
    }
}
