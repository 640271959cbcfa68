package basil.frontend.optimize.text;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.GetField;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.program.TextBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a String variable a {@link TextBuffer} if it is appended to in a loop, or is a global that is appended to. */
public final class AppendableText extends Rewriter {
    private static final Type BUFFER = Invocations.typeOf(TextBuffer.class.descriptorString());

    private final Set<Variable> buffers = new LinkedHashSet<>();
    private @Nullable FieldWriters writers;

    private AppendableText() {}

    public static void run(Program program) {
        AppendableText pass = new AppendableText();
        for (Function function : program.functions()) {
            pass.findVariables(function);
        }
        if (pass.buffers.isEmpty()) {
            return;
        }
        for (Variable buffer : pass.buffers) {
            if (buffer.isField() && pass.writers == null) {
                pass.writers = new FieldWriters(program);
            }
            buffer.setType(BUFFER);
        }
        for (Function function : program.functions()) {
            pass.rewrite(function);
            pass.createBuffers(function);
        }
    }

    private void findVariables(Function function) {
        BitSet inLoop = Trees.blocksInLoops(function);
        for (Block block : function.blocks()) {
            boolean repeats = inLoop.get(block.index());
            for (Stmt statement : block.statements()) {
                if (statement instanceof Stmt.Assign assign
                        && isAppend(assign)
                        && (repeats || (assign.target().isField() && function.role() != Function.Role.TOP_LEVEL))) {
                    buffers.add(assign.target());
                }
            }
        }
    }

    private static boolean isAppend(Stmt.Assign assign) {
        return assign.value().is(Primitive.CONCAT)
                && assign.value().operands().get(0) instanceof Expr.Load load
                && load.variable() == assign.target();
    }

    private void createBuffers(Function function) {
        Span span = function.span();
        List<Variable> owned = new ArrayList<>(function.locals());
        if (function.role() == Function.Role.TOP_LEVEL) {
            owned.addAll(function.owner().fields());
        }
        List<Variable> parameters = new ArrayList<>(function.parameters());
        List<Stmt> prologue = new ArrayList<>();
        for (Variable variable : owned) {
            if (buffers.contains(variable)) {
                prologue.add(new Stmt.Assign(variable, Expr.typed(new Operator.New(BUFFER), BUFFER, span), span));
                int position = parameters.indexOf(variable);
                if (position >= 0) {
                    parameters.set(position, Variable.temporary(span, Basic.STRING));
                    prologue.add(Invocations.statement(
                            SupportMethod.TEXT_BUFFER_SET,
                            span,
                            new Expr.Load(variable),
                            new Expr.Load(parameters.get(position))));
                }
            }
        }
        function.setParameters(parameters);
        function.blocks().get(0).statements().addAll(0, prologue);
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        if (!(statement instanceof Stmt.Assign assign) || !buffers.contains(assign.target())) {
            super.rewrite(statement, out);
            return;
        }
        Span span = assign.span();
        Expr buffer = new Expr.Load(assign.target());
        if (!isAppend(assign) || mayAssign(assign.value(), assign.target())) {
            out.add(Invocations.statement(SupportMethod.TEXT_BUFFER_SET, span, buffer, rewrite(assign.value())));
            return;
        }
        List<Expr> parts = assign.value().operands();
        List<Expr> pieces = new ArrayList<>();
        for (Expr part : parts.subList(1, parts.size())) {
            Expr text = rewrite(part);
            pieces.add(
                    Invocations.isCallTo(SupportMethod.CODES_TEXT, text) || Trees.isTextOf(Basic.INT, text)
                            ? text.operands().get(0)
                            : text);
        }
        for (Expr piece : Trees.evaluatedFirst(pieces, out, span)) {
            out.add(Invocations.statement(
                    piece.type() == Basic.SMALL
                            ? SupportMethod.TEXT_BUFFER_APPEND_CODE
                            : SupportMethod.TEXT_BUFFER_APPEND,
                    span,
                    buffer,
                    piece));
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (isBuffer(expr)) {
            Span span = expr instanceof Expr.Apply field
                    ? field.span()
                    : Objects.requireNonNull(Trees.variableOf(expr)).span();
            return Invocations.of(SupportMethod.TEXT_BUFFER_TEXT, Basic.STRING, span, bufferOf(expr));
        } else if (!(expr instanceof Expr.Apply apply)) {
            return expr;
        } else if (apply.operator() instanceof Operator.SetField set && buffers.contains(set.field())) {
            Expr buffer = Expr.typed(new GetField(set.field()), BUFFER, apply.span(), rewrite(apply.operand(0)));
            return Invocations.of(
                    SupportMethod.TEXT_BUFFER_SET, Basic.NULL, apply.span(), buffer, rewrite(apply.operand(1)));
        } else {
            Expr direct = apply.operands().isEmpty() || !isBuffer(apply.operand(0)) ? null : readInPlace(apply);
            return direct != null ? direct : rewriteOperands(apply);
        }
    }

    /** A look at the text that does not copy it; null if there is none, or if the other operands can change it. */
    private @Nullable Expr readInPlace(Expr.Apply apply) {
        SupportMethod method = switch (Trees.meaningOf(apply)) {
            case TEXT_LENGTH -> SupportMethod.TEXT_BUFFER_LENGTH;
            case TEXT_EQUAL -> SupportMethod.TEXT_BUFFER_IS_EQUAL_TO;
            case SUBSTRING -> SupportMethod.TEXT_BUFFER_SUBSTRING;
            case PREFIX -> SupportMethod.TEXT_BUFFER_PREFIX;
            case SUFFIX -> SupportMethod.TEXT_BUFFER_SUFFIX;
            case CODE_AT -> SupportMethod.TEXT_BUFFER_CODE_AT;
            case FIRST_CHARACTER -> SupportMethod.TEXT_BUFFER_FIRST_CODE;
            case LAST_CHARACTER -> SupportMethod.TEXT_BUFFER_LAST_CODE;
            default -> null;
        };
        if (method == null || mayAssign(apply, Objects.requireNonNull(Trees.variableOf(apply.operand(0))))) {
            return null;
        }
        Expr[] operands = new Expr[apply.operands().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = i == 0 ? bufferOf(apply.operand(0)) : rewrite(apply.operand(i));
        }
        return Invocations.of(method, apply.type(), apply.span(), operands);
    }

    private boolean isBuffer(Expr expr) {
        return buffers.contains(Trees.variableOf(expr));
    }

    private Expr bufferOf(Expr read) {
        return read instanceof Expr.Apply field
                ? Expr.typed(field.typed(), BUFFER, field.span(), rewrite(field.operand(0)))
                : read;
    }

    private boolean mayAssign(Expr expr, Variable variable) {
        return variable.isField() && Objects.requireNonNull(writers).mayAssign(expr, variable);
    }
}
