package basil.codegen.emit;

import basil.codegen.split.CodeSize;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.Variable;
import basil.runtime.program.CompiledProgram;
import basil.runtime.program.MethodNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Decides which class holds each field and function, and under what name.
 *
 * <p>A shape is normally one class. A class has room for only 65,535 constants, so a large shape keeps its fields in a
 * chain of superclasses, and its further functions in side classes, as static methods that take the instance first. A class names
 * one source file, so functions from another go to side classes too.
 */
final class Linkage {
    private static final int FIELDS_PER_CLASS = 10_000;

    /** The rest is left for the runtime's methods, which all of a class's code shares. */
    private static final int CONSTANTS_PER_CLASS = 55_000;

    private static final String PACKAGE = CompiledProgram.PACKAGE.replace('.', '/');
    private static final List<String> INHERITED = List.of(
            "run",
            "main",
            "members",
            "call",
            "arity",
            "fewestArguments",
            "getProperty",
            "setProperty",
            "callMethod",
            "toString",
            "equals",
            "hashCode",
            "getClass",
            "clone",
            "finalize",
            "notify",
            "notifyAll",
            "wait");

    /** One class to write. */
    record ClassPlan(
            String name,
            String superName,
            Shape shape,
            String sourceName,
            Use use,
            List<Variable> fields,
            List<Function> functions) {}

    enum Use {
        MAIN,
        FIELDS,
        FUNCTIONS
    }

    /** A field or a method as the JVM refers to it. */
    record Member(String owner, String name, String descriptor) {}

    private final UniqueNames classNames = new UniqueNames();
    private final Map<Shape, String> classes = new HashMap<>();
    private final Map<Variable, Member> fields = new HashMap<>();
    private final Map<Function, Member> methods = new HashMap<>();
    private final Map<Function, List<Variable>> argumentFields = new HashMap<>();
    private final Map<Function, List<MethodNames.Line>> listedLines = new HashMap<>();
    private final List<ClassPlan> plans = new ArrayList<>();
    private final InstanceUse instanceUse;
    private final List<JavaLinks> javaLinks = new ArrayList<>();
    private final SourceHolder sources = new SourceHolder();

    Linkage(Program program) {
        instanceUse = new InstanceUse(program);
        for (Shape shape : program.shapes()) {
            classes.put(shape, newClass(shape.name()));
        }
        for (Shape shape : program.shapes()) {
            plan(shape);
        }
    }

    List<ClassPlan> plans() {
        return plans;
    }

    /** The classes of links to Java that the code written so far needs. */
    List<JavaLinks> javaLinks() {
        return javaLinks;
    }

    /** One of them that has room for another link. */
    JavaLinks openJavaLinks() {
        if (javaLinks.isEmpty() || javaLinks.get(javaLinks.size() - 1).isFull()) {
            javaLinks.add(new JavaLinks(newClass("JavaLinks"), this));
        }
        return javaLinks.get(javaLinks.size() - 1);
    }

    /** The lines of the code written so far. */
    SourceHolder sources() {
        return sources;
    }

    String classOf(Shape shape) {
        return Objects.requireNonNull(classes.get(shape));
    }

    Member field(Variable field) {
        return Objects.requireNonNull(fields.get(field));
    }

    Member method(Function function) {
        return Objects.requireNonNull(methods.get(function));
    }

    boolean isStatic(Function function) {
        return !takesInstance(function) || !method(function).owner().equals(classOf(function.owner()));
    }

    boolean takesInstance(Function function) {
        return instanceUse.isNeededBy(function);
    }

    /** The fields that carry the arguments for which a method has no slots. */
    List<Variable> argumentFields(Function function) {
        return argumentFields.getOrDefault(function, List.of());
    }

    /** The lines that a method's name lists; empty if it has plain line numbers. */
    List<MethodNames.Line> listedLines(Function function) {
        return listedLines.getOrDefault(function, List.of());
    }

    static boolean hasNoValue(Type type) {
        return type == Basic.NULL || type == Basic.NONE;
    }

