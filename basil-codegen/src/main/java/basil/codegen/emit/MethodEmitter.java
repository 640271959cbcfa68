package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes one function's blocks, jumps and handlers. */
final class MethodEmitter {
    /** What {@code TRY} catches. The signal that ends a program is neither. */
    private static final List<String> CAUGHT = List.of("java/lang/RuntimeException", "java/lang/VirtualMachineError");

    /** Caught apart from the others, since its handler needs room. */
    private static final String OUT_OF_MEMORY = "java/lang/OutOfMemoryError";

    private final Linkage linkage;
    private final Function function;
    private final MethodVisitor code;
    private final Locals locals;
    private final LineNumbers lines;
    private final ExpressionEmitter expressions;

    /** One for each block, and one for the end of the last. */
    private final List<Label> labels = new ArrayList<>();

    /** By the block that handles the error. */
    private final Map<Block, Label> landings = new LinkedHashMap<>();

    private final Map<Block, Label> memoryLandings = new HashMap<>();
    private final Map<Block, Variable> errors = new HashMap<>();

    MethodEmitter(Linkage linkage, Function function, MethodVisitor code) {
        this.linkage = linkage;
        this.function = function;
        this.code = code;
        this.locals = new Locals(code, function, linkage.takesInstance(function));
        this.lines = new LineNumbers(code, function, linkage.listedLines(function), linkage.sources());
        this.expressions = new ExpressionEmitter(linkage, function.owner(), code, locals, lines);
    }

    static boolean isCaught(String className) {
        return CAUGHT.contains(className) || className.equals(OUT_OF_MEMORY) || className.equals("java/lang/Throwable");
    }

