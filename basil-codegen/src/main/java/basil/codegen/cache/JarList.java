package basil.codegen.cache;

import basil.codegen.load.Jar;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Jars as the cache stores them: each with its stamp, so that a list is good only while its files are as they were. */
final class JarList {
    private static final int FIELDS = 4;

    private JarList() {}

    static String encode(List<Jar> jars) {
        StringJoiner fields = new StringJoiner("\0");
        for (Jar jar : jars) {
            fields.add(jar.name()).add(jar.version()).add(jar.file().toString()).add(jar.stamp());
        }
        return fields.toString();
    }

    /** Null if a file has changed. */
    static @Nullable List<Jar> decode(String text) {
        List<Jar> jars = new ArrayList<>();
        String[] fields = text.split("\0", -1);
        for (int i = 0; i + FIELDS <= fields.length; i += FIELDS) {
            Jar jar = new Jar(fields[i], fields[i + 1], new File(fields[i + 2]).toPath());
            if (!jar.stamp().equals(fields[i + 3])) {
                return null;
            }
            jars.add(jar);
        }
        return jars;
    }
}
