package basil.codegen.api;

import basil.codegen.deps.Libraries;
import basil.codegen.load.LoadedProgram;
import basil.runtime.value.MemberTable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled script. It is immutable and thread-safe. Its classes are unloaded once it and its runs are unreachable. */
public final class Script {
    static final MemberTable NO_MEMBERS = new MemberTable("", 0, List.of(), List.of());

    private final LoadedProgram program;
    private final @Nullable Libraries libraries;
    private final Set<String> variables;
    private final MemberTable members;
    private final List<Diagnostic> warnings;

    Script(
            LoadedProgram program,
            @Nullable Libraries libraries,
            Set<String> variables,
            MemberTable members,
            List<Diagnostic> warnings) {
        this.program = program;
        this.libraries = libraries;
        this.variables = variables;
        this.members = members;
        this.warnings = warnings;
    }

    /** A run with variables of its own. Nothing has been executed yet. */
    public Run newRun() {
        return new Run(this);
    }

    /** What {@code basil check} would warn of. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    LoadedProgram program() {
        return program;
    }

    ClassLoader loader() {
        return program.getParent();
    }

    /** Null unless the host allows downloads. */
    @Nullable
    Libraries libraries() {
        return libraries;
    }

    /** Those that the host has declared. */
    Set<String> variables() {
        return variables;
    }

    MemberTable members() {
        return members;
    }
}
