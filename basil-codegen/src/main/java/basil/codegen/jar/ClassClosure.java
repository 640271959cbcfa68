package basil.codegen.jar;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Collects the class files that some classes refer to, directly or not, apart from the JDK's. */
final class ClassClosure {
    private static final int CLASS_TAG = 7;

    /** The SQLite driver logs through this if it finds it, and then it warns at every start that it has no back end. */
    private static final String UNWANTED = "org/slf4j/";

    private static final Pattern BASIL_CLASS = Pattern.compile("basil/(runtime|codegen)/[\\w/$]+");

    private final Library library;
    private final SortedMap<String, byte[]> files;
    private final Set<String> provided;
    private final Set<String> seen = new HashSet<>();
    private final Deque<String> pending = new ArrayDeque<>();

    /** Adds to {@code files}, by their path in a jar, classes found in {@code library} that are not {@code provided}. */
    ClassClosure(Library library, SortedMap<String, byte[]> files, Set<String> provided) {
        this.provided = provided;
        this.library = library;
        this.files = files;
    }

    /** Adds a class that is either in the files already or in the library, and all that it needs. */
    void add(String internalName) throws IOException {
        reach(internalName);
        while (!pending.isEmpty()) {
            String path = pending.remove() + ".class";
            byte[] bytes =
                    files.containsKey(path) ? files.get(path) : provided.contains(path) ? null : library.read(path);
            if (bytes != null) {
                files.put(path, bytes);
                scan(new ClassReader(bytes));
            }
        }
    }

    /** Adds the classes of Basil that a user's class names. Its bytes are only searched, since it may be of any version. */
    void addBasilClassesOf(byte[] userClass) throws IOException {
        Matcher name = BASIL_CLASS.matcher(new String(userClass, StandardCharsets.ISO_8859_1));
        while (name.find()) {
            add(name.group());
        }
    }

    boolean contains(Class<?> type) {
        return seen.contains(type.getName().replace('.', '/'));
    }

    private void scan(ClassReader reader) {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == CLASS_TAG) {
                reach(reader.readUTF8(offset, buffer));
            }
        }
        // Reflection, which the java launcher uses to find main, loads the classes in members' descriptors.
        reader.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public @Nullable FieldVisitor visitField(
                            int access, String name, String descriptor, String signature, Object value) {
                        reachAllIn(descriptor);
                        return null;
                    }

                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        reachAllIn(descriptor);
                        return null;
                    }
                },
                ClassReader.SKIP_CODE);
    }

    private void reach(String name) {
        if (name.startsWith("[")) {
            reachAllIn(name);
        } else if (!name.startsWith(UNWANTED) && seen.add(name)) {
            pending.add(name);
        }
    }

    private void reachAllIn(String descriptor) {
        for (int start = descriptor.indexOf('L'); start >= 0; ) {
            int end = descriptor.indexOf(';', start);
            reach(descriptor.substring(start + 1, end));
            start = descriptor.indexOf('L', end);
        }
    }
}
