package basil.codegen.jar;

import basil.codegen.jar.ClassOutline.Method;
import basil.codegen.jar.ClassOutline.Reference;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The library, with the runtime's classes cut down to the methods that one program can reach. This is sound only for a program
 * that names all that it calls: one without Java, the compiler or a class path.
 *
 * <p>A class is <em>live</em> once reached code makes an instance, uses a static member or loads it as a constant; then its
 * supertypes are too. A live class keeps its initialiser, the static methods and constructors that reached code names, and each
 * instance method whose signature reached code calls on any class. It keeps all of those if the JDK or a library may call
 * them, which is when it inherits from one of their types. Other classes are only ever loaded, and keep no methods.
 */
final class TrimmedRuntime implements Library {
    private static final String RUNTIME = "basil/runtime/";
    private static final String SUFFIX = ".class";
    private static final String ENUM = "java/lang/Enum";

    /** These let a subclass override nothing but {@link #OF_EVERY_OBJECT}. */
    private static final Set<String> PLAIN_ROOTS = Set.of("java/lang/Object", "java/lang/Record", ENUM);

    private static final List<String> OF_EVERY_OBJECT = List.of(
            "toString()Ljava/lang/String;",
            "equals(Ljava/lang/Object;)Z",
            "hashCode()I",
            "clone()Ljava/lang/Object;",
            "finalize()V");

    private final Library whole;
    private final Map<String, ClassOutline> program = new HashMap<>();
    private final Map<String, ClassOutline> live = new HashMap<>();
    private final Set<String> calledVirtually = new HashSet<>(OF_EVERY_OBJECT);

    /** By signature, the instance methods of live classes that nothing calls so far. */
    private final Map<String, List<Method>> uncalled = new HashMap<>();

    private final Set<Method> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Method> pending = new ArrayDeque<>();

    /** Every method of the program's own classes counts as reached. */
    TrimmedRuntime(Library whole, Collection<byte[]> programClasses) throws IOException {
        this.whole = whole;
        for (byte[] bytes : programClasses) {
            ClassOutline outline = new ClassOutline(bytes);
            program.put(outline.name(), outline);
            for (Method method : outline.methods().values()) {
                keep(method);
            }
        }
        for (String name : program.keySet()) {
            enliven(name);
        }
        while (!pending.isEmpty()) {
            for (Reference reference : pending.remove().references()) {
                follow(reference);
            }
        }
    }

    boolean isLive(Class<?> type) {
        return live.containsKey(type.getName().replace('.', '/'));
    }

    @Override
    public byte @Nullable [] read(String path) throws IOException {
        byte[] bytes = whole.read(path);
        if (bytes == null || !path.startsWith(RUNTIME) || !path.endsWith(SUFFIX)) {
            return bytes;
        }
        ClassOutline outline = live.get(path.substring(0, path.length() - SUFFIX.length()));
        // A writer that is not given the reader makes a new constant pool, without what only the dropped methods named.
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor filter = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                return outline != null && kept.contains(outline.methods().get(name.concat(descriptor)))
                        ? super.visitMethod(access, name, descriptor, signature, exceptions)
                        : null;
            }
        };
        new ClassReader(bytes).accept(filter, 0);
        return writer.toByteArray();
    }

    private void follow(Reference reference) throws IOException {
        ClassOutline owner = enliven(reference.owner());
        String signature = reference.signature();
        if (signature == null) {
            return;
        }
        Method named = resolve(owner, signature);
        if (named != null && !named.isVirtual()) {
            keep(named);
        } else if (calledVirtually.add(signature)) {
            for (Method method : uncalled.getOrDefault(signature, List.of())) {
                keep(method);
            }
        }
    }

    /** The method of a live class or of its nearest superclass; null if it is an interface's or not ours. */
    private @Nullable Method resolve(@Nullable ClassOutline owner, String signature) {
        if (owner == null) {
            return null;
        }
        Method own = owner.methods().get(signature);
        return own != null ? own : resolve(live.get(owner.supertypes().get(0)), signature);
    }

    /** Null for a class of the JDK or a library. Those name none of ours, so their code need not be followed. */
    private @Nullable ClassOutline enliven(String name) throws IOException {
        if (live.containsKey(name)) {
            return live.get(name);
        }
        byte[] bytes = name.startsWith(RUNTIME) ? whole.read(name.concat(SUFFIX)) : null;
        ClassOutline outline = bytes != null ? new ClassOutline(bytes) : program.get(name);
        if (outline == null) {
            return null;
        }
        live.put(name, outline);
        for (String supertype : outline.supertypes()) {
            enliven(supertype);
        }
        boolean isEnum = outline.supertypes().contains(ENUM);
        for (Method method : outline.methods().values()) {
            String signature = method.signature();
            // EnumSet, EnumMap and valueOf find an enum's constants by reflection.
            if (signature.startsWith("<clinit>") || (isEnum && signature.startsWith("values()"))) {
                keep(method);
            } else if (method.isVirtual() && calledVirtually.contains(signature)) {
                keep(method);
            } else if (method.isVirtual()) {
                List<Method> alike = uncalled.getOrDefault(signature, new ArrayList<>());
                alike.add(method);
                uncalled.put(signature, alike);
            }
        }
        if (hasForeignSupertype(outline)) {
            keepInstanceMethods(outline);
        }
        return outline;
    }

    private boolean hasForeignSupertype(ClassOutline outline) {
        for (String name : outline.supertypes()) {
            ClassOutline supertype = live.get(name);
            if (supertype == null ? !PLAIN_ROOTS.contains(name) : hasForeignSupertype(supertype)) {
                return true;
            }
        }
        return false;
    }

    /** The inherited ones too, since one of them may be what implements the foreign type. */
    private void keepInstanceMethods(ClassOutline outline) {
        for (Method method : outline.methods().values()) {
            if (method.isVirtual()) {
                keep(method);
            }
        }
        for (String name : outline.supertypes()) {
            ClassOutline supertype = live.get(name);
            if (supertype != null) {
                keepInstanceMethods(supertype);
            }
        }
    }

    private void keep(Method method) {
        if (kept.add(method)) {
            pending.add(method);
        }
    }
}
