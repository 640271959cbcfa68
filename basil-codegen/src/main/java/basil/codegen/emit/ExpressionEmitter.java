package basil.codegen.emit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2_X1;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator;
import basil.frontend.ir.TypedOperator.InstanceOf;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.TypedOperator.JavaCall;
import basil.frontend.ir.TypedOperator.JavaSite;
import basil.frontend.ir.TypedOperator.Prepared;
import basil.frontend.ir.Variable;
import basil.runtime.catalogue.Signature;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the code of typed expressions. */
final class ExpressionEmitter {
    private final Linkage linkage;
    private final Shape owner;
    private final MethodVisitor code;
    private final Locals locals;
    private final LineNumbers lines;

    ExpressionEmitter(Linkage linkage, Shape owner, MethodVisitor code, Locals locals, LineNumbers lines) {
        this.linkage = linkage;
        this.owner = owner;
        this.code = code;
        this.locals = locals;
        this.lines = lines;
    }

    void push(Expr expr) {
        if (!emit(expr)) {
            code.visitInsn(ACONST_NULL);
        }
    }

    void discard(Expr expr) {
        if (!expr.isLeaf() && emit(expr)) {
            code.visitInsn(Locals.isWide(expr.type()) ? POP2 : POP);
        }
    }

    /** Jumps if the condition has the wanted value, and otherwise falls through. */
    void jumpIf(Expr condition, boolean wanted, Label target) {
        if (condition.is(Logic.NOT)) {
            jumpIf(condition.operands().get(0), !wanted, target);
        } else if (condition.is(Logic.AND) || condition.is(Logic.OR)) {
            boolean decisive = condition.is(Logic.OR);
            Label decided = wanted == decisive ? target : new Label();
            jumpIf(condition.operands().get(0), decisive, decided);
            jumpIf(condition.operands().get(1), wanted, target);
            if (decided != target) {
                code.visitLabel(decided);
            }
        } else if (condition.is(Logic.CHOOSE)) {
            Label otherwise = new Label();
            Label end = new Label();
            jumpIf(condition.operands().get(0), false, otherwise);
            jumpIf(condition.operands().get(1), wanted, target);
            code.visitJumpInsn(GOTO, end);
            code.visitLabel(otherwise);
            jumpIf(condition.operands().get(2), wanted, target);
            code.visitLabel(end);
        } else if (condition instanceof Expr.Apply apply && apply.operator() instanceof Relation relation) {
            compare(relation, apply, wanted, target);
        } else {
            push(condition);
            code.visitJumpInsn(wanted ? IFNE : IFEQ, target);
        }
    }

    void accessField(int opcode, Variable field) {
        Linkage.Member member = linkage.field(field);
        code.visitFieldInsn(opcode, member.owner(), member.name(), member.descriptor());
    }

