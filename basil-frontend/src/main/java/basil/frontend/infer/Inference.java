package basil.frontend.infer;

import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.ir.Worklists;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Span;
import basil.runtime.value.MemberTable;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Types a whole program, starting from its top level. A function gets a specialisation for each combination of argument types
 * that it is called with, up to a limit; a function that nothing calls gets none.
 */
public final class Inference implements Solver.EscapeListener {
    /** Calls with further combinations of types share one more specialisation. */
    private static final int MOST_SPECIALIZATIONS = 8;

    private final Program program;

    private final boolean infers;
    private final Solver solver = new Solver(this);
    private final Bridges bridges = new Bridges();
    private final Dispatchers dispatchers = new Dispatchers();
    private final ItemLoops loops;
    private final DictionaryLayouts layouts = new DictionaryLayouts(solver);
    private final LikelyOwners likelyOwners = new LikelyOwners(solver);
    private final UnseenStores unseen = new UnseenStores(solver);
    private final Map<Variable, Slot> fields = new HashMap<>();
    private final Map<Function, List<Specialization>> specializations = new HashMap<>();
    private final Map<Shape, MemberTable> members = new HashMap<>();
    private final Map<Function, Specialization> adapters = new HashMap<>();
    private final List<Specialization> roots = new ArrayList<>();
    private final Set<Specialization> used = new LinkedHashSet<>();

    private Inference(Program program, boolean infers) {
        this.program = program;

        this.infers = infers;
        this.loops = new ItemLoops(infers);
    }

    /**
     * Replaces the functions of every shape with typed ones. Unless {@code infers}, every variable and result is Any.
     * Operations that can only fail are reported as advice.
     */
    public static Inference run(Program program, boolean infers, Diagnostics diagnostics) {
        Inference inference = new Inference(program, infers);
        inference.addRoot(Bridges.run(program.entry()));
        inference.admitOtherCode();
        inference.solver.solve();
        if (infers) {
            inference.likelyOwners.choose();
            inference.solver.solve();
            inference.layouts.choose(program.entry().source());
            inference.solver.solve();
        }
        inference.finish(diagnostics);
        inference.layouts.addTo(program);
        if (infers) {
            Rejections.report(inference.used, diagnostics);
        }
        return inference;
    }

    /** The types that were found. Valid until a later phase changes the program. */
    public Explanation explain() {
        return new Explainer(this, program, used).explain();
    }

    Solver solver() {
        return solver;
    }

    Dispatchers dispatchers() {
        return dispatchers;
    }

    ItemLoops loops() {
        return loops;
    }

    LikelyOwners likelyOwners() {
        return likelyOwners;
    }

    UnseenStores unseen() {
        return unseen;
    }

    DictionaryLayouts layouts() {
        return layouts;
    }

    Bridges bridges() {
        return bridges;
    }

    /** The type that a slot starts with, given the one that the binder fixed, if any. */
    Type initialType(Type fixed) {
        return fixed != Type.Basic.NONE || infers ? fixed : Type.Any.ALL;
    }

    Slot slotOfField(Variable field) {
        Slot slot = fields.get(field);
        if (slot == null) {
            field.setType(initialType(field.type()));
            slot = new Slot(field);
            fields.put(field, slot);
        }
        return slot;
    }

    MemberTable membersOf(Shape shape) {
        MemberTable table = members.get(shape);
        if (table == null) {
            table = shape.members();
            members.put(shape, table);
        }
        return table;
    }

    Specialization specializationFor(Function function, List<Type> argumentTypes) {
        List<Specialization> known = specializations.getOrDefault(function, List.of());
        for (Specialization specialization : known) {
            if (!infers || areSame(specialization.argumentTypes(), argumentTypes)) {
                return specialization;
            }
        }
        if (known.size() > MOST_SPECIALIZATIONS) {
            return known.get(MOST_SPECIALIZATIONS);
        }
        List<Specialization> extended = new ArrayList<>(known);
        extended.add(new Specialization(this, function, argumentTypes));
        specializations.put(function, extended);
        return extended.get(known.size());
    }

    @Override
    public void escaped(Function method) {
        unseen.noteValue(method.name(), method.span());
        expose(method);
    }

    /** Lets running code call a method by its number. */
    private void expose(Function method) {
        if (!adapters.containsKey(method)) {
            adapters.put(method, addRoot(Bridges.adapter(method)));
        }
    }

    @Override
    public void escaped(Shape shape, Span span) {
        if (shape.role() == Shape.Role.CLOSURE) {
            escaped(shape.methods().get(0));
            return;
        }
        likelyOwners.noteEscape(shape, membersOf(shape));
        if (!shape.properties().isEmpty()) {
            addRoot(Bridges.setProperty(shape, span));
        }
        for (Function method : shape.methods()) {
            expose(method);
        }
        for (Variable field : shape.properties()) {
            solver.schedule(new Solver.Task() {
                @Override
                void run() {
                    solver.escape(solver.read(slotOfField(field)), span);
                }
            });
        }
    }

    /** Other code can reach the instances of a class file and of a program that uses Java, and whatever a run gives back. */
    private void admitOtherCode() {
        Function topLevel = Program.topLevelOf(program.entry());
        if (!infers || program.usesJava() || program.entry().role() != Shape.Role.PROGRAM) {
            unseen.admitAnything(topLevel.span());
        }
        solver.schedule(new Solver.Task() {
            @Override
            void run() {
                unseen.handOut(
                        solver.read(specializationFor(topLevel, List.of()).result()), topLevel.span());
            }
        });
    }

    private Specialization addRoot(Function bridge) {
        Specialization root = new Specialization(this, bridge, List.of());
        roots.add(root);
        return root;
    }

    private boolean areSame(List<Type> a, List<Type> b) {
        for (int i = 0; i < a.size(); i++) {
            if (!solver.isSame(a.get(i), b.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Keeps the specialisations that the roots reach: others were made for argument types that later widened. */
    private void finish(Diagnostics diagnostics) {
        Map<Shape, List<Function>> typed = new HashMap<>();
        for (Shape shape : program.shapes()) {
            typed.put(shape, new ArrayList<>());
        }
        Deque<Specialization> pending = Worklists.of(roots);
        while (!pending.isEmpty()) {
            Specialization specialization = pending.remove();
            if (used.add(specialization)) {
                Objects.requireNonNull(typed.get(specialization.source().owner()))
                        .add(specialization.typed());
                Worklists.addAll(
                        pending,
                        specialization.finish(specialization.source().isTraced() ? diagnostics : new Diagnostics()));
            }
        }
        for (Shape shape : program.shapes()) {
            shape.setFunctions(Objects.requireNonNull(typed.get(shape)));
            addTypedBridges(shape);
        }
    }

    private void addTypedBridges(Shape shape) {
        if (!shape.properties().isEmpty()) {
            shape.addFunction(Bridges.getProperty(shape));
        }
        SortedMap<Integer, Function> exposed = new TreeMap<>();
        for (int number = 0; number < shape.methods().size(); number++) {
            Specialization adapter = adapters.get(shape.methods().get(number));
            if (adapter != null) {
                exposed.put(number, adapter.typed());
            }
        }
        if (!exposed.isEmpty()) {
            shape.addFunction(Bridges.callMethod(shape, exposed));
        }
    }
}
