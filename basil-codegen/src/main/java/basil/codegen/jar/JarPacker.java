package basil.codegen.jar;

import basil.codegen.load.ClassSet;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Signature;
import basil.runtime.objects.ObjectType;
import basil.runtime.program.CompilerService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the bytes of a runnable jar. The same classes give the same bytes. */
public final class JarPacker {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** Up to this size a jar is not compressed, which lets it start sooner. */
    private static final int MOST_STORED = 512 << 10;

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final Manifest manifest = new Manifest();
    private final ClassLoader library = JarPacker.class.getClassLoader();
    private final ClassClosure closure = new ClassClosure(library, files);

    private JarPacker() {}

    public static byte[] pack(ClassSet classes, Catalogue catalogue) throws IOException {
        JarPacker packer = new JarPacker();
        classes.classes().forEach((name, bytes) -> packer.files.put(name.replace('.', '/') + ".class", bytes));
        packer.closure.add(classes.entry().replace('.', '/'));
        if (packer.closure.contains(CompilerService.class)) {
            packer.addCompiler(catalogue);
        }
        packer.manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        packer.manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, classes.entry());
        for (Dependency dependency : Dependency.values()) {
            dependency.complete(packer.files, packer.manifest, packer.library);
        }
        return packer.zip();
    }

    /** Text that is compiled at run time may use anything. */
    private void addCompiler(Catalogue catalogue) throws IOException {
        addService(CompilerService.class);
        addService(ObjectType.class);
        List<Signature> signatures = new ArrayList<>();
        catalogue.builtinNames().forEach(name -> signatures.addAll(catalogue.builtin(name)));
        catalogue.supportNames().forEach(name -> signatures.addAll(catalogue.support(name)));
        for (Signature signature : signatures) {
            closure.add(signature.owner());
        }
        files.put(Catalogue.RESOURCE, Objects.requireNonNull(closure.read(Catalogue.RESOURCE)));
    }

    private void addService(Class<?> service) throws IOException {
        List<String> providers = ServiceLoader.load(service, library).stream()
                .map(provider -> provider.type().getName())
                .sorted()
                .toList();
        for (String provider : providers) {
            closure.add(provider.replace('.', '/'));
        }
        files.put(
                "META-INF/services/" + service.getName(),
                (String.join("\n", providers) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private byte[] zip() throws IOException {
        ByteArrayOutputStream manifestBytes = new ByteArrayOutputStream();
        manifest.write(manifestBytes);
        boolean isSmall = files.values().stream().mapToLong(file -> file.length).sum() <= MOST_STORED;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(zip, JarFile.MANIFEST_NAME, manifestBytes.toByteArray(), true);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                add(zip, file.getKey(), file.getValue(), isSmall);
            }
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content, boolean isStored) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        if (isStored) {
            CRC32 crc = new CRC32();
            crc.update(content);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(content.length);
            entry.setCrc(crc.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
