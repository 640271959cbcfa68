package basil.runtime.program;

import java.util.List;

/**
 * What the name of a compiled method says: {@code name[#copy][~line…]}.
 *
 * <p>A class file's line numbers stop at 65,535. A method with later lines lists all its lines in its name, and numbers
 * them from 1.
 */
public final class MethodNames {
    public static final String TOP_LEVEL = "top-level";
    public static final int LAST_PLAIN_LINE = 0xFFFF;

    private static final char COPY = '#';
    private static final String LINE = "~";

    private MethodNames() {}

    /** The name of a further method for the same function: another specialisation, or a part. */
    public static String copy(String name, int number) {
        return name + COPY + number;
    }

    public static String withLines(String name, List<Integer> lines) {
        StringBuilder extended = new StringBuilder(name);
        for (int line : lines) {
            extended.append(LINE).append(line);
        }
        return extended.toString();
    }

    static String sourceName(String method) {
        String name = method.split(LINE, 2)[0];
        name = name.indexOf(COPY) < 0 ? name : name.substring(0, name.indexOf(COPY));
        return name.equals(TOP_LEVEL) ? "the top level" : name;
    }

    static int sourceLine(String method, int number) {
        String[] parts = method.split(LINE, -1);
        return parts.length == 1 ? number : Integer.parseInt(parts[number]);
    }
}
