package basil.frontend.bind.basil.traps;

import basil.frontend.ir.Variable;
import basil.runtime.value.Spelling;
import java.util.HashSet;
import java.util.Set;

/** What the source says about its variables that their IR no longer shows. The binder notes it on the way. */
public final class Intentions {
    private final Set<Variable> mayGoUnread = new HashSet<>();
    private final Set<String> misspelt = new HashSet<>();
    private final Set<Variable> shared = new HashSet<>();
    private final Set<Variable> undeclared = new HashSet<>();
    private final Set<Variable> filledFromOne = new HashSet<>();

    /** For a name that the syntax asks for, such as that of a {@code FOR EACH}. */
    public void allowUnread(Variable variable) {
        mayGoUnread.add(variable);
    }

    /** For a name that was probably meant where another is read. That warning is enough. */
    public void noteMisspelt(String name) {
        misspelt.add(name);
    }

    /** For a local that a plain assignment has made. */
    public void noteUndeclared(Variable local) {
        undeclared.add(local);
    }

    /** For the array of {@code DIM a$ = [...]}. */
    public void noteFilledFromOne(Variable array) {
        filledFromOne.add(array);
    }

    /** For a global that a function assigns after naming it in {@code GLOBAL}. */
    public void noteShared(Variable global) {
        shared.add(global);
    }

    boolean isShared(Variable variable) {
        return shared.contains(variable);
    }

    boolean mayGoUnread(Variable variable) {
        String name = variable.name();
        return mayGoUnread.contains(variable)
                || misspelt.contains(name)
                || name.startsWith("_")
                || Spelling.withoutSigil(name).equalsIgnoreCase("dummy");
    }

    boolean isUndeclared(Variable variable) {
        return undeclared.contains(variable);
    }

    boolean isFilledFromOne(Variable variable) {
        return filledFromOne.contains(variable);
    }
}
