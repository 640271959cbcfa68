package basil.cli.repl;

import basil.frontend.source.Source;
import basil.runtime.host.AtomicFile;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.host.SourceEncoding;
import basil.runtime.host.TextEncoding;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code RUN}, {@code NEW}, {@code LOAD} and {@code SAVE}. A refusal is a {@link BasilError}. */
final class BufferCommands {
    private final Context context;
    private final Evaluator evaluator;
    private final ProgramBuffer buffer;

    /** The variables that the last {@code RUN} made, without which the next one starts. */
    private final Set<String> leftByRun = new HashSet<>();

    /** The file that was loaded or saved last. */
    private @Nullable String file;

    BufferCommands(Context context, Evaluator evaluator, ProgramBuffer buffer) {
        this.context = context;
        this.evaluator = evaluator;
        this.buffer = buffer;
    }

    void run(String argument) {
        if (!argument.isEmpty()) {
            load(argument);
        }
        requireProgram();
        forgetLastRun();
        Set<String> before = evaluator.variables().keySet();
        Source source = new Source(file == null ? "<program>" : file, text());
        evaluator.runProgram(source.numbered(List.copyOf(buffer.lines().keySet())));
        leftByRun.addAll(evaluator.variables().keySet());
        leftByRun.removeAll(before);
    }

    void clear() {
        buffer.clear();
        file = null;
        forgetLastRun();
    }

    void load(String argument) {
        Source source = read(argument);
        buffer.replaceBy(source.text(), evaluator.session());
        forgetLastRun();
        file = source.name();
    }

    /** A file that the program did not come from is kept as a backup. */
    void save(String argument) {
        requireProgram();
        String name = argument.isEmpty() && file != null ? file : withSuffix(unquoted(argument));
        Path path = context.resolve(name);
        TextEncoding encoding = SourceEncoding.of(context);
        try {
            byte[] bytes = encoding == null ? text().getBytes(StandardCharsets.UTF_8) : encoding.encode(text(), true);
            if (!name.equals(file) && Files.isRegularFile(path)) {
                AtomicFile.write(context.resolve(name + ".bak"), Files.readAllBytes(path));
                context.console().print("The old " + name + " is now " + name + ".bak\n");
            }
            AtomicFile.write(path, bytes);
        } catch (IOException fault) {
            throw new BasilError("cannot write " + name + ": " + FileFaults.reason(fault));
        }
        file = name;
    }

    /** The suffix may be left off. */
    Source read(String argument) {
        String name = unquoted(argument);
        try {
            Source source = evaluator.reader().read(Files.exists(context.resolve(name)) ? name : withSuffix(name));
            if (source.text().indexOf(0) >= 0) {
                throw new BasilError(name + " is a binary file, not source text");
            }
            return source;
        } catch (IOException fault) {
            throw new BasilError("cannot read " + name + ": " + FileFaults.reason(fault));
        }
    }

    private String text() {
        return evaluator.session().programText(buffer.lines());
    }

    private void requireProgram() {
        if (buffer.lines().isEmpty()) {
            throw new BasilError("there is no program; type a line such as 10 PRINT \"Hello\", or LOAD one");
        }
    }

    private void forgetLastRun() {
        if (evaluator.session().hasLineNumbers()) {
            evaluator.reset();
        }
        evaluator.forget(leftByRun);
        leftByRun.clear();
    }

    private String unquoted(String argument) {
        String name = argument.replaceAll("^\"|\"$", "");
        if (name.isEmpty()) {
            throw new BasilError("the file's name is missing");
        }
        return name.startsWith("~/") ? Environment.of(context).get("HOME") + name.substring(1) : name;
    }

    private String withSuffix(String name) {
        return name.indexOf('.', Source.folderOf(name).length()) < 0 ? name + evaluator.suffix() : name;
    }
}
