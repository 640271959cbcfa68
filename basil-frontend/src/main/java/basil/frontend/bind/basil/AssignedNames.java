package basil.frontend.bind.basil;

import basil.frontend.syntax.basil.tree.ClosureSearch;
import basil.frontend.syntax.basil.tree.Declarator;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a top level or a function body assigns, found before it is lowered. */
final class AssignedNames {
    /** Each spelling's first assignment, by folded name. */
    private final Map<String, List<Name>> spellings = new LinkedHashMap<>();

    private final Set<String> declared = new HashSet<>();
    private final Set<String> arrays = new HashSet<>();
    private final Map<String, Constant> constants = new HashMap<>(0);

    /** What {@code GLOBAL} names, by folded name. */
    private final Map<String, Name> shared = new HashMap<>(0);

    /** Those of them that the body or a closure in it assigns, and whether a {@code DIM} makes each an array. */
    private final Map<String, Memory.Global> sharedAndAssigned = new LinkedHashMap<>(0);

    /** The names in {@code ME.name = value}. */
    private final List<Name> members = new ArrayList<>(0);

    /** The folded names that may be given an array or a function. */
    private final Set<String> applicable = new HashSet<>();

    /** The folded names that are given anything but the result of a function of the same name. */
    private final Set<String> independent = new HashSet<>();

    static AssignedNames of(Statement.FunctionDefinition definition) {
        return of(definition.parameters(), definition.defaults(), definition.body());
    }

    static AssignedNames of(List<Name> parameters, List<Expression> defaults, List<Statement> body) {
        AssignedNames names = new AssignedNames();
        for (Name parameter : parameters) {
            names.declare(parameter, true);
        }
        names.scanClosures(ClosureSearch.in(defaults));
        names.scan(body);
        names.setSharedApart();
        return names;
    }

    static AssignedNames none() {
        return new AssignedNames();
    }

    /** For a top level, after what earlier entries have assigned. */
    static AssignedNames of(Memory memory, List<Statement> body) {
        AssignedNames names = new AssignedNames();
        for (Memory.Global global : memory.globals.values()) {
            names.add(global);
        }
        names.scan(body);
        for (Memory.Global global : memory.globals.values()) {
            if (global.constant() != null) {
                names.constants.putIfAbsent(global.name().text(), global.constant());
            }
        }
        return names;
    }

    /** What a closure has for itself. Its other names are those of the place where it stands. */
    AssignedNames declaredPart() {
        AssignedNames part = new AssignedNames();
        for (List<Name> group : groups()) {
            for (Name name : group) {
                if (declares(name.text())) {
                    part.declare(name, applicable.contains(name.folded()));
                }
            }
        }
        part.arrays.addAll(arrays);
        part.constants.putAll(constants);
        part.shared.putAll(shared);
        return part;
    }

    /** The variable that an assignment replaces as a whole: {@code a} or {@code a()}. Otherwise null. */
    static @Nullable Name wholeTarget(Expression target) {
        Expression inner =
                target instanceof Expression.Call call && call.arguments().isEmpty() ? call.target() : target;
        return inner instanceof Expression.Reference reference ? reference.name() : null;
    }

    /** The assigned spellings that equal a name apart from letter case. */
    List<Name> matching(Name name) {
        return spellings.getOrDefault(name.folded(), List.of());
    }

