package basil.codegen.emit;

import basil.runtime.program.MethodNames;
import basil.runtime.value.Spelling;
import java.util.HashMap;
import java.util.Map;

/** Hands out names that differ from one another, apart from letter case too. */
final class UniqueNames {
    private static final int LONGEST = 200;

    private final Map<String, Integer> counts = new HashMap<>();

    void reserve(String name) {
        counts.put(Spelling.fold(name), 1);
    }

    /** A name as the JVM allows it: not too long, and without the characters that it reserves. */
    static String legal(String wanted) {
        char[] name = wanted.substring(0, Math.min(LONGEST, wanted.length())).toCharArray();
        for (int i = 0; i < name.length; i++) {
            name[i] = ".;[/<>".indexOf(name[i]) < 0 ? name[i] : '_';
        }
        return new String(name);
    }

    /** The name itself the first time, and then with a copy number, whose mark no claimed name keeps. */
    String claim(String wanted) {
        String name = legal(wanted).replace('#', '_').replace('~', '_');
        String key = Spelling.fold(name);
        int count = counts.getOrDefault(key, 0) + 1;
        counts.put(key, count);
        return count == 1 && !name.isEmpty() ? name : MethodNames.copy(name, count);
    }
}