    String descriptorOf(Type type) {
        if (type instanceof Basic basic && basic.isPrimitive()) {
            return basic == Basic.BOOL ? "Z" : basic == Basic.SMALL ? "I" : basic == Basic.INT ? "J" : "D";
        }
        return type instanceof Type.Opaque opaque ? opaque.descriptor() : "L" + classOf(type) + ";";
    }

    /** The internal name of a reference type's class. */
    String classOf(Type type) {
        if (type instanceof Type.OrNull orNull) {
            return classOf(orNull.present());
        } else if (type instanceof Type.ObjectOf object) {
            return classOf(object.shape());
        } else if (type instanceof Type.Opaque opaque) {
            return org.objectweb.asm.Type.getType(opaque.descriptor()).getInternalName();
        } else if (type instanceof Type.Any) {
            return RuntimeNames.OBJECT;
        }
        return switch (type.kinds()) {
            case Kinds.STRING -> RuntimeNames.STRING;
            case Kinds.INT_ARRAY -> RuntimeNames.VALUE_PACKAGE + "IntArray";
            case Kinds.FLOAT_ARRAY -> RuntimeNames.VALUE_PACKAGE + "FloatArray";
            case Kinds.STRING_ARRAY -> RuntimeNames.VALUE_PACKAGE + "StringArray";
            case Kinds.OBJECT_ARRAY -> RuntimeNames.VALUE_PACKAGE + "ObjectArray";
            case Kinds.LIST -> RuntimeNames.VALUE_PACKAGE + "BasilList";
            case Kinds.DICT -> RuntimeNames.VALUE_PACKAGE + "DictValue";
            case Kinds.FUNCTION -> RuntimeNames.VALUE_PACKAGE + "FunctionValue";
            default -> RuntimeNames.OBJECT;
        };
    }

    private void plan(Shape shape) {
        List<Variable> all = new ArrayList<>(shape.fields());
        for (Function function : shape.functions()) {
            all.addAll(addArgumentFields(function));
        }
        UniqueNames fieldNames = new UniqueNames();
        String superName = switch (shape.role()) {
            case PROGRAM, CLASS ->
                shape.takesContext() ? RuntimeNames.PROGRAM : RuntimeNames.VALUE_PACKAGE + "BasilObject";
            case CLOSURE -> RuntimeNames.VALUE_PACKAGE + "ClosureValue";
            case RECORD -> RuntimeNames.RECORD;
            case DICTIONARY -> RuntimeNames.VALUE_PACKAGE + "FixedDict";
            case PARTIAL_DICTIONARY -> RuntimeNames.VALUE_PACKAGE + "PartialDict";
            case FRAME -> RuntimeNames.OBJECT;
        };
        int start = 0;
        for (; all.size() - start > FIELDS_PER_CLASS; start += FIELDS_PER_CLASS) {
            List<Variable> held = all.subList(start, start + FIELDS_PER_CLASS);
            superName = addClass(newClass(shape.name() + "Fields"), superName, shape, Use.FIELDS, held, fieldNames)
                    .name();
        }
        placeFunctions(
                addClass(classOf(shape), superName, shape, Use.MAIN, all.subList(start, all.size()), fieldNames));
    }

    private List<Variable> addArgumentFields(Function function) {
        List<Variable> carriers = new ArrayList<>();
        for (int i = CodeSize.MOST_PARAMETERS; i < function.parameters().size(); i++) {
            carriers.add(Variable.temporary(
                    function.span(), function.parameters().get(i).type()));
        }
        argumentFields.put(function, carriers);
        return carriers;
    }

    private ClassPlan addClass(
            String name, String superName, Shape shape, Use use, List<Variable> held, UniqueNames names) {
        for (Variable field : held) {
            fields.put(field, new Member(name, names.claim(field.name()), descriptorOf(field.type())));
        }
        ClassPlan plan =
                new ClassPlan(name, superName, shape, shape.source().runtimeName(), use, held, new ArrayList<>());
        plans.add(plan);
        return plan;
    }

