package basil.codegen.cache;

import basil.codegen.load.ClassSet;
import basil.codegen.load.Jar;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What the cache stores for one compilation. It holds its key and its sources whole, so a hit is exact without a
 * cryptographic hash, which would take longer to start than the rest of a run.
 */
record CacheEntry(String key, List<Dependency> dependencies, Executable executable) {
    private static final int ABSENT = -1;

    byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        write(out, key);
        out.writeInt(dependencies.size());
        for (Dependency dependency : dependencies) {
            write(out, dependency.name());
            write(out, dependency.text());
        }
        write(out, JarList.encode(executable.jars()));
        write(out, executable.plainWarnings());
        write(out, executable.coloredWarnings());
        write(out, executable.classes().entry());
        out.writeInt(executable.classes().classes().size());
        for (Map.Entry<String, byte[]> file : executable.classes().classes().entrySet()) {
            write(out, file.getKey());
            out.writeInt(file.getValue().length);
            out.write(file.getValue());
        }
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        return bytes.toByteArray();
    }

    /** The entry; null if a library has changed, or if the bytes are damaged or belong to another key, and so perhaps to another format. */
    static @Nullable CacheEntry decode(byte[] bytes, String key) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int end = bytes.length - Integer.BYTES;
        byte[] wanted = key.getBytes(StandardCharsets.UTF_8);
        if (end < Integer.BYTES + wanted.length
                || in.getInt(end) != checksum(bytes, end)
                || in.getInt(0) != wanted.length
                || !Arrays.equals(wanted, readBytes(in))) {
            return null;
        }
        List<Dependency> dependencies = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            dependencies.add(new Dependency(readText(in), readOptionalText(in)));
        }
        List<Jar> jars = JarList.decode(readText(in));
        if (jars == null) {
            return null;
        }
        String plain = readText(in);
        String colored = readText(in);
        String entry = readText(in);
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            classes.put(readText(in), readBytes(in));
        }
        return new CacheEntry(key, dependencies, new Executable(new ClassSet(entry, classes), jars, plain, colored));
    }

    private static void write(DataOutputStream out, @Nullable String text) throws IOException {
        byte[] bytes = text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(text == null ? ABSENT : bytes.length);
        out.write(bytes);
    }

    private static @Nullable String readOptionalText(ByteBuffer in) {
        if (in.getInt(in.position()) != ABSENT) {
            return readText(in);
        }
        in.position(in.position() + Integer.BYTES);
        return null;
    }

    private static String readText(ByteBuffer in) {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    private static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
