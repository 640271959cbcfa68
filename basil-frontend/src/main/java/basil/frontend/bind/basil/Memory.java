package basil.frontend.bind.basil;

import basil.frontend.ir.Storage;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What earlier entries or a host have left for the binder. It is empty for a file that is compiled alone. */
final class Memory {
    /** A variable that some entry assigns, or a constant that it defines. */
    record Global(
            Name name,
            boolean isArray,
            Storage storage,
            @Nullable Constant constant) {}

    /** {@code globalsAssigned} keeps the function's locals its own when later entries use their names. */
    record Routine(Statement.FunctionDefinition definition, Set<String> globalsAssigned) {}

    /** Who keeps the globals once the source has run. */
    enum Keeper {
        NOBODY,
        PROMPT,
        /** A Java host, through the one run of a script. */
        RUN,
        /** A Java host, from one text to the next. */
        ENGINE;

        boolean isHost() {
            return this == RUN || this == ENGINE;
        }
    }

    final Keeper keeper;

    /** By the name that the program uses. */
    final Map<String, Class<?>> imports = new LinkedHashMap<>();

    /** By spelling. */
    final Map<String, Global> globals = new LinkedHashMap<>();

    /** This and the next two are by folded name. */
    final Map<String, Routine> functions = new LinkedHashMap<>();

    final Map<String, Statement.TypeDefinition> types = new LinkedHashMap<>();

    final Map<String, Statement.ClassDefinition> classes = new LinkedHashMap<>();

    Memory(Keeper keeper) {
        this.keeper = keeper;
    }

    void addAll(Memory added) {
        imports.putAll(added.imports);
        globals.putAll(added.globals);
        functions.putAll(added.functions);
        types.keySet().removeAll(added.classes.keySet());
        classes.keySet().removeAll(added.types.keySet());
        types.putAll(added.types);
        classes.putAll(added.classes);
    }

    /** Makes a variable known that the host assigns. */
    void declare(String variable, Span place) {
        Name name = new Name(variable, place);
        globals.putIfAbsent(variable, new Global(name, false, Sigil.of(name).storage(), null));
    }
}
