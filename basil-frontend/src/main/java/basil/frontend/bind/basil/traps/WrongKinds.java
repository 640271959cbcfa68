package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Relation;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Suggestions;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Signature;
import basil.runtime.value.Spelling;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds text that is compared with a number or given to {@code SORT}, and text or a list that is used as in other languages. */
final class WrongKinds implements Trap {
    private final Evidence evidence;
    private final Diagnostics diagnostics;

    WrongKinds(Evidence evidence, Diagnostics diagnostics) {
        this.evidence = evidence;
        this.diagnostics = diagnostics;
    }

    @Override
    public void inspect(Expr.Apply operation, Expr.@Nullable Apply parent) {
        if (operation.operator() instanceof Relation relation
                && mixesTextAndNumber(operation.operand(0), operation.operand(1))) {
            boolean isEquality = relation == Relation.EQUAL || relation == Relation.NOT_EQUAL;
            diagnostics.report(Problem.TEXT_WITH_NUMBER.at(
                    operation.span(),
                    isEquality
                            ? "text is never equal to a number"
                            : "comparing text with a number fails when it runs"));
        } else if (Patterns.builtinOf(operation).equals("SORT")
                && operation.operands().size() == 2
                && evidence.isText(operation.operand(1))) {
            diagnostics.report(Problem.SORT_BY_TEXT.at(operation.span()));
        } else if (operation.operator() instanceof Require require && parent != null) {
            inspectSubject(require, operation, parent);
        }
    }

    private void inspectSubject(Require require, Expr.Apply check, Expr.Apply use) {
        boolean isText = evidence.isOnly(check.operand(0), Kinds.STRING);
        String subject = require.subject();
        if (use.operator() instanceof Member member
                && (evidence.isOnly(check.operand(0), Kinds.LIST | Kinds.ARRAY)
                        || (!member.expectsJava() && evidence.isText(check.operand(0))))) {
            String call = builtinCall(member.name(), subject);
            if (call != null) {
                warnOfFailure(check, subject + " has no members; write " + call);
            }
        } else if (isText && use.is(Generic.ITEM)) {
            warnOfFailure(check, subject + " is a String; for one character, write MID$(" + subject + ", position, 1)");
        }
    }

    /** This takes the place of what inference has to say, which names no remedy. */
    private void warnOfFailure(Expr.Apply check, String reason) {
        diagnostics.report(Problem.WILL_FAIL.at(check.span(), reason).asWarning());
    }

    private boolean mixesTextAndNumber(Expr left, Expr right) {
        return evidence.isText(left) ? evidence.isNumber(right) : evidence.isNumber(left) && evidence.isText(right);
    }

    /** The call that does what a method of this name does elsewhere; null if there is none. */
    private static @Nullable String builtinCall(String member, String owner) {
        Catalogue catalogue = Catalogue.load();
        String ours = Objects.requireNonNullElse(Suggestions.translated(member), Spelling.fold(member));
        String builtin = catalogue.builtin(ours).isEmpty() ? ours + "$" : ours;
        List<Signature> overloads = catalogue.builtin(builtin);
        String rest = overloads.stream().allMatch(each -> each.accepts(1)) ? "" : ", ...";
        return overloads.isEmpty() ? null : builtin + "(" + owner + rest + ")";
    }
}
