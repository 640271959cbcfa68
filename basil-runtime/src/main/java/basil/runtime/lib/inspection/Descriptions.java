package basil.runtime.lib.inspection;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.objects.Described;
import basil.runtime.objects.Description;
import basil.runtime.program.CompiledProgram;
import basil.runtime.value.BasilArray;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import basil.runtime.value.FloatArray;
import basil.runtime.value.Foreign;
import basil.runtime.value.IntArray;
import basil.runtime.value.MemberTable;
import basil.runtime.value.ObjectArray;
import basil.runtime.value.RecordValue;
import org.jspecify.annotations.Nullable;

/** The shape of an array and the members of an object. */
public final class Descriptions {
    private Descriptions() {}

    /**
     * Prints what {@code DESCRIBE$} gives, and ends the line.
     *
     * <pre>{@code
     * TYPE Pot
     *   DIM Herb$
     *   DIM Litres%
     * END TYPE
     * DIM p AS Pot
     * DESCRIBE p
     * --- out
     * Pot — v1.0
     * A record declared with TYPE
     * Properties:
     *   Herb$ : STRING RW
     *   Litres% : INTEGER RW
     * }</pre>
     */
    @Builtin(value = "DESCRIBE", core = true)
    public static void print(Context context, @Borrowed @Nullable Object value) {
        String text = describe("DESCRIBE", value);
        context.console().print(text.endsWith("\n") ? text : text + "\n");
    }

    /**
     * The element type and the extents of an array, in one line; or the properties and methods of an object, a
     * {@code CLASS} instance or a record, one on each line. Any other value raises.
     *
     * <pre>{@code
     * DIM tally%(2, 3)
     * PRINTLN DESCRIBE$(tally%)
     * --- out
     * Array — elem=INTEGER, dims=3x4, size=12 (row-major)
     * }</pre>
     */
    @Builtin(value = "DESCRIBE$", core = true)
    public static String text(@Borrowed @Nullable Object value) {
        return describe("DESCRIBE$", value);
    }

    private static String describe(String builtin, @Nullable Object value) {
        if (value instanceof BasilArray array) {
            return "Array — elem=" + elementType(array) + ", dims=" + array.shape() + ", size=" + array.size()
                    + " (row-major)";
        } else if (value instanceof Described described) {
            return described.description();
        } else if (value instanceof BasilObject object) {
            String summary = object instanceof RecordValue
                    ? "A record declared with TYPE"
                    : object instanceof CompiledProgram ? "An instance of a Basil file" : "An instance of a CLASS";
            return members(object.members(), summary);
        } else if (value != null && Foreign.isJava(value)) {
            return Foreign.objects().description(value);
        }
        throw BasilError.expectedBy(builtin, "an array, an object or a record", value);
    }

    private static String elementType(BasilArray array) {
        if (array instanceof ObjectArray objects) {
            return objects.elementName().equals("Object") ? "OBJECT" : objects.elementName();
        }
        return array instanceof IntArray ? "INTEGER" : array instanceof FloatArray ? "FLOAT" : "STRING";
    }

    /** Types come from sigils, since a compiled class need not be able to hand out every property. */
    private static String members(MemberTable members, String summary) {
        Description description = new Description(members.typeName(), summary);
        for (String property : members.properties()) {
            description.property(property, typeBySigil(property));
        }
        for (MemberTable.Method method : members.methods()) {
            description.method(method, typeBySigil(method.name()));
        }
        return description.toString();
    }

    private static String typeBySigil(String name) {
        return name.endsWith("%") || name.endsWith("&") ? "INTEGER" : name.endsWith("$") ? "STRING" : "ANY";
    }
}
