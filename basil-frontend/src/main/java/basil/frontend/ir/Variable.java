package basil.frontend.ir;

import basil.frontend.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A local, a parameter, a temporary, or a field of a {@link Shape}. Variables are compared by identity. */
public final class Variable {
    private final String name;
    private final Span span;
    private Expr.@Nullable Constant start;
    private Storage storage;
    private Type type = Type.Basic.NONE;
    private @Nullable Shape owner;
    private boolean isConditional;
    private boolean isConstant;
    private @Nullable Remark remark;
    private Variable origin = this;

    /** {@code start} is the value before the first assignment; null if the variable is never read before that. */
    public Variable(String name, Span span, Storage storage, Expr.@Nullable Constant start) {
        this.name = name;
        this.span = span;
        this.storage = storage;
        this.start = start;
    }

    /** A variable of the compiler's own, always assigned before it is read. */
    public static Variable temporary(Span span, Type type) {
        Variable temporary = new Variable("", span, Storage.AS_IS, null);
        temporary.type = type;
        return temporary;
    }

    /**
     * A temporary that is read only where the value of another variable proves that it has been assigned, such as a result
     * that waits while {@code FINALLY} runs. The graph alone cannot show that, so the verifier takes it on trust.
     */
    public static Variable conditional(Span span, Type type) {
        Variable temporary = temporary(span, type);
        temporary.isConditional = true;
        return temporary;
    }

    /** A new local with this variable's name and the given type. */
    public Variable copy(Type copyType) {
        Variable copy = new Variable(name, span, storage, start);
        copy.type = copyType;
        copy.isConditional = isConditional;
        copy.origin = origin;
        return copy;
    }

    /** A new local for the values of this one that start at {@code assignment}. */
    public Variable part(Span assignment) {
        Variable part = new Variable(name, assignment, storage, start);
        part.type = type;
        part.origin = origin;
        return part;
    }

    /** The variable of the source that this is a copy or a part of. */
    public Variable origin() {
        return origin;
    }

    /** The name in the source; empty for a temporary. */
    public String name() {
        return name;
    }

    public Span span() {
        return span;
    }

    public Expr.@Nullable Constant start() {
        return start;
    }

    public void setStart(Expr.@Nullable Constant start) {
        this.start = start;
    }

    /** How an argument or a value assigned from outside is converted. An {@link Stmt.Assign} converts nothing. */
    public Storage storage() {
        return storage;
    }

    public void setStorage(Storage storage) {
        this.storage = storage;
    }

    public Type type() {
        return type;
    }

    public void setType(Type type) {
        this.type = type;
    }

    /** That of the variable's {@link #origin}. */
    public @Nullable Remark remark() {
        return origin.remark;
    }

    public void setRemark(Remark remark) {
        origin.remark = remark;
    }

    public boolean isConditional() {
        return isConditional;
    }

    /** Whether this is a property that refuses a value from outside. */
    public boolean isConstant() {
        return isConstant;
    }

    public void markConstant() {
        isConstant = true;
    }

    public boolean isField() {
        return owner != null;
    }

    /** The shape that has this field. */
    public Shape owner() {
        return Objects.requireNonNull(owner);
    }

    void setOwner(Shape owner) {
        this.owner = owner;
    }
}
