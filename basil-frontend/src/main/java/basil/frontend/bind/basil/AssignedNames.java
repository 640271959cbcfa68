package basil.frontend.bind.basil;

import basil.frontend.syntax.basil.tree.Declarator;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayList;
import java.util.Collection;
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

    static AssignedNames of(List<Name> parameters, List<Statement> body) {
        AssignedNames names = new AssignedNames();
        for (Name parameter : parameters) {
            names.declare(parameter);
        }
        names.scan(body);
        return names;
    }

    /** For a top level, after what earlier entries have assigned. */
    static AssignedNames of(Memory memory, List<Statement> body) {
        AssignedNames names = new AssignedNames();
        for (Memory.Global global : memory.globals.values()) {
            names.add(global.name());
            if (global.isArray()) {
                names.arrays.add(global.name().text());
            }
        }
        names.scan(body);
        return names;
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

    /** Whether a parameter, {@code DIM}, {@code CATCH} or {@code FOR} introduces this spelling. */
    boolean declares(String spelling) {
        return declared.contains(spelling);
    }

    boolean dimsArray(String spelling) {
        return arrays.contains(spelling);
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
                }
            }
        }
    }

    private void scan(List<Statement> body) {
        for (Statement statement : body) {
            if (statement instanceof Statement.Assignment assignment) {
                Name whole = wholeTarget(assignment.target());
                if (whole != null) {
                    add(whole);
                }
            } else if (statement instanceof Statement.Dim dim) {
                declare(dim.name());
                if (dim.declarator() instanceof Declarator.Array || DimLowering.arrayItems(dim) != null) {
                    arrays.add(dim.name().text());
                }
            } else if (statement instanceof Statement.For loop) {
                declare(loop.counter());
            } else if (statement instanceof Statement.ForEach loop) {
                if (loop.key() != null) {
                    declare(loop.key());
                }
                declare(loop.variable());
            } else if (statement instanceof Statement.Try attempt && attempt.handler() != null) {
                Name variable = attempt.handler().variable();
                if (variable != null) {
                    declare(variable);
                }
            }
            for (List<Statement> inner : statement.bodies()) {
                scan(inner);
            }
        }
    }

    private void declare(Name name) {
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
