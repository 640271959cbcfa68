package basil.runtime.lib.system;

import basil.runtime.catalogue.Builtin;

/** Who made the language. */
public final class Credits {
    private Credits() {}

    /**
     * The name of the author of the Basil language. The parentheses may be left off.
     *
     * <pre>{@code
     * PRINTLN "Basil was designed by " + AUTHOR
     * --- out
     * Basil was designed by Erik Olson
     * }</pre>
     */
    @Builtin(value = "AUTHOR", core = true)
    public static String author() {
        return "Erik Olson";
    }
}
