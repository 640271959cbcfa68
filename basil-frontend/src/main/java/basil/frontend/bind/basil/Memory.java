package basil.frontend.bind.basil;

import basil.frontend.ir.Storage;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What the earlier entries at the prompt have left for the binder. It is empty for a file that is compiled alone. */
final class Memory {
    /** A variable that some entry assigns. */
    record Global(Name name, boolean isArray, Storage storage) {}

    /** {@code globalsAssigned} keeps the function's locals its own when later entries use their names. */
    record Routine(Statement.FunctionDefinition definition, Set<String> globalsAssigned) {}

    /** Whether the globals come from a Java host rather than from earlier entries. */
    final boolean isHosted;

    /** By the name that the program uses. */
    final Map<String, Class<?>> imports = new LinkedHashMap<>();

    /** By spelling. */
    final Map<String, Global> globals = new LinkedHashMap<>();

    /** This and the next are by folded name. */
    final Map<String, Routine> functions = new LinkedHashMap<>();

    final Map<String, Statement.TypeDefinition> types = new LinkedHashMap<>();

    Memory() {
        this(false);
    }

    Memory(boolean isHosted) {
        this.isHosted = isHosted;
    }
}
