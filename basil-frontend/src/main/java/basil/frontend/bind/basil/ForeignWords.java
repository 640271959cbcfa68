package basil.frontend.bind.basil;

import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements of other BASICs. They are ordinary names here, so they are explained only where nothing defines them. */
final class ForeignWords {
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
        return calls.isUnknown(word.name()) ? explain(word.name()) : null;
    }

    private static @Nullable Diagnostic explain(Name name) {
        String advice = switch (name.folded()) {
            case "CALL" -> "write the name and its arguments alone";
            case "CONST", "VAR", "LOCAL" -> "declare a variable with DIM or LET";
            case "DATA", "READ", "RESTORE" -> "keep the values in a list, such as [1, 2, 3]";
            case "DECLARE" -> "a function can be called above its definition";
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
