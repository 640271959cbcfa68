package basil.runtime.dialect.smallbasic.system;

import basil.runtime.catalogue.Builtin;

/** Facts about what runs the program. */
public final class Machine {
    private Machine() {}

    /**
     * The version of SmallBASIC that this dialect follows, and what runs it.
     *
     * <pre>{@code
     * print left(sbver, 11)
     * --- out
     * 12.33 Basil
     * }</pre>
     */
    @Builtin(value = "SBVER", dialects = "smallbasic")
    public static String version() {
        return "12.33 Basil JVM " + Runtime.version().feature();
    }

    /**
     * Memory in bytes: -10 for all that the program may use, -11 for what it uses, and 0, -1, -3 or -12 for what is
     * free. Any other question gives 0.
     *
     * <pre>{@code
     * print fre(0) > 0
     * --- out
     * 1
     * }</pre>
     */
    @Builtin(value = "FRE", dialects = "smallbasic")
    public static long memory() {
        return memory(0);
    }

    @Builtin(value = "FRE", dialects = "smallbasic")
    public static long memory(long question) {
        Runtime runtime = Runtime.getRuntime();
        long used = runtime.totalMemory() - runtime.freeMemory();
        return switch ((int) question) {
            case -10 -> runtime.maxMemory();
            case -11 -> used;
            case 0, -1, -3, -12 -> runtime.maxMemory() - used;
            default -> 0;
        };
    }
}
