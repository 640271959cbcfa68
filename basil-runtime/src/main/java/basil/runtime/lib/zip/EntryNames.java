package basil.runtime.lib.zip;

import java.util.Arrays;
import java.util.List;

/** The names of entries. Some programs for Windows write a backslash between folders, so it counts as a slash. */
final class EntryNames {
    private EntryNames() {}

    static List<String> steps(String name) {
        return Arrays.stream(name.split("[/\\\\]"))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
    }

    static boolean isFolder(String name) {
        return name.endsWith("/") || name.endsWith("\\");
    }

    /** Whether the name starts at a root or a drive, or has a step upwards. */
    static boolean leadsOut(String name) {
        return name.matches("(?s)([A-Za-z]:)?[/\\\\].*") || steps(name).contains("..");
    }
}
