package basil.frontend.ir;

import basil.frontend.source.Source;
import basil.runtime.value.MemberTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What becomes one JVM class: a source file with its globals and functions, a record type, or a layout of dictionaries. */
public final class Shape {
    public enum Role {
        /** The file that is run. */
        PROGRAM,
        /** A file that is instantiated; its fields and methods are visible from outside. */
        CLASS,
        RECORD,
        /** The dictionaries of one site, which all have the same keys in the same order. A field holds each value. */
        DICTIONARY,
        /** The same where a dictionary may have any of the keys, in any order. */
        PARTIAL_DICTIONARY,
        /** The locals of one call to a function that had to be split. */
        FRAME
    }

    private final String name;
    private final Role role;
    private final Source source;
    private final List<Variable> fields = new ArrayList<>();
    private final List<Function> methods = new ArrayList<>();
    private List<Function> functions = new ArrayList<>();
    private int length;
    private boolean usesJava;
    private boolean hasFunctionValues;
    private @Nullable Set<Variable> writable;

    public Shape(String name, Role role, Source source) {
        this.name = name;
        this.role = role;
        this.source = source;
    }

    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    public Source source() {
        return source;
    }

    public List<Variable> fields() {
        return Collections.unmodifiableList(fields);
    }

    public void addField(Variable field) {
        field.setOwner(this);
        fields.add(field);
    }

    /** The functions that the source declares. A method's position here is its number at run time. */
    public List<Function> methods() {
        return Collections.unmodifiableList(methods);
    }

    public void addMethod(Function method) {
        methods.add(method);
        functions.add(method);
    }

    /** All the code there is to compile: at first the bound functions, and after inference their typed specialisations. */
    public List<Function> functions() {
        return Collections.unmodifiableList(functions);
    }

    public void addFunction(Function function) {
        functions.add(function);
    }

    public void setFunctions(List<Function> replacement) {
        functions = new ArrayList<>(replacement);
    }

    /** Whether an instance belongs to a run, and so may call the runtime's methods that need one. */
    public boolean hasContext() {
        return role == Role.PROGRAM || role == Role.CLASS;
    }

    public boolean hasFunctionValues() {
        return hasFunctionValues;
    }

    public void markHasFunctionValues() {
        hasFunctionValues = true;
    }

    public boolean usesJava() {
        return usesJava;
    }

    public void markUsesJava() {
        usesJava = true;
    }

    /** Promises that only these fields are assigned from outside, so that the others keep their inferred types. */
    public void restrictWritesTo(Set<Variable> allowed) {
        writable = allowed;
    }

    public boolean isWritable(Variable field) {
        return writable == null || writable.contains(field);
    }

    /** Sets what {@code LEN} gives for a record. */
    public void setLength(int length) {
        this.length = length;
    }

    /** The names by which running code finds members. A program's own fields are not members. */
    public MemberTable members() {
        List<String> properties = new ArrayList<>();
        if (role != Role.PROGRAM) {
            for (Variable field : fields) {
                // A field without a name is the compiler's own, and lies after the others.
                if (!field.name().isEmpty()) {
                    properties.add(field.name());
                }
            }
        }
        List<MemberTable.Method> signatures = new ArrayList<>();
        for (Function method : methods) {
            List<String> parameters = new ArrayList<>();
            for (Variable parameter : method.parameters()) {
                parameters.add(parameter.name());
            }
            signatures.add(new MemberTable.Method(method.name(), parameters));
        }
        return new MemberTable(role == Role.RECORD ? name : "CLASS", length, properties, signatures);
    }
}
