package basil.runtime.lib.zip;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.lib.files.NamedFile;
import basil.runtime.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Lists what goes into an archive, and then writes it. A link stands for what it leads to. */
final class Packing {
    private static final int LONGEST_NAME = 0xFFFF;

    /** The name of a folder's entry ends in a slash. */
    private record Member(NamedFile file, String name, FileTime time) {}

    private final Context context;
    private final String builtin;
    private final NamedFile archive;
    private final List<Member> members = new ArrayList<>();
    private final byte[] buffer = new byte[1 << 16];

    Packing(Context context, String builtin, String archive) {
        this.context = context;
        this.builtin = builtin;
        this.archive = new NamedFile(context, builtin + " cannot write", archive);
    }

    /** An empty {@code entry} stands for the file's own name. */
    void ofFile(String path, String entry) {
        NamedFile file = source(path);
        String name = entry.isEmpty() ? String.valueOf(file.path().getFileName()) : entry;
        String plain = String.join("/", EntryNames.steps(name));
        if (attributes(file).isDirectory()) {
            throw file.failure("it is a folder; use ZIP_COMPRESS_DIR");
        } else if (isTheArchive(file)) {
            throw archive.failure("it is the file to be packed");
        } else if (EntryNames.leadsOut(name)
                || EntryNames.isFolder(name)
                || plain.isEmpty()
                || plain.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
            throw archive.failure("the entry's name " + Values.quote(name) + " is not that of a file inside a folder");
        }
        addFile(file, plain);
        write();
    }

    void ofFolder(String path) {
        NamedFile folder = source(path);
        if (!attributes(folder).isDirectory()) {
            throw folder.failure("it is not a folder");
        }
        addContents(folder, "", new ArrayDeque<>());
        write();
    }

    private void addContents(NamedFile folder, String prefix, Deque<Path> ancestors) {
        for (String child : enter(folder, ancestors)) {
            Cancellation.check(context);
            NamedFile file = folder.child(child);
            BasicFileAttributes attributes = attributes(file);
            if (attributes.isDirectory()) {
                members.add(new Member(file, prefix + child + "/", attributes.lastModifiedTime()));
                addContents(file, prefix + child + "/", ancestors);
            } else if (!isTheArchive(file)) {
                addFile(file, prefix + child);
            }
        }
        ancestors.pop();
    }

    /** Adds the folder to its ancestors, and gives the names in it in their order. */
    private static List<String> enter(NamedFile folder, Deque<Path> ancestors) {
        try (Stream<Path> children = Files.list(folder.path())) {
            Path real = folder.path().toRealPath();
            if (ancestors.contains(real)) {
                throw folder.failure("it is a link to a folder that holds it");
            }
            ancestors.push(real);
            return children.map(child -> child.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw folder.failure(e);
        } catch (UncheckedIOException e) {
            throw folder.failure(new IOException(e.getMessage(), e));
        }
    }

    private void addFile(NamedFile file, String name) {
        BasicFileAttributes attributes = attributes(file);
        if (!attributes.isRegularFile()) {
            throw file.failure("it is not an ordinary file");
        }
        members.add(new Member(file, name, attributes.lastModifiedTime()));
    }

    private void write() {
        try {
            archive.replace(out -> {
                try (ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8)) {
                    for (Member member : members) {
                        zip.putNextEntry(new ZipEntry(member.name()).setLastModifiedTime(member.time()));
                        if (!member.name().endsWith("/")) {
                            copy(member.file(), zip);
                        }
                    }
                }
            });
        } catch (IOException e) {
            throw archive.failure(e);
        }
    }

    /** An {@link IOException} is a fault of {@code out}. */
    private void copy(NamedFile file, OutputStream out) throws IOException {
        try (InputStream in = open(file)) {
            for (int count = read(file, in); count >= 0; count = read(file, in)) {
                Cancellation.check(context);
                out.write(buffer, 0, count);
            }
        }
    }

    private static InputStream open(NamedFile file) {
        try {
            return Files.newInputStream(file.path());
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private int read(NamedFile file, InputStream in) {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private boolean isTheArchive(NamedFile file) {
        try {
            return Files.exists(archive.path()) && Files.isSameFile(file.path(), archive.path());
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private NamedFile source(String path) {
        return new NamedFile(context, builtin + " cannot read", path);
    }

    private static BasicFileAttributes attributes(NamedFile file) {
        try {
            return Files.readAttributes(file.path(), BasicFileAttributes.class);
        } catch (IOException e) {
            // Java lists a name that it cannot decode with replacement characters, and then finds no such file.
            boolean isGarbled = e instanceof NoSuchFileException && file.name().contains("\uFFFD");
            throw isGarbled ? file.failure("its name is not in the locale's character set") : file.failure(e);
        }
    }
}