    void emit() {
        List<Block> blocks = function.blocks();
        for (int i = 0; i <= blocks.size(); i++) {
            labels.add(new Label());
        }
        code.visitCode();
        BitSet guardStarts = declareHandlers(blocks);
        prologue();
        for (Block block : blocks) {
            code.visitLabel(labelOf(block));
            if (guardStarts.get(block.index())) {
                // A guarded range may not be empty.
                code.visitInsn(NOP);
            }
            for (Stmt statement : block.statements()) {
                statement(statement);
            }
            terminator(block);
        }
        code.visitLabel(labels.get(blocks.size()));
        for (Map.Entry<Block, Label> landing : landings.entrySet()) {
            code.visitLabel(memoryLandings.get(landing.getKey()));
            RuntimeCalls.emit(code, SupportMethod.COMPILED_PROGRAM_RELEASE_RESERVE);
            code.visitLabel(landing.getValue());
            locals.store(Objects.requireNonNull(errors.get(landing.getKey())));
            code.visitJumpInsn(GOTO, labelOf(landing.getKey()));
        }
        locals.describe(linkage, labels.get(0), labels.get(blocks.size()));
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    /** Guards each run of blocks that share a handler, and gives the first block of each run. */
    private BitSet declareHandlers(List<Block> blocks) {
        BitSet starts = new BitSet();
        for (int start = 0, end = 1; start < blocks.size(); start = end++) {
            Block.Handler handler = blocks.get(start).handler();
            if (handler == null) {
                continue;
            }
            while (end < blocks.size() && blocks.get(end).handlerTarget() == handler.target()) {
                end++;
            }
            landings.putIfAbsent(handler.target(), new Label());
            memoryLandings.putIfAbsent(handler.target(), new Label());
            errors.put(handler.target(), handler.error());
            code.visitTryCatchBlock(
                    labels.get(start), labels.get(end), memoryLandings.get(handler.target()), OUT_OF_MEMORY);
            for (String caught : CAUGHT) {
                code.visitTryCatchBlock(labels.get(start), labels.get(end), landings.get(handler.target()), caught);
            }
            starts.set(start);
        }
        return starts;
    }

    /** Every local gets a value, since the verifier cannot follow all that definite assignment knows. */
    private void prologue() {
        lines.mark(function.span());
        int position = 0;
        List<Variable> carriers = linkage.argumentFields(function);
        int inSlots = function.parameters().size() - carriers.size();
        for (Variable local : locals.all()) {
            if (position >= function.parameters().size()) {
                Constants.pushZero(code, local.type());
                locals.store(local);
            } else if (position >= inSlots) {
                code.visitVarInsn(ALOAD, 0);
                expressions.accessField(GETFIELD, carriers.get(position - inSlots));
                locals.store(local);
            }
            position++;
        }
    }

    private void statement(Stmt statement) {
        lines.mark(statement.span());
        if (!(statement instanceof Stmt.Assign assign)) {
            expressions.discard(statement.value());
        } else if (assign.target().isField()) {
            code.visitVarInsn(ALOAD, 0);
            expressions.push(assign.value());
            expressions.accessField(PUTFIELD, assign.target());
        } else {
            expressions.push(assign.value());
            locals.store(assign.target());
        }
    }

    private void terminator(Block block) {
        Terminator terminator = block.terminator();
        Label next = labels.get(block.index() + 1);
        if (terminator instanceof Terminator.Jump jump) {
            if (jump.target().index() <= block.index()) {
                jumpBack(labelOf(jump.target()));
            }
            jump(labelOf(jump.target()), next);
            return;
        }
        lines.mark(terminator.span());
        if (terminator instanceof Terminator.Branch branch) {
            // A jump back is the conditional one, for the reason that jumpBack gives.
            boolean fallsIntoTrue = labelOf(branch.whenTrue()) == next
                    || branch.whenFalse().index() < branch.whenTrue().index();
            expressions.jumpIf(
                    branch.operand(), !fallsIntoTrue, labelOf(fallsIntoTrue ? branch.whenFalse() : branch.whenTrue()));
            jump(labelOf(fallsIntoTrue ? branch.whenTrue() : branch.whenFalse()), next);
        } else if (terminator instanceof Terminator.Switch choice) {
            expressions.push(choice.operand());
            choose(choice);
        } else if (terminator instanceof Terminator.Throw thrown) {
            expressions.push(thrown.operand());
            code.visitInsn(ATHROW);
        } else if (terminator instanceof Terminator.Return exit) {
            leave(exit.operand());
        } else {
            throw Cases.unhandled(Terminator.class, terminator);
        }
    }

    private void leave(Expr result) {
        if (Linkage.hasNoValue(function.result())) {
            expressions.discard(result);
            code.visitInsn(RETURN);
        } else {
            expressions.push(result);
            code.visitInsn(Locals.opcodeFor(IRETURN, function.result()));
        }
    }

    private void choose(Terminator.Switch choice) {
        List<Integer> keys = choice.keys();
        Label otherwise = labelOf(choice.otherwise());
        long range = keys.isEmpty() ? 0 : (long) keys.get(keys.size() - 1) - keys.get(0) + 1;
        boolean isDense = range > 0 && range <= 2L * keys.size();
        int[] values = new int[isDense ? (int) range : keys.size()];
        Label[] targets = new Label[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = isDense ? keys.get(0) + i : keys.get(i);
            targets[i] = labelOf(choice.targetOf(values[i]));
        }
        if (keys.isEmpty()) {
            // HotSpot's verifier rejects a lookupswitch with no cases at the end of a method.
            code.visitInsn(POP);
            code.visitJumpInsn(GOTO, otherwise);
        } else if (isDense) {
            code.visitTableSwitchInsn(values[0], values[values.length - 1], otherwise, targets);
        } else {
            code.visitLookupSwitchInsn(otherwise, values, targets);
        }
    }

    /**
     * A conditional jump that is always taken, which the JIT folds away. When HotSpot compiles a running loop, it also
     * compiles the loops after it, which have no profile yet, and inlines nothing into them: they run ten times slower.
     * Only at a conditional jump back that has never run does it return to profiling.
     */
    private void jumpBack(Label head) {
        code.visitInsn(ICONST_0);
        code.visitJumpInsn(IFEQ, head);
    }

    private void jump(Label target, Label next) {
        if (target != next) {
            code.visitJumpInsn(GOTO, target);
        }
    }

    private Label labelOf(Block block) {
        return labels.get(block.index());
    }
}
