package basil.frontend.ir;

import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds typed calls to the runtime, and relates its JVM descriptors to the IR's types. */
public final class Invocations {
    private static final String VALUE = "Lbasil/runtime/value/";

    private Invocations() {}

    /** Calls the overload of a support method that takes the operands as they are; the result is cast. */
    public static Expr of(SupportMethod method, Type result, Span span, Expr... operands) {
        return of(method, result, span, List.of(operands));
    }

    public static Expr of(SupportMethod method, Type result, Span span, List<Expr> operands) {
        for (Signature overload : method.overloads()) {
            if (fits(overload, operands)) {
                Expr call = of(overload, operands, span);
                return call.type().equals(result) ? call : Expr.typed(Primitive.CONVERT, result, span, call);
            }
        }
        throw new IllegalArgumentException("no overload of " + method.qualifiedName() + " fits at " + span);
    }

    /** Calls a support method for its effect. */
    public static Stmt statement(SupportMethod method, Span span, Expr... operands) {
        return new Stmt.Evaluate(of(method, Basic.NULL, span, operands), span);
    }

    public static Expr of(Signature signature, List<Expr> operands, Span span) {
        return Expr.typed(new Invoke(signature), typeOf(signature.result()), span, operands);
    }

    public static boolean isCallTo(SupportMethod method, Expr expr) {
        return expr instanceof Expr.Apply apply
                && apply.operator() instanceof Invoke invoke
                && invoke.signature().name().equals(method.qualifiedName());
    }

    /** Whether the operands can be passed with no conversion. */
    public static boolean fits(Signature signature, List<Expr> operands) {
        if (!signature.accepts(operands.size())) {
            return false;
        }
        for (int i = 0; i < operands.size(); i++) {
            if (!fits(operands.get(i).type(), typeOf(signature.parameterAt(i).type()))) {
                return false;
            }
        }
        return true;
    }

    public static Type typeOf(String descriptor) {
        return switch (descriptor) {
            case "V" -> Basic.NULL;
            case "Z" -> Basic.BOOL;
            case "I" -> Basic.SMALL;
            case "J" -> Basic.INT;
            case "D" -> Basic.FLOAT;
            case "Ljava/lang/String;" -> Basic.STRING;
            case "Ljava/lang/Object;" -> Type.Any.ALL;
            case "Ljava/lang/Number;" -> Type.of(Kinds.INT | Kinds.FLOAT);
            case VALUE + "BasilList;" -> Type.of(Kinds.LIST);
            case VALUE + "DictValue;" -> Type.of(Kinds.DICT);
            case VALUE + "IntArray;" -> Type.of(Kinds.INT_ARRAY);
            case VALUE + "FloatArray;" -> Type.of(Kinds.FLOAT_ARRAY);
            case VALUE + "StringArray;" -> Type.of(Kinds.STRING_ARRAY);
            case VALUE + "ObjectArray;" -> Type.of(Kinds.OBJECT_ARRAY);
            case VALUE + "BasilArray;" -> Type.of(Kinds.ARRAY);
            case VALUE + "BasilObject;" -> Type.of(Kinds.OBJECT | Kinds.RECORD);
            case VALUE + "FunctionValue;" -> Type.of(Kinds.FUNCTION);
            default -> new Type.Opaque(descriptor);
        };
    }

    public static boolean fits(Type given, Type wanted) {
        if (wanted instanceof Basic || wanted instanceof Type.Opaque) {
            return given.equals(wanted);
        } else if (wanted.kinds() == Kinds.ALL) {
            return given instanceof Type.Any;
        }
        boolean hasItsClass = given instanceof Type.ArrayOf
                || given instanceof Type.Container
                || given instanceof Type.ObjectOf
                || given instanceof Type.FunctionOf;
        return hasItsClass && given.isOnly(wanted.kinds());
    }
    /** For a boxed read of a list or a hash table, the method that converts to a Float without the box; otherwise null. */
    public static @Nullable SupportMethod asFloat(Expr read) {
        if (isCallTo(SupportMethod.BASIL_LIST_GET, read)) {
            return SupportMethod.BASIL_LIST_GET_AS_FLOAT;
        }
        return isCallTo(SupportMethod.DICT_VALUE_GET, read) ? SupportMethod.DICT_VALUE_GET_FLOAT : null;
    }
}
