package basil.runtime.program;

import java.util.List;

/**
 * What the name of a compiled method says: {@code name[#copy][~line[@file]…]}.
 *
 * <p>A class file names one source file, and its line numbers stop at 65,535. A method with later lines, or with lines of an
 * included file, lists all its lines in its name and numbers them from 1. A file holds for the lines after it too.
 */
public final class MethodNames {
    public static final String TOP_LEVEL = "top-level";
    public static final int LAST_PLAIN_LINE = 0xFFFF;

    private static final char COPY = '#';
    private static final String LINE = "~";

    private static final char FILE = '@';

    /** What a method's name cannot hold, and the marks of this format. Each is written as a percent sign and its code. */
    private static final String ESCAPED = ".;[/<>~@%";

    /** A line of a source file. */
    public record Line(String file, int number) implements Comparable<Line> {
        @Override
        public int compareTo(Line other) {
            return file.equals(other.file) ? Integer.compare(number, other.number) : file.compareTo(other.file);
        }
    }

    private MethodNames() {}

    /** The name of a further method for the same function: another specialisation, or a part. */
    public static String copy(String name, int number) {
        return name + COPY + number;
    }

    /** {@code classFile} is the source that the method's class names. */
    public static String withLines(String name, List<Line> lines, String classFile) {
        StringBuilder extended = new StringBuilder(name);
        String file = classFile;
        for (Line line : lines) {
            extended.append(LINE).append(line.number());
            if (!line.file().equals(file)) {
                file = line.file();
                extended.append(FILE);
                for (int i = 0; i < file.length(); i++) {
                    char c = file.charAt(i);
                    extended.append(ESCAPED.indexOf(c) < 0 ? String.valueOf(c) : "%" + Integer.toHexString(c));
                }
            }
        }
        return extended.toString();
    }

    static String sourceName(String method) {
        String name = method.split(LINE, 2)[0];
        name = name.indexOf(COPY) < 0 ? name : name.substring(0, name.indexOf(COPY));
        return name.equals(TOP_LEVEL) ? "the top level" : name;
    }

    static Line lineOf(StackTraceElement frame) {
        String[] parts = frame.getMethodName().split(LINE, -1);
        String file = String.valueOf(frame.getFileName());
        int number = frame.getLineNumber();
        for (int i = 1; i < parts.length && i <= frame.getLineNumber(); i++) {
            int mark = parts[i].indexOf(FILE);
            number = Integer.parseInt(mark < 0 ? parts[i] : parts[i].substring(0, mark));
            file = mark < 0 ? file : unescaped(parts[i].substring(mark + 1));
        }
        return new Line(file, number);
    }

    private static String unescaped(String file) {
        String[] pieces = file.split("%", -1);
        StringBuilder plain = new StringBuilder(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            plain.append((char) Integer.parseInt(pieces[i], 0, 2, 16)).append(pieces[i], 2, pieces[i].length());
        }
        return plain.toString();
    }
}
