package basil.frontend.bind.basil;

import basil.frontend.bind.Arities;
import basil.frontend.bind.FlowBuilder;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A file's {@code CLASS} blocks. Each is lowered as a class file is, to a shape that is nested in the file's. */
final class Classes {
    /** The name of the instance, where no variable has it. */
    static final String SELF = "ME";

    static final String CONSTRUCTOR = "NEW";

    /** {@code makers} are functions of the file, by their numbers of arguments. */
    private record Declared(Statement.ClassDefinition definition, Unit unit, Map<Integer, Function> makers) {}

    private final Unit unit;
    private final Memory memory;
    private final Map<String, Declared> classes = new LinkedHashMap<>();

    /** Classes of earlier entries that this one reaches, and that are yet to be lowered. */
    private final Deque<Unit> recalled = new ArrayDeque<>();

    private final Map<Variable, Function> getters = new HashMap<>();

    Classes(Unit unit, Memory memory) {
        this.unit = unit;
        this.memory = memory;
    }

    /** Adds the statements that make an instance of a nested shape, inside the running one. */
    static Expr newInstance(Shape shape, FlowBuilder flow, Span span) {
        Variable instance = Variable.temporary(span, new Type.ObjectOf(shape));
        Expr loaded = new Expr.Load(instance);
        flow.assign(instance, Expr.untyped(new Operator.New(instance.type()), span), span);
        flow.evaluate(
                Expr.untyped(
                        new Operator.SetField(shape.enclosingField()), span, loaded, new Expr.Self(shape.enclosing())),
                span);
        return loaded;
    }

    void declare(Statement.ClassDefinition definition) {
        Name name = definition.name();
        Declared earlier = classes.get(name.folded());
        Span taken = earlier != null
                ? earlier.definition().name().span()
                : unit.records().placeOf(name);
        if (taken != null) {
            if (!taken.startsWith(name.span())) {
                unit.binder()
                        .diagnostics()
                        .report(Problem.DUPLICATE.at(
                                name.span(), "type", name.text(), taken.lineSeenFrom(name.span())));
            }
            return;
        }
        Unit inner = new Unit(unit, definition);
        Map<Integer, Function> makers = new TreeMap<>();
        Function constructor = inner.shape().constructor();
        int most = constructor == null ? 0 : constructor.parameters().size();
        for (int count = constructor == null ? 0 : constructor.fewestArguments(); count <= most; count++) {
            makers.put(count, maker(inner, constructor == null ? null : constructor.formFor(count), name));
        }
        classes.put(name.folded(), new Declared(definition, inner, makers));
    }

    @SuppressWarnings(
            "ReferenceEquality") // A second definition of the name has been reported, or is the same text again.
    void lower(Statement.ClassDefinition definition) {
        Declared declared = classes.get(definition.name().folded());
        if (declared != null && declared.definition() == definition) {
            declared.unit().lower();
        }
    }

    /** Lowers one of the classes that have been recalled; false if none is left. */
    boolean lowerRecalled() {
        Unit inner = recalled.poll();
        if (inner != null) {
            inner.lower();
        }
        return inner != null;
    }

    void addTo(Memory added) {
        for (Declared declared : classes.values()) {
            added.classes.put(declared.definition().name().folded(), declared.definition());
        }
    }

    /** Where this file defines a class of that name, or null. */
    @Nullable
    Span placeOf(Name name) {
        Declared declared = classes.get(name.folded());
        return declared == null ? null : declared.definition().name().span();
    }

    boolean has(Name name) {
        Statement.ClassDefinition earlier = memory.classes.get(name.folded());
        if (earlier != null
                && !classes.containsKey(name.folded())
                && unit.records().placeOf(name) == null) {
            declare(earlier);
            recalled.add(Objects.requireNonNull(classes.get(name.folded())).unit());
        }
        return classes.containsKey(name.folded());
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Declared declared : classes.values()) {
            names.add(declared.definition().name().text());
        }
        for (Statement.ClassDefinition earlier : memory.classes.values()) {
            names.add(earlier.name().text());
        }
        return names;
    }

    /** A new instance, for code of {@code user}. */
    Expr make(Unit user, Name name, List<Expr> arguments, Span span) {
        Declared declared = Objects.requireNonNull(classes.get(name.folded()));
        Function maker = declared.makers().get(arguments.size());
        if (maker == null) {
            Function constructor = declared.unit().shape().constructor();
            String takes = constructor == null ? "no arguments" : Arities.of(constructor);
            Diagnostic wrong = Problem.ARGUMENT_COUNT.at(
                    name.span(), "NEW " + declared.definition().name().text(), takes, arguments.size());
            unit.binder()
                    .diagnostics()
                    .report(constructor == null ? wrong.explainedBy("the class has no SUB New") : wrong);
            return Expr.Constant.NULL;
        }
        return user.call(maker, arguments, span);
    }

    /** The value of one of the file's constants that only the run can tell, for code of a class. */
    Expr valueFor(Unit user, Variable constant, Span span) {
        Function getter = getters.get(constant);
        if (getter == null) {
            unit.globals().get(new Name(constant.name(), span), true);
            getter = new Function(constant.name(), Function.Role.HIDDEN, unit.shape(), List.of(), span);
            new FlowBuilder(getter).finish(new Expr.Load(constant), span);
            unit.shape().addFunction(getter);
            getters.put(constant, getter);
        }
        return user.call(getter, List.of(), span);
    }

    /** Notes that the instances of a class call a function of the file. */
    void noteUse(Unit inner, Function function) {
        for (Declared declared : classes.values()) {
            for (Function maker : declared.unit() == inner ? declared.makers().values() : List.<Function>of()) {
                maker.release(function);
            }
        }
    }

    private Function maker(Unit inner, @Nullable Function constructor, Name name) {
        Span span = name.span();
        List<Variable> parameters = Defaults.copiesOf(constructor == null ? List.of() : constructor.parameters());
        Function maker = new Function("new" + name.text(), Function.Role.HIDDEN, unit.shape(), parameters, span);
        FlowBuilder flow = new FlowBuilder(maker);
        Expr instance = newInstance(inner.shape(), flow, span);
        flow.evaluate(Expr.untyped(new Operator.Call(Program.topLevelOf(inner.shape())), span, instance), span);
        if (constructor != null) {
            List<Expr> operands = new ArrayList<>(List.of(instance));
            for (Variable parameter : parameters) {
                operands.add(new Expr.Load(parameter));
            }
            flow.evaluate(Expr.untyped(new Operator.Call(constructor), span, operands), span);
        }
        flow.finish(instance, span);
        unit.shape().addFunction(maker);
        return maker;
    }
}
