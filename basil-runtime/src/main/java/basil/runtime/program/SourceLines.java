package basil.runtime.program;

import basil.runtime.host.Context;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Finds the text of the line that a stack frame names. Each compilation carries its sources in a class that is loaded only
 * for this. A frame tells of its compilation by the name of its class loader.
 */
public final class SourceLines {
    /** No class of a program has a dollar at the start of its name. */
    public static final String HOLDER = CompiledProgram.PACKAGE + "$Sources";

    /** It gives lines: for each file one with {@link #FILE} and its name, and then a number, a blank and code on each. */
    public static final String METHOD = "text";

    public static final char FILE = '\0';

    /** A loader stays only as long as its classes are in use, as they are by an error that they have raised. */
    private final Map<ClassLoader, Boolean> loaders = Collections.synchronizedMap(new WeakHashMap<>());

    private SourceLines() {}

    /** Says that the run uses the compilation in this loader. A jar's own needs no mention. */
    public static void declare(Context context, ClassLoader loader) {
        SourceLines known = context.findPart(SourceLines.class);
        (known != null ? known : context.addPart(SourceLines.class, new SourceLines())).loaders.put(loader, true);
    }

    /** Empty if the text is unknown. */
    static String textOf(Context context, StackTraceElement frame) {
        MethodNames.Line line = MethodNames.lineOf(frame);
        ClassLoader loader = SourceLines.class.getClassLoader();
        SourceLines known = context.findPart(SourceLines.class);
        for (ClassLoader each :
                known == null ? new ClassLoader[0] : known.loaders.keySet().toArray(new ClassLoader[0])) {
            loader = each.getName().equals(frame.getClassLoaderName()) ? each : loader;
        }
        try {
            String all = (String) loader.loadClass(HOLDER).getMethod(METHOD).invoke(null);
            int file = all.indexOf(FILE + line.file() + "\n");
            int start = file < 0 ? -1 : all.indexOf("\n" + line.number() + " ", file);
            boolean isInFile = start >= 0 && all.lastIndexOf(FILE, start) == file;
            return isInFile ? all.substring(all.indexOf(' ', start) + 1, all.indexOf('\n', start + 1)) : "";
        } catch (ReflectiveOperationException | OutOfMemoryError unavailable) {
            return "";
        }
    }
}
