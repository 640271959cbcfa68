package basil.frontend.ir.print;

import basil.frontend.ir.Cases;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import java.lang.constant.ClassDesc;
import java.util.StringJoiner;

/** Types as text. Those that the JVM holds unboxed have the JVM's names. */
public final class TypeText {
    private static final int MOST_LISTED_KINDS = 4;

    private TypeText() {}

    public static String of(Type type) {
        if (type instanceof Basic basic) {
            return switch (basic) {
                case NONE -> "Never";
                case NULL -> "Null";
                case BOOL -> "boolean";
                case SMALL -> "int";
                case INT -> "long";
                case FLOAT -> "double";
                case STRING -> "String";
            };
        } else if (type instanceof Type.ArrayOf array) {
            return of(array.element())
                    + (array.rank() == Type.ArrayOf.ANY_RANK ? "[?]" : "[" + ",".repeat(array.rank() - 1) + "]");
        } else if (type instanceof Type.Container) {
            return type.kinds() == Kinds.OBJECT_ARRAY ? "Array" : Kinds.describe(type.kinds());
        } else if (type instanceof Type.ObjectOf object) {
            return object.shape().name();
        } else if (type instanceof Type.Java java) {
            return switch (java.form()) {
                case EXACT -> java.type().getName();
                case OPEN -> java.type().getName() + "+";
                case STATIC -> java.type().getName() + ".class";
            };
        } else if (type instanceof Type.OrNull orNull) {
            return of(orNull.present()) + "?";
        } else if (type instanceof Type.FunctionOf value) {
            return "&" + value.function().name();
        } else if (type instanceof Type.Any any) {
            if (Integer.bitCount(any.open()) > MOST_LISTED_KINDS) {
                return "Any";
            }
            StringJoiner parts = new StringJoiner(" or ", "Any<", ">");
            if (any.open() != 0) {
                parts.add(Kinds.describe(any.open()));
            }
            any.known().forEach(known -> parts.add(of(known)));
            return parts.toString();
        } else if (type instanceof Type.Opaque opaque) {
            return ClassDesc.ofDescriptor(opaque.descriptor()).displayName();
        }
        throw Cases.unhandled(Type.class, type);
    }
}
