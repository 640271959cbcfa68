package basil.frontend.ir.print;

import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Writes a program, or one function, in any phase. It also copes with IR that the verifier rejects. */
public final class IrPrinter {
    private static final int WIDTH = 100;

    private final StringBuilder out = new StringBuilder();
    private final Members members;

    /** The source line that the margin showed last. */
    private int line;

    private IrPrinter(Program program) {
        this.members = new Members(program);
    }

    public static String print(Program program) {
        IrPrinter printer = new IrPrinter(program);
        program.shapes().forEach(printer::shape);
        return printer.out.substring(1);
    }

    public static String print(Program program, Function function) {
        IrPrinter printer = new IrPrinter(program);
        printer.function(function);
        return printer.out.substring(1);
    }

    private void shape(Shape shape) {
        out.append('\n')
                .append(shape.role().name().toLowerCase(Locale.ROOT))
                .append(' ')
                .append(shape.name())
                .append('\n');
        wrapped(
                "  field",
                shape.fields().stream()
                        .map(field -> members.of(field) + typed(": ", field.type()))
                        .toList());
        shape.functions().forEach(this::function);
    }

    private void function(Function function) {
        ExpressionText text = new ExpressionText(members);
        List<String> variables = function.locals().stream()
                .map(local -> text.of(local) + typed(": ", local.type()))
                .toList();
        int parameters = Set.copyOf(function.parameters()).size();
        out.append('\n').append(headingOf(function)).append(members.of(function));
        out.append('(')
                .append(String.join(", ", variables.subList(0, parameters)))
                .append(')');
        out.append(typed(" -> ", function.result())).append('\n');
        wrapped("  var", variables.subList(parameters, variables.size()));
        line = 0;
        function.blocks().forEach(block -> block(block, text, function.isTraced()));
    }

    private static String headingOf(Function function) {
        return switch (function.role()) {
            case OVERRIDE -> "override ";
            case HIDDEN -> "hidden func ";
            case TOP_LEVEL, DECLARED, IMPLIED -> "func ";
        };
    }

    private void block(Block block, ExpressionText text, boolean hasLines) {
        String label = labelOf(block) + ":";
        Block.Handler handler = block.handler();
        if (handler != null) {
            row(line, label, "on error " + text.of(handler.error()) + " goto " + labelOf(handler.target()));
            label = "";
        }
        for (Stmt statement : block.statements()) {
            String target = statement instanceof Stmt.Assign assign ? text.of(assign.target()) + " = " : "";
            row(hasLines ? statement.span().line() : line, label, target + text.of(statement.value()));
            label = "";
        }
        Terminator last = block.terminator();
        row(hasLines && last.operand() != null ? last.span().line() : line, label, terminator(last, text));
    }

    private static String terminator(Terminator terminator, ExpressionText text) {
        if (terminator instanceof Terminator.Jump jump) {
            return "goto " + labelOf(jump.target());
        } else if (terminator instanceof Terminator.Branch branch) {
            return "if " + text.of(branch.operand()) + " goto " + labelOf(branch.whenTrue()) + " else "
                    + labelOf(branch.whenFalse());
        } else if (terminator instanceof Terminator.Switch choice) {
            StringJoiner cases = new StringJoiner(", ", "switch " + text.of(choice.operand()) + " [", "]");
            for (int i = 0; i < choice.successors().size(); i++) {
                cases.add((i < choice.keys().size() ? choice.keys().get(i) + ": " : "else ")
                        + labelOf(choice.successors().get(i)));
            }
            return cases.toString();
        } else if (terminator instanceof Terminator.Return exit) {
            return "return " + text.of(exit.operand());
        } else if (terminator instanceof Terminator.Throw thrown) {
            return "throw " + text.of(thrown.operand());
        }
        throw Cases.unhandled(Terminator.class, terminator);
    }

    private void row(int sourceLine, String label, String code) {
        out.append("%4s  %-4s %s\n".formatted(sourceLine == line ? "" : sourceLine, label, code));
        line = sourceLine;
    }

    private void wrapped(String heading, List<String> items) {
        int length = WIDTH;
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i);
            boolean startsRow = length + item.length() + 2 > WIDTH;
            out.append(startsRow ? (i == 0 ? "" : "\n") + heading + " " : ", ").append(item);
            length = (startsRow ? heading.length() + 1 : length + 2) + item.length();
        }
        out.append(items.isEmpty() ? "" : "\n");
    }

    /** Nothing for a type that inference has yet to find, or that has no values. */
    private static String typed(String separator, Type type) {
        return type == Basic.NONE ? "" : separator + TypeText.of(type);
    }

    private static String labelOf(Block block) {
        return "b" + block.index();
    }
}
