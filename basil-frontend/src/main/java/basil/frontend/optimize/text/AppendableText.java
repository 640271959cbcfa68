package basil.frontend.optimize.text;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.program.TextBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a String variable a {@link TextBuffer} if it is appended or prepended to in a loop, or is a global that is appended to. */
public final class AppendableText extends Rewriter {
    private static final Type BUFFER = Invocations.typeOf(TextBuffer.class.descriptorString());

    private final Set<Variable> buffers = new LinkedHashSet<>();
    /** A buffer would be copied at each such append, so these properties are left to {@link Ropes}. */
    private final Set<Variable> appendedFromOutside = new HashSet<>();

    private @Nullable FieldWriters writers;

    private AppendableText() {}

    public static void run(Program program) {
        AppendableText pass = new AppendableText();
        for (Function function : program.functions()) {
            pass.findVariables(function);
        }
        pass.buffers.removeAll(pass.appendedFromOutside);
        if (pass.buffers.isEmpty()) {
            return;
        }
        for (Variable buffer : pass.buffers) {
            if (buffer.isField() && pass.writers == null) {
                pass.writers = new FieldWriters(program);
            }
            buffer.setType(BUFFER);
        }
        SpareBuffers spares = new SpareBuffers(program, BUFFER);
        for (Function function : program.functions()) {
            pass.appendResults(function);
            pass.rewrite(function);
            pass.createBuffers(function, spares);
        }
        spares.start();
    }

    private void findVariables(Function function) {
        BitSet inLoop = Trees.blocksInLoops(function);
        for (Block block : function.blocks()) {
            boolean repeats = inLoop.get(block.index());
            for (Stmt statement : block.statements()) {
                if (statement instanceof Stmt.Assign assign
                        && (isAppend(assign) || (repeats && isPrepend(assign)))
                        && (repeats || (assign.target().isField() && function.role() != Function.Role.TOP_LEVEL))) {
                    buffers.add(assign.target());
                } else if (appendsToMember(statement.value())
                        && Trees.repeatingBlocks(function).get(block.index())) {
                    appendedFromOutside.add(Trees.targetOf(statement));
                }
            }
        }
    }

    private static boolean isAppend(Stmt.Assign assign) {
        return assign.value().is(Primitive.CONCAT)
                && assign.value().operands().get(0) instanceof Expr.Load load
                && load.variable() == assign.target();
    }

    private static boolean appendsToMember(Expr store) {
        return store instanceof Expr.Apply apply
                && apply.operator() instanceof Operator.SetField set
                && set.field().owner().hasContext()
                && apply.operand(1).is(Primitive.CONCAT)
                && Trees.variableOf(apply.operand(1).operands().get(0)) == set.field();
    }

    private static boolean isPrepend(Stmt.Assign assign) {
        List<Expr> parts = assign.value().operands();
        return assign.value().is(Primitive.CONCAT)
                && parts.get(parts.size() - 1) instanceof Expr.Load load
                && load.variable() == assign.target();
    }

    /** A result that goes on from a local's text is appended to that, which spares the text a copy. */
    private void appendResults(Function function) {
        for (Block block : function.blocks()) {
            if (block.terminator() instanceof Terminator.Return exit
                    && exit.operand().is(Primitive.CONCAT)
                    && exit.operand().operands().get(0) instanceof Expr.Load local
                    && !local.variable().isField()
                    && buffers.contains(local.variable())) {
                block.statements().add(new Stmt.Assign(local.variable(), exit.operand(), exit.span()));
                block.setTerminator(exit.with(local));
            }
        }
    }

    private void createBuffers(Function function, SpareBuffers spares) {
        Span span = function.span();
        List<Variable> owned = new ArrayList<>(function.locals());
        if (function.role() == Function.Role.TOP_LEVEL) {
            owned.addAll(function.owner().fields());
        }
        List<Variable> parameters = new ArrayList<>(function.parameters());
        List<Stmt> prologue = new ArrayList<>();
        for (Variable variable : owned) {
            if (buffers.contains(variable)) {
                prologue.add(new Stmt.Assign(variable, spares.bufferFor(variable, function), span));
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
        spares.giveBack(function);
    }

    @Override
    public void rewrite(Stmt statement, List<Stmt> out) {
        if (!(statement instanceof Stmt.Assign assign) || !buffers.contains(assign.target())) {
            super.rewrite(statement, out);
            return;
        }
        Span span = assign.span();
        Expr buffer = new Expr.Load(assign.target());
        if (!isAppend(assign) && isPrepend(assign) && !mayAssign(assign.value(), assign.target())) {
            List<Expr> before = assign.value()
                    .operands()
                    .subList(0, assign.value().operands().size() - 1);
            Expr part = before.size() == 1 ? before.get(0) : ((Expr.Apply) assign.value()).with(List.copyOf(before));
            out.add(Invocations.statement(SupportMethod.TEXT_BUFFER_PREPEND, span, buffer, rewrite(part)));
            return;
        } else if (!isAppend(assign) || mayAssign(assign.value(), assign.target())) {
            out.add(Invocations.statement(SupportMethod.TEXT_BUFFER_SET, span, buffer, rewrite(assign.value())));
            return;
        }
        List<Expr> parts = new ArrayList<>();
        List<Expr> operands = new ArrayList<>();
        for (Expr part :
                assign.value().operands().subList(1, assign.value().operands().size())) {
            parts.add(rewrite(part));
            Expr text = parts.get(parts.size() - 1);
            operands.addAll(appenderOf(text) == null ? List.of(text) : text.operands());
        }
        List<Expr> values = Trees.evaluatedFirst(operands, out, span);
        int used = 0;
        for (Expr part : parts) {
            SupportMethod appender = appenderOf(part);
            int count = appender == null ? 1 : part.operands().size();
            List<Expr> arguments = new ArrayList<>(values.subList(used, used + count));
            arguments.add(0, buffer);
            out.add(new Stmt.Evaluate(
                    Invocations.of(
                            appender == null ? SupportMethod.TEXT_BUFFER_APPEND : appender,
                            Basic.NULL,
                            span,
                            arguments),
                    span));
            used += count;
        }
    }

    /** The method that appends a part from its operands, so that the part itself is never made; null if there is none. */
    private static @Nullable SupportMethod appenderOf(Expr part) {
        if (Invocations.isCallTo(SupportMethod.CODES_TEXT, part)) {
            return SupportMethod.TEXT_BUFFER_APPEND_CODE;
        } else if (Trees.isTextOf(Basic.INT, part)) {
            return SupportMethod.TEXT_BUFFER_APPEND;
        }
        return Trees.meaningOf(part) == Meaning.SUBSTRING ? SupportMethod.TEXT_BUFFER_APPEND_PART : null;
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