    boolean hasExactly(Name name) {
        for (Name spelling : matching(name)) {
            if (spelling.text().equals(name.text())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a parameter, {@code DIM}, {@code CONST}, {@code CATCH} or {@code FOR} introduces this spelling. */
    boolean declares(String spelling) {
        return declared.contains(spelling);
    }

    boolean dimsArray(String spelling) {
        return arrays.contains(spelling);
    }

    @Nullable
    Constant constant(String spelling) {
        return constants.get(spelling);
    }

    boolean hasConstants() {
        return !constants.isEmpty();
    }

    /** Whether a {@code GLOBAL} here names it. */
    boolean shares(Name name) {
        return !shared.isEmpty() && shared.containsKey(name.folded());
    }

    Collection<Memory.Global> sharedAndAssigned() {
        return sharedAndAssigned.values();
    }

    List<Name> members() {
        return members;
    }

    boolean mayBeApplicable(Name name) {
        return applicable.contains(name.folded());
    }

    /** False for a name that is never assigned, and for one that only keeps a result, as in {@code now$ = NOW$()}. */
    boolean isIndependent(Name name) {
        return independent.contains(name.folded());
    }

    /** Adds a name that other code assigns. */
    void add(Memory.Global global) {
        add(global.name());
        applicable.add(global.name().folded());
        independent.add(global.name().folded());
        if (global.isArray()) {
            arrays.add(global.name().text());
        }
    }

    Collection<List<Name>> groups() {
        return spellings.values();
    }

    List<String> all() {
        List<String> all = new ArrayList<>();
        for (List<Name> group : groups()) {
            for (Name name : group) {
                all.add(name.text());
            }
        }
        return all;
    }

    /** Adds those names of a function that could turn out to be global. */
    void addUndeclared(AssignedNames function) {
        for (List<Name> group : function.groups()) {
            for (Name name : group) {
                if (!function.declares(name.text())) {
                    add(name);
                    if (function.mayBeApplicable(name)) {
                        applicable.add(name.folded());
                    }
                    if (function.isIndependent(name)) {
                        independent.add(name.folded());
                    }
                }
            }
        }
    }

    private void scan(List<Statement> body) {
        for (Statement statement : body) {
            if (statement instanceof Statement.Assignment assignment) {
                assign(assignment.target(), assignment.value());
            } else if (statement instanceof Statement.Update update) {
                Name whole = wholeTarget(update.target());
                if (whole != null) {
                    add(whole);
                    independent.add(whole.folded());
                }
            } else if (statement instanceof Statement.Constant constant) {
                declare(constant.name(), true);
                constants.putIfAbsent(constant.name().text(), new Constant(constant));
            } else if (statement instanceof Statement.Global global) {
                for (Name name : global.names()) {
                    shared.putIfAbsent(name.folded(), name);
                }
            } else if (statement instanceof Statement.Dim dim) {
                declare(
                        dim.name(),
                        !(dim.declarator() instanceof Declarator.Initialized given)
                                || DimLowering.arrayItems(dim) != null
                                || mayBeApplicable(given.value(), dim.name()));
                if (dim.declarator() instanceof Declarator.Array || DimLowering.arrayItems(dim) != null) {
                    arrays.add(dim.name().text());
                }
            } else if (statement instanceof Statement.For loop) {
                declare(loop.counter(), false);
            } else if (statement instanceof Statement.ForEach loop) {
                if (loop.key() != null) {
                    declare(loop.key(), false);
                }
                declare(loop.variable(), true);
            } else if (statement instanceof Statement.Try attempt && attempt.handler() != null) {
                Name variable = attempt.handler().variable();
                if (variable != null) {
                    declare(variable, false);
                }
            }
            scanClosures(ClosureSearch.in(statement));
            for (List<Statement> inner : statement.bodies()) {
                scan(inner);
            }
        }
    }

    /** What a closure assigns and does not declare is assigned where it stands. */
    private void scanClosures(List<Statement.FunctionDefinition> closures) {
        for (int i = 0; i < closures.size(); i++) {
            AssignedNames inner = of(closures.get(i));
            addUndeclared(inner);
            sharedAndAssigned.putAll(inner.sharedAndAssigned);
            members.addAll(inner.members);
        }
    }

    private void assign(Expression target, Expression value) {
        Name whole = wholeTarget(target);
        if (whole != null) {
            add(whole);
            if (mayBeApplicable(value, whole)) {
                applicable.add(whole.folded());
            }
            if (!callsNamesake(value, whole)) {
                independent.add(whole.folded());
            }
        } else if (target instanceof Expression.Member member
                && member.target() instanceof Expression.Reference owner
                && owner.name().folded().equals(Classes.SELF)
                && matching(owner.name()).isEmpty()) {
            members.add(member.name());
        }
    }

    private static boolean mayBeApplicable(Expression value, Name target) {
        return !(value instanceof Expression.Literal
                || value instanceof Expression.Binary
                || value instanceof Expression.ListLiteral
                || value instanceof Expression.DictLiteral
                || value instanceof Expression.Interpolation
                || value instanceof Expression.Negation
                || value instanceof Expression.Not
                || callsNamesake(value, target));
    }

    private static boolean callsNamesake(Expression value, Name target) {
        return value instanceof Expression.Call call
                && call.target() instanceof Expression.Reference callee
                && callee.name().text().equalsIgnoreCase(target.text());
    }

    /** A name that {@code GLOBAL} shares is not the function's own, even after a {@code DIM} or a {@code FOR}. */
    private void setSharedApart() {
        for (String folded : shared.keySet()) {
            for (Name name : spellings.getOrDefault(folded, List.of())) {
                declared.remove(name.text());
                sharedAndAssigned.put(
                        name.text(),
                        new Memory.Global(
                                name, dimsArray(name.text()), Sigil.of(name).storage(), null));
            }
            spellings.remove(folded);
        }
    }

    private void declare(Name name, boolean mayBeApplicable) {
        if (mayBeApplicable) {
            applicable.add(name.folded());
        }
        independent.add(name.folded());
        declared.add(name.text());
        add(name);
    }

    private void add(Name name) {
        if (!hasExactly(name)) {
            List<Name> group = new ArrayList<>(matching(name));
            group.add(name);
            spellings.put(name.folded(), group);
        }
    }
}