    /** Whether a value is left on the stack: an operation without a result leaves none. */
    private boolean emit(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            return operation(apply);
        } else if (expr instanceof Expr.Constant constant) {
            Constants.push(code, constant.value());
        } else if (expr instanceof Expr.Load load && !load.variable().isField()) {
            locals.load(load.variable());
        } else {
            code.visitVarInsn(ALOAD, 0);
            if (expr instanceof Expr.Load load) {
                accessField(GETFIELD, load.variable());
            }
        }
        return true;
    }

    private boolean operation(Expr.Apply apply) {
        TypedOperator operator = apply.typed();
        if (operator instanceof Invoke invoke) {
            invoke(invoke.signature(), apply);
            return !invoke.signature().result().equals("V");
        } else if (operator instanceof Operator.Call call) {
            call(call.function(), apply);
            return !Linkage.hasNoValue(call.function().result());
        } else if (operator instanceof Primitive primitive) {
            primitive(primitive, apply);
        } else if (operator instanceof GetField get) {
            push(apply.operand(0));
            accessField(GETFIELD, get.field());
        } else if (operator instanceof Operator.SetField set) {
            pushAll(apply.operands());
            accessField(PUTFIELD, set.field());
            return false;
        } else if (operator instanceof InstanceOf test) {
            push(apply.operand(0));
            code.visitTypeInsn(INSTANCEOF, linkage.classOf(test.type()));
        } else if (operator instanceof Operator.New construction) {
            construct(construction.type());
        } else if (operator instanceof JavaCall
                || operator instanceof Prepared
                || operator instanceof JavaSite
                || operator instanceof Operator.JavaClassValue) {
            pushAll(apply.operands());
            lines.mark(apply.span());
            linkage.openJavaLinks().link(apply, code);
        } else if (operator == Logic.CHOOSE) {
            choose(apply.operand(0), apply.operand(1), apply.operand(2));
        } else if (operator instanceof Logic || operator instanceof Relation) {
            choose(apply, Expr.of(true), Expr.of(false));
        } else {
            throw Cases.unhandled(TypedOperator.class, operator);
        }
        return true;
    }

    private void primitive(Primitive primitive, Expr.Apply apply) {
        switch (primitive) {
            case ADD -> arithmetic(IADD, apply);
            case SUBTRACT -> arithmetic(ISUB, apply);
            case MULTIPLY -> arithmetic(IMUL, apply);
            case DIVIDE -> arithmetic(IDIV, apply);
            case REMAINDER -> arithmetic(IREM, apply);
            case NEGATE -> arithmetic(INEG, apply);
            case AND -> arithmetic(IAND, apply);
            case OR -> arithmetic(IOR, apply);
            case XOR -> arithmetic(IXOR, apply);
            case SHIFT_LEFT -> arithmetic(ISHL, apply);
            case SHIFT_RIGHT -> arithmetic(IUSHR, apply);
            case CHECKED_ADD -> exact("addExact", apply);
            case CHECKED_SUBTRACT -> exact("subtractExact", apply);
            case CHECKED_MULTIPLY -> exact("multiplyExact", apply);
            case CHECKED_NEGATE -> exact("negateExact", apply);
            case CONCAT -> concat(apply);
            case CONVERT -> convert(apply.operand(0), apply.type());
            case UNFINISHED -> {
                for (Expr operand : apply.operands()) {
                    discard(operand);
                }
                code.visitInsn(ACONST_NULL);
            }
        }
    }

    private void arithmetic(int intOpcode, Expr.Apply apply) {
        pushAll(apply.operands());
        code.visitInsn(Locals.opcodeFor(intOpcode, apply.type()));
    }

    private void exact(String method, Expr.Apply apply) {
        pushAll(apply.operands());
        lines.mark(apply.span());
        code.visitMethodInsn(
                INVOKESTATIC, "java/lang/Math", method, apply.operands().size() == 1 ? "(J)J" : "(JJ)J", false);
    }

    private void concat(Expr.Apply apply) {
        if (apply.operands().size() == 2
                && apply.operand(0).type() == Basic.STRING
                && apply.operand(1).type() == Basic.STRING) {
            pushAll(apply.operands());
            code.visitMethodInsn(
                    INVOKEVIRTUAL, RuntimeNames.STRING, "concat", "(Ljava/lang/String;)Ljava/lang/String;", false);
            return;
        }
        StringBuilders.begin(code);
        for (Expr part : apply.operands()) {
            push(part);
            StringBuilders.append(code, linkage.descriptorOf(part.type()));
        }
        StringBuilders.end(code);
    }

    private void convert(Expr value, Type to) {
        if (Linkage.hasNoValue(value.type())) {
            discard(value);
            Constants.pushZero(code, to);
        } else {
            push(value);
            Casts.emit(code, linkage, value.type(), to);
        }
    }

    private void choose(Expr condition, Expr whenTrue, Expr whenFalse) {
        Label otherwise = new Label();
        Label end = new Label();
        jumpIf(condition, false, otherwise);
        push(whenTrue);
        code.visitJumpInsn(GOTO, end);
        code.visitLabel(otherwise);
        push(whenFalse);
        code.visitLabel(end);
    }

    private void compare(Relation relation, Expr.Apply apply, boolean wanted, Label target) {
        pushAll(apply.operands());
        Type type = apply.operand(0).type();
        int offset = switch (wanted ? relation : relation.negated()) {
            case EQUAL -> 0;
            case NOT_EQUAL -> IFNE - IFEQ;
            case LESS -> IFLT - IFEQ;
            case LESS_OR_EQUAL -> IFLE - IFEQ;
            case GREATER -> IFGT - IFEQ;
            case GREATER_OR_EQUAL -> IFGE - IFEQ;
        };
        if (Locals.isWide(type)) {
            // NaN must make the relation false: DCMPG then gives 1, and DCMPL gives -1.
            boolean asksLess = relation == Relation.LESS || relation == Relation.LESS_OR_EQUAL;
            code.visitInsn(type == Basic.INT ? LCMP : asksLess ? DCMPG : DCMPL);
            code.visitJumpInsn(IFEQ + offset, target);
        } else {
            code.visitJumpInsn((type == Basic.SMALL || type == Basic.BOOL ? IF_ICMPEQ : IF_ACMPEQ) + offset, target);
        }
    }

    private void invoke(Signature signature, Expr.Apply apply) {
        if (signature.has(Signature.Trait.CONTEXT)) {
            pushContext();
        }
        List<Expr> operands = apply.operands();
        int fixed =
                signature.has(Signature.Trait.VARIADIC) ? signature.parameters().size() - 1 : operands.size();
        pushAll(operands.subList(0, fixed));
        if (signature.has(Signature.Trait.VARIADIC)) {
            pushArray(operands.subList(fixed, operands.size()));
        }
        lines.mark(apply.span());
        RuntimeCalls.emit(code, signature);
    }

    private void call(Function callee, Expr.Apply apply) {
        List<Variable> carriers = linkage.argumentFields(callee);
        if (!linkage.takesInstance(callee)) {
            discard(apply.operand(0));
            pushAll(apply.operands().subList(1, apply.operands().size()));
        } else if (carriers.isEmpty()) {
            pushAll(apply.operands());
        } else {
            pushThroughFields(apply.operands(), carriers);
        }
        lines.mark(apply.span());
        Linkage.Member method = linkage.method(callee);
        code.visitMethodInsn(
                linkage.isStatic(callee) ? INVOKESTATIC : INVOKEVIRTUAL,
                method.owner(),
                method.name(),
                method.descriptor(),
                false);
    }

    /** The fields are filled only once every argument is evaluated, since an argument may call the same function. */
    private void pushThroughFields(List<Expr> operands, List<Variable> carriers) {
        int first = operands.size() - carriers.size();
        push(operands.get(0));
        code.visitInsn(DUP);
        for (Expr argument : operands.subList(1, first)) {
            pushUnderReceiver(argument);
        }
        for (Expr argument : operands.subList(first, operands.size())) {
            code.visitInsn(DUP);
            pushUnderReceiver(argument);
        }
        code.visitInsn(POP);
        for (int i = carriers.size() - 1; i >= 0; i--) {
            accessField(PUTFIELD, carriers.get(i));
        }
    }

    private void pushUnderReceiver(Expr argument) {
        boolean isWide = Locals.isWide(argument.type());
        push(argument);
        code.visitInsn(isWide ? DUP2_X1 : DUP_X1);
        code.visitInsn(isWide ? POP2 : POP);
    }

    private void construct(Type type) {
        String name = linkage.classOf(type);
        code.visitTypeInsn(NEW, name);
        code.visitInsn(DUP);
        Shape shape = type instanceof Type.ObjectOf object ? object.shape() : null;
        if (shape != null && shape.takesContext()) {
            pushContext();
        }
        code.visitMethodInsn(
                INVOKESPECIAL, name, "<init>", shape == null ? "()V" : Emitter.constructorOf(shape), false);
    }

    private void pushContext() {
        code.visitVarInsn(ALOAD, 0);
        for (Shape shape = owner; !shape.takesContext(); shape = shape.enclosing()) {
            accessField(GETFIELD, shape.enclosingField());
        }
        code.visitFieldInsn(GETFIELD, RuntimeNames.PROGRAM, "context", RuntimeNames.CONTEXT_TYPE);
    }

    private void pushArray(List<Expr> elements) {
        Constants.pushInt(code, elements.size());
        code.visitTypeInsn(ANEWARRAY, RuntimeNames.OBJECT);
        for (int i = 0; i < elements.size(); i++) {
            code.visitInsn(DUP);
            Constants.pushInt(code, i);
            push(elements.get(i));
            code.visitInsn(AASTORE);
        }
    }

    private void pushAll(List<Expr> exprs) {
        for (Expr expr : exprs) {
            push(expr);
        }
    }
}