    private void placeFunctions(ClassPlan main) {
        Shape shape = main.shape();
        UniqueNames names = new UniqueNames();
        for (String inherited : INHERITED) {
            names.reserve(inherited);
        }
        int constants = main.fields().size();
        for (Function function : shape.functions()) {
            if (function.role() == Function.Role.OVERRIDE) {
                constants += constantsOf(function);
                place(function, function.name(), main);
            }
        }
        // By source file, the class that is being filled and the constants that it has so far.
        Map<String, ClassPlan> open = new HashMap<>();
        Map<String, Integer> used = new HashMap<>();
        open.put(main.sourceName(), main);
        used.put(main.sourceName(), constants);
        for (Function function : shape.functions()) {
            if (function.role() == Function.Role.OVERRIDE) {
                continue;
            }
            int needed = constantsOf(function);
            String sourceName = function.isTraced() ? function.span().source().runtimeName() : main.sourceName();
            ClassPlan current = open.get(sourceName);
            constants = used.getOrDefault(sourceName, 0);
            if (current == null || constants + needed > CONSTANTS_PER_CLASS) {
                current = new ClassPlan(
                        newClass(shape.name() + "Code"),
                        RuntimeNames.OBJECT,
                        shape,
                        sourceName,
                        Use.FUNCTIONS,
                        List.of(),
                        new ArrayList<>());
                plans.add(current);
                open.put(sourceName, current);
                constants = 0;
            }
            used.put(sourceName, constants + needed);
            listedLines.put(function, LineNumbers.toList(function));
            String name = names.claim(
                    function.role() == Function.Role.TOP_LEVEL
                                    && function.name().isEmpty()
                            ? MethodNames.TOP_LEVEL
                            : function.name());
            place(function, MethodNames.withLines(name, listedLines(function), sourceName), current);
        }
    }

    private void place(Function function, String name, ClassPlan plan) {
        StringBuilder descriptor = new StringBuilder("(");
        if (plan.use() == Use.FUNCTIONS && takesInstance(function)) {
            descriptor.append('L').append(classOf(function.owner())).append(';');
        }
        List<Variable> parameters = function.parameters();
        for (Variable parameter : parameters.subList(0, Math.min(parameters.size(), CodeSize.MOST_PARAMETERS))) {
            descriptor.append(descriptorOf(parameter.type()));
        }
        descriptor.append(')').append(hasNoValue(function.result()) ? "V" : descriptorOf(function.result()));
        methods.put(function, new Member(plan.name(), name, descriptor.toString()));
        plan.functions().add(function);
    }

    /** An upper bound on the constants that a function adds to its class. */
    private static int constantsOf(Function function) {
        int count = 8 + 2 * function.parameters().size();
        for (Block block : function.blocks()) {
            count += 4 * block.statements().size();
            for (Expr root : block.expressions()) {
                count += constantsOf(root);
            }
        }
        return count;
    }

    private static int constantsOf(Expr expr) {
        int count = 0;
        if (expr instanceof Expr.Constant constant) {
            count = constant.value() instanceof String text ? 2 + 2 * (text.length() / CodeSize.STRING_CHUNK) : 2;
        } else if (expr instanceof Expr.Load load) {
            count = load.variable().isField() ? 4 : 1;
        } else if (expr instanceof Expr.Apply apply && !(apply.operator() instanceof Invoke)) {
            count = apply.operator() instanceof Enum<?>
                    ? 1
                    : 6 + 3 * Math.max(0, apply.operands().size() - CodeSize.MOST_PARAMETERS);
        }
        for (Expr operand : expr.operands()) {
            count += constantsOf(operand);
        }
        return count;
    }

    /** Class names are ASCII, so that a jar unpacks anywhere. */
    private String newClass(String wanted) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < wanted.length(); i++) {
            char c = wanted.charAt(i);
            if (c < 0x80 && Character.isLetterOrDigit(c)) {
                name.append(name.isEmpty() ? Character.toUpperCase(c) : c);
            }
        }
        return PACKAGE
                + classNames.claim(name.isEmpty() ? "Script" : name.toString()).replace('#', '$');
    }
}
