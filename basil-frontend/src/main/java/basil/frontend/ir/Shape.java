package basil.frontend.ir;

import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.value.MemberTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What becomes one JVM class: a source file or a class with its variables and functions, a record type, a closure, or a layout of dictionaries. */
public final class Shape {
    public enum Role {
        /** The file that is run. */
        PROGRAM,
        /** A file or a {@code CLASS} block that is instantiated; its fields and methods are visible from outside. */
        CLASS,
        RECORD,
        /** The dictionaries of one site, which all have the same keys in the same order. A field holds each value. */
        DICTIONARY,
        /** The same where a dictionary may have any of the keys, in any order. */
        PARTIAL_DICTIONARY,
        /** The values of one function expression. A field holds each thing that it captures, and its one method calls its code. */
        CLOSURE,
        /** Locals of one call: those that it shares with its closures, or those that outlive a part of a split function. */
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
    private boolean includesFiles;
    private @Nullable Set<Variable> writable;
    private @Nullable Variable enclosingField;
    private @Nullable Function constructor;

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

    /** The fields that have names, by their numbers at run time. The others are the compiler's own, and lie after them. */
    public List<Variable> properties() {
        int count = fields.size();
        while (count > 0 && fields.get(count - 1).name().isEmpty()) {
            count--;
        }
        return fields().subList(0, role == Role.CLASS || role == Role.RECORD ? count : 0);
    }

    /** Adds a field, or a property before the first field that has no name. */
    public void addProperty(Variable field) {
        field.setOwner(this);
        fields.add(role == Role.CLASS && !field.name().isEmpty() ? properties().size() : fields.size(), field);
    }

    /** Makes this a part of another shape. Each instance has a field for one of that, whose functions it can then call. */
    public void nestIn(Shape outer) {
        enclosingField = Variable.temporary(new Span(source, 0, 0), new Type.ObjectOf(outer));
        addField(enclosingField);
    }

    public boolean isNested() {
        return enclosingField != null;
    }

    public Variable enclosingField() {
        return Objects.requireNonNull(enclosingField);
    }

    public Shape enclosing() {
        return ((Type.ObjectOf) enclosingField().type()).shape();
    }

    /** The method that runs on every instance straight after the top level, if there is one. */
    public @Nullable Function constructor() {
        return constructor;
    }

    public void setConstructor(Function method) {
        constructor = method;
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

    /** Whether an instance holds the run's context itself. A nested one finds it in the instance around it. */
    public boolean takesContext() {
        return hasContext() && !isNested();
    }

    /** Whether one function may have lines of several files. */
    public boolean includesFiles() {
        return includesFiles;
    }

    public void markIncludesFiles() {
        includesFiles = true;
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
        for (Variable field : properties()) {
            properties.add(field.name());
        }
        List<MemberTable.Method> signatures = new ArrayList<>();
        for (Function method : methods) {
            List<String> parameters = new ArrayList<>();
            for (Variable parameter : method.parameters()) {
                parameters.add(parameter.name());
            }
            signatures.add(new MemberTable.Method(method.name(), parameters, method.fewestArguments()));
        }
        return new MemberTable(role == Role.RECORD || isNested() ? name : "CLASS", length, properties, signatures);
    }
}
