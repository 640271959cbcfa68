package basil.codegen.jar;

import basil.codegen.deps.Libraries;
import basil.codegen.load.ClassSet;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.host.SourceEncoding;
import basil.runtime.host.TextEncoding;
import basil.runtime.interop.JavaHost;
import basil.runtime.interop.Subclasser;
import basil.runtime.lib.mail.MailLibrary;
import basil.runtime.lib.sql.server.MySqlDriver;
import basil.runtime.lib.sql.server.PostgresDriver;
import basil.runtime.libraries.OnDemand;
import basil.runtime.objects.ObjectType;
import basil.runtime.program.CompilerService;
import basil.runtime.value.Foreign;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes the bytes of a runnable jar. The same classes give the same bytes. */
public final class JarPacker {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** Up to this size a jar is not compressed, which lets it start sooner. */
    private static final int MOST_STORED = 512 << 10;

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final Manifest manifest = new Manifest();
    private final ClassLoader library = JarPacker.class.getClassLoader();
    private final UserLibraries user;
    private final ClassClosure closure;

    /** Starts with the program and the classes that it refers to. */
    private JarPacker(ClassSet classes, Library source, List<Path> classPath) throws IOException {
        user = new UserLibraries(classPath);
        closure = new ClassClosure(source, files, user.files().keySet());
        classes.classes().forEach((name, bytes) -> files.put(name.replace('.', '/') + ".class", bytes));
        closure.add(classes.entry().replace('.', '/'));
    }

    /** Java, the user's libraries and text that is compiled later may call any method, so they get whole classes. */
    private static JarPacker startedWith(ClassSet classes, List<Path> classPath) throws IOException {
        Library whole = Library.in(JarPacker.class.getClassLoader());
        if (classPath.isEmpty()) {
            TrimmedRuntime trimmed = new TrimmedRuntime(whole, classes.classes().values());
            if (!trimmed.isLive(JavaHost.class) && !trimmed.isLive(CompilerService.class)) {
                JarPacker packer = new JarPacker(classes, trimmed, classPath);
                // A mere mention of either makes pack add its services, whose needs were not followed.
                if (!packer.closure.contains(JavaHost.class) && !packer.closure.contains(CompilerService.class)) {
                    return packer;
                }
            }
        }
        return new JarPacker(classes, whole, classPath);
    }

    /**
     * Those that the program itself reaches. Text that is compiled later could use any, and a jar should not have to carry
     * them all for that.
     */
    private List<OnDemand> librariesOnDemand() {
        List<OnDemand> reached = new ArrayList<>();
        for (OnDemand each : List.of(new PostgresDriver(), new MySqlDriver(), new MailLibrary())) {
            if (closure.contains(each.getClass())) {
                reached.add(each);
            }
        }
        return reached;
    }

    /** The jars and folders of {@code given} are packed whole, and so are the libraries that the program would fetch. */
    public static byte[] pack(
            ClassSet classes,
            Catalogue catalogue,
            List<Path> given,
            Libraries libraries,
            @Nullable TextEncoding sourceEncoding)
            throws IOException {
        JarPacker packer = startedWith(classes, given);
        List<OnDemand> onDemand = packer.librariesOnDemand();
        List<Path> classPath = new ArrayList<>(given);
        for (OnDemand each : onDemand) {
            if (!packer.user.files().containsKey(each.memberPath())) {
                libraries.jarsOf(each).forEach(jar -> classPath.add(jar.file()));
            }
        }
        packer = classPath.size() == given.size() ? packer : startedWith(classes, classPath);
        for (OnDemand each : onDemand) {
            packer.closure.add(each.entry().replace('.', '/'));
        }
        boolean usesJava = packer.closure.contains(JavaHost.class);
        for (Map.Entry<String, byte[]> file : packer.user.files().entrySet()) {
            if (file.getKey().endsWith(".class")) {
                packer.closure.addBasilClassesOf(file.getValue());
            }
        }
        boolean hasCompiler = packer.closure.contains(CompilerService.class);
        if (hasCompiler) {
            packer.addCompiler(catalogue);
            if (sourceEncoding != null) {
                packer.files.put(SourceEncoding.RESOURCE, sourceEncoding.name().getBytes(StandardCharsets.UTF_8));
            }
        }
        if ((usesJava || !classPath.isEmpty())
                && JdbcUse.needsSqlite(classes.classes().values(), packer.user.files())) {
            packer.closure.add(JdbcUse.DRIVER);
        }
        if (usesJava || hasCompiler || !classPath.isEmpty()) {
            packer.addService(Foreign.class);
        }
        if (usesJava && (hasCompiler || classes.classes().values().stream().anyMatch(JarPacker::isCallableClassFile))) {
            packer.addService(Subclasser.class);
        }
        packer.manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        packer.manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, classes.entry());
        for (Dependency dependency : Dependency.values()) {
            dependency.complete(packer.files, packer.manifest, packer.library);
        }
        packer.addUserFiles();
        return packer.zip();
    }

    /** Whether a class is that of a {@code CLASS} whose instances get to where they are called by name. */
    private static boolean isCallableClassFile(byte[] bytes) {
        Set<String> methods = new HashSet<>();
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public @Nullable MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String signature, String[] exceptions) {
                                methods.add(name);
                                return null;
                            }
                        },
                        ClassReader.SKIP_CODE);
        return methods.contains("callMethod") && !methods.contains("main");
    }

    private void addUserFiles() {
        user.files()
                .forEach((name, content) -> files.merge(
                        name,
                        content,
                        (ours, theirs) -> name.startsWith(UserLibraries.SERVICES)
                                ? UserLibraries.mergedServices(theirs, ours)
                                : theirs));
        user.describePackagesIn(manifest);
        if (!user.files().isEmpty()) {
            manifest.getMainAttributes().putValue("Enable-Native-Access", "ALL-UNNAMED");
        }
        if (user.isMultiRelease()) {
            manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
        }
    }

    /** Text that is compiled at run time may use anything. */
    private void addCompiler(Catalogue catalogue) throws IOException {
        addService(CompilerService.class);
        addService(ObjectType.class);

        List<Signature> signatures = new ArrayList<>();
        catalogue.builtinNames().forEach(name -> signatures.addAll(catalogue.builtin(name)));
        for (SupportMethod method : SupportMethod.values()) {
            signatures.addAll(method.overloads());
        }
        for (Signature signature : signatures) {
            closure.add(signature.owner());
        }
        files.put(Catalogue.RESOURCE, Objects.requireNonNull(Library.in(library).read(Catalogue.RESOURCE)));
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
