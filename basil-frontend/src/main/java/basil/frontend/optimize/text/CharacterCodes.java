package basil.frontend.optimize.text;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.program.Codes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds text of at most one character as its code point, so that {@code c$ = MID$(s$, i, 1)} and the tests on
 * {@code c$} are integer operations.
 */
public final class CharacterCodes extends Rewriter {

    private final Set<Variable> codes = new HashSet<>();

    private CharacterCodes() {}

    public static void run(Program program) {
        CharacterCodes pass = new CharacterCodes();
        pass.findVariables(program);
        for (Variable variable : pass.codes) {
            variable.setType(Basic.SMALL);
        }
        for (Function function : program.functions()) {
            pass.rewrite(function);
        }
    }

    /** Those that are given a computed character somewhere, and nothing but characters anywhere. An argument is given to its parameter. */
    private void findVariables(Program program) {
        Deque<Variable> texts = new ArrayDeque<>();
        Map<Variable, List<Variable>> copies = new HashMap<>();
        for (Function function : program.functions()) {
            if (function.role() != Function.Role.DECLARED) {
                Worklists.addAll(texts, function.parameters());
            }
            for (Block block : function.blocks()) {
                for (Stmt statement : block.statements()) {
                    if (statement instanceof Stmt.Assign assign
                            && assign.target().type() == Basic.STRING) {
                        classify(assign.target(), assign.value(), texts, copies);
                    }
                }
                for (Expr root : block.expressions()) {
                    classifyArguments(root, texts, copies);
                }
            }
        }
        for (Variable source : copies.keySet()) {
            if (!codes.contains(source)) {
                texts.add(source);
            }
        }
        while (!texts.isEmpty()) {
            Variable text = texts.remove();
            codes.remove(text);
            Worklists.addAll(texts, Objects.requireNonNullElse(copies.remove(text), List.of()));
        }
    }

    private void classifyArguments(Expr expr, Deque<Variable> texts, Map<Variable, List<Variable>> copies) {
        for (int i = 0; i < expr.operands().size(); i++) {
            Variable parameter = parameterFor(expr, i);
            if (parameter != null && parameter.type() == Basic.STRING) {
                classify(parameter, expr.operands().get(i), texts, copies);
            }
            classifyArguments(expr.operands().get(i), texts, copies);
        }
    }

    private static @Nullable Variable parameterFor(Expr expr, int position) {
        return position > 0 && expr instanceof Expr.Apply apply && apply.operator() instanceof Operator.Call call
                ? call.function().parameters().get(position - 1)
                : null;
    }

    private void classify(Variable target, Expr value, Deque<Variable> texts, Map<Variable, List<Variable>> copies) {
        if (target.isField() && target.owner().role() != Shape.Role.PROGRAM) {
            return;
        } else if (value instanceof Expr.Load load) {
            copies.putIfAbsent(load.variable(), new ArrayList<>());
            copies.get(load.variable()).add(target);
            codes.add(target);
        } else if (!isCharacter(value)) {
            texts.add(target);
        } else if (!value.isLeaf()) {
            codes.add(target);
        }
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        boolean storesCode = statement instanceof Stmt.Assign assign && codes.contains(assign.target());
        out.add(statement.with(storesCode ? codeOf(statement.value(), statement.span()) : rewrite(statement.value())));
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (expr instanceof Expr.Load load && codes.contains(load.variable())) {
            return Invocations.of(
                    SupportMethod.CODES_TEXT, Basic.STRING, load.variable().span(), load);
        }
        if (!(expr instanceof Expr.Apply apply)) {
            return expr;
        }
        Span span = apply.span();
        Meaning meaning = Trees.meaningOf(apply);
        if (isCharacter(apply)) {
            return Invocations.of(SupportMethod.CODES_TEXT, Basic.STRING, span, codeOf(apply, span));
        } else if (meaning == Meaning.FIRST_CODE && isCharacter(apply.operand(0))) {
            return Invocations.of(SupportMethod.CODES_NUMBER, Basic.SMALL, span, codeOf(apply.operand(0), span));
        } else if (meaning == Meaning.TEXT_EQUAL && areCharacters(apply)) {
            return compare(Relation.EQUAL, apply);
        } else if (apply.operator() instanceof Relation relation
                && Trees.meaningOf(apply.operand(0)) == Meaning.TEXT_ORDER
                && areCharacters(apply.operand(0))) {
            return compare(relation, (Expr.Apply) apply.operand(0));
        }
        return apply.operator() instanceof Operator.Call ? call(apply) : rewriteOperands(apply);
    }

    private Expr call(Expr.Apply call) {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : call.operands()) {
            operands.add(
                    codes.contains(parameterFor(call, operands.size()))
                            ? codeOf(operand, call.span())
                            : rewrite(operand));
        }
        return call.with(operands);
    }

    private Expr compare(Relation relation, Expr.Apply pair) {
        Span span = pair.span();
        return Expr.typed(relation, Basic.BOOL, span, codeOf(pair.operand(0), span), codeOf(pair.operand(1), span));
    }

    private boolean areCharacters(Expr pair) {
        return isCharacter(pair.operands().get(0))
                && isCharacter(pair.operands().get(1));
    }

    private boolean isCharacter(Expr expr) {
        if (expr instanceof Expr.Constant constant && constant.value() instanceof String text) {
            return text.isEmpty() || text.length() == Character.charCount(text.codePointAt(0));
        }
        return switch (Trees.meaningOf(expr)) {
            case CHARACTER -> true;
            case SUBSTRING, PREFIX, SUFFIX ->
                expr.operands().get(expr.operands().size() - 1) instanceof Expr.Constant count
                        && Long.valueOf(1).equals(count.value());
            default -> expr instanceof Expr.Load load && codes.contains(load.variable());
        };
    }

    private Expr codeOf(Expr character, Span span) {
        if (character instanceof Expr.Constant constant && constant.value() instanceof String text) {
            return Expr.small(text.isEmpty() ? Codes.EMPTY : text.codePointAt(0));
        } else if (!(character instanceof Expr.Apply call)) {
            return character;
        } else {
            Expr first = rewrite(call.operand(0));
            return switch (Trees.meaningOf(call)) {
                case CHARACTER -> Invocations.of(SupportMethod.CODES_OF, Basic.SMALL, span, first);
                case SUFFIX -> Invocations.of(SupportMethod.CODES_LAST, Basic.SMALL, span, first);
                case PREFIX -> Invocations.of(SupportMethod.CODES_FIRST, Basic.SMALL, span, first);
                default -> Invocations.of(SupportMethod.CODES_AT, Basic.SMALL, span, first, rewrite(call.operand(1)));
            };
        }
    }
}
