package basil.it.java;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.runtime.objects.Builtins;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** A Java library that a test compiles from text. */
final class Library {
    private static final Pattern NAME = Pattern.compile("public (?:abstract )?(?:class|interface) (\\w+)");

    private final SortedMap<String, byte[]> files = new TreeMap<>();

    /** Each source is one public type, without its package line. */
    static Library of(Path scratch, String... sources) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "library");
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", Checkout.jarOf(Builtins.class).toString()));
        for (String source : sources) {
            String name =
                    NAME.matcher(source).results().findFirst().orElseThrow().group(1);
            arguments.add(Files.writeString(folder.resolve(name + ".java"), "package garden;\n" + source)
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .isZero();
        Library library = new Library();
        for (Path file : Checkout.files(folder, ".class")) {
            library.files.put("garden/" + file.getFileName(), Files.readAllBytes(file));
        }
        return library;
    }

    /** A library of those of this one's classes whose names start so. */
    Library only(String... names) {
        Library part = new Library();
        for (String name : names) {
            part.files.putAll(files.subMap("garden/" + name, "garden/" + name + Character.MAX_VALUE));
        }
        return part;
    }

    Library with(String name, String text) {
        files.put(name, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    byte[] jar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                jar.putNextEntry(new ZipEntry(file.getKey()));
                jar.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
