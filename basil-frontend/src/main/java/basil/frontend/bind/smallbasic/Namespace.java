package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Variable;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The globals, routines and imports of a program or of one unit. */
final class Namespace {
    private final Binder binder;
    private final Outline outline;
    /** What the names of its globals start with: nothing for the program, and a unit's name and a colon. */
    private final String prefix;

    private final Map<String, Variable> globals = new HashMap<>();
    /** Null stands for a unit that could not be read. */
    private final Map<String, @Nullable Namespace> imports = new HashMap<>();

    private final List<Callable> callables = new ArrayList<>();
    private final Callable top;
    private final Variable data;
    private final Variable dataPosition;

    Namespace(Binder binder, Outline outline, String prefix) {
        this.binder = binder;
        this.outline = outline;
        this.prefix = prefix;
        this.data = Lowering.variable("(data)", outline.top.name.span());
        this.dataPosition = Lowering.variable("(data position)", outline.top.name.span());
        this.top = new Callable(this, outline.top, null, callables);
        DynamicScope.settle(callables, outline.referenced);
    }

    boolean isProgram() {
        return prefix.isEmpty();
    }

    /** The program's top level keeps a global in a JVM local for as long as nothing else uses it. */
    Variable global(Name name, boolean isShared) {
        Variable global = globals.get(name.key());
        if (global == null) {
            global = Lowering.variable(prefix + name.key().toLowerCase(Locale.ROOT), name.span());
            globals.put(name.key(), global);
            binder.noteGlobal(global);
        }
        return isShared ? binder.shared(global) : global;
    }

    /** Whether some routine may reach the global of this name. */
    boolean isSeenByRoutines(String key) {
        return callables.stream()
                .anyMatch(each -> !each.isProgram()
                        && each.routine().mentioned.contains(key)
                        && !each.routine().locals.containsKey(key));
    }

    boolean mayAssign(String key) {
        return outline.assigned.contains(key) || outline.passed.contains(key) || outline.exports.containsKey(key);
    }

    void addImport(String alias, @Nullable Namespace unit) {
        imports.put(alias, unit);
    }

    boolean imports(String alias) {
        return imports.containsKey(alias);
    }

    @Nullable
    Namespace imported(String alias) {
        return imports.get(alias);
    }

    Variable data() {
        return binder.shared(data);
    }

    Variable dataPosition() {
        return binder.shared(dataPosition);
    }

    Binder binder() {
        return binder;
    }

    Outline outline() {
        return outline;
    }

    Callable top() {
        return top;
    }

    List<Callable> callables() {
        return callables;
    }
}
