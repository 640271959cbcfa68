package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Expr;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.runtime.lib.text.Editing;
import basil.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** Finds a call that mixes up the two forms of {@code FORMAT$}: a number before its picture, and a template before its values. */
final class FormatOrder implements Trap {
    private final Diagnostics diagnostics;

    FormatOrder(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    @Override
    public void inspect(Expr.Apply call, Expr.@Nullable Apply parent) {
        if (!Patterns.builtinOf(call).equals("FORMAT$") || call.operands().size() < 2) {
            return;
        }
        String first = Patterns.textOf(call.operand(0));
        String last = Patterns.textOf(call.operand(call.operands().size() - 1));
        if (first != null && hasPlaceholder(first)) {
            return;
        } else if (last != null && hasPlaceholder(last)) {
            warn(call, "takes a template before its values; write FORMAT$(" + Values.quote(last) + ", value)");
        } else if (first != null && (first.contains("0") || first.contains("#")) && !first.contains("{")) {
            warn(call, "takes a picture after its number; write FORMAT$(number, " + Values.quote(first) + ")");
        } else if (first != null) {
            warn(call, "finds no place for a value in " + Values.quote(first) + "; write one as %s or %.2f");
        }
    }

    private void warn(Expr.Apply call, String complaint) {
        diagnostics.report(Problem.FORMAT_ORDER.at(call.span(), complaint));
    }

    private static boolean hasPlaceholder(String text) {
        for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
            int end = Editing.skipAny(text, at + 1, "-+,.0123456789");
            if (end < text.length() && "sdfexX".indexOf(text.charAt(end)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
