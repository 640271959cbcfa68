package basil.frontend.ir;

import basil.runtime.catalogue.Signature;
import basil.runtime.interop.Target;
import org.jspecify.annotations.Nullable;

/** An operator that inference and the later phases may use. It stands for fixed JVM code, and converts nothing unasked. */
public sealed interface TypedOperator extends Operator
        permits Primitive,
                TypedOperator.Invoke,
                TypedOperator.InstanceOf,
                TypedOperator.Prepared,
                TypedOperator.JavaSite,
                TypedOperator.JavaCall,
                Relation,
                Logic,
                Operator.Call,
                Operator.New,
                Operator.GetField,
                Operator.SetField,
                Operator.JavaClassValue {
    /** Calls one runtime method. */
    record Invoke(Signature signature) implements TypedOperator {}

    /** Whether a boxed value has the JVM class of this type. */
    record InstanceOf(Type type) implements TypedOperator {}

    /** A literal in a notation, which is made once for its place in the program. */
    record Prepared(Notation notation, String text) implements TypedOperator {}

    /** The cache for a member at one place in the program. */
    record JavaSite(String name) implements TypedOperator {}

    /**
     * A direct call to Java. The first operand is the receiver, or the class. The arguments are converted once all have
     * been evaluated: one by one, or, given the {@code siteName} of the method, by a site that first checks their kinds.
     */
    record JavaCall(Target target, @Nullable String siteName) implements TypedOperator {}
}
