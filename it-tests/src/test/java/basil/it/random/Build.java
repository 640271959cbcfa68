package basil.it.random;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.load.ClassSet;
import basil.codegen.load.LoadedProgram;
import basil.frontend.bind.Goal;
import basil.frontend.source.Severity;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.Context;
import basil.runtime.program.Runner;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Map;

/** Compiles files that are held in memory, inspects the classes and runs them, all in this process. */
public record Build(Map<String, String> files, Options options) {
    public static final String MAIN_FILE = "main.basil";

    /** The main file where there is no {@link #MAIN_FILE}. */
    public static final String OTHER_DIALECT_FILE = "main.bas";

    private static final Catalogue CATALOGUE = Catalogue.load();

    /** Throws a {@link Defect} for anything that no valid program should cause. */
    public Outcome run(Duration timeLimit) {
        Outcome outcome = TimedWork.await(timeLimit, options.toString(), () -> {
            ClassSet classes = compile();
            ClassInspection.verify(classes);
            if (options.methodLimit() == Options.DEFAULT.methodLimit()) {
                ClassInspection.checkMethodSizes(classes);
            }
            return execute(classes);
        });
        (outcome.output() + outcome.error())
                .lines()
                .filter(line -> line.contains("failed internally"))
                .findFirst()
                .ifPresent(line -> {
                    throw new Defect(Defect.Kind.INTERNAL_FAILURE, options + ": " + line);
                });
        return outcome;
    }

    private ClassSet compile() {
        SourceReader reader = name -> {
            if (!files.containsKey(name)) {
                throw new NoSuchFileException(name);
            }
            return new Source(name, files.get(name));
        };
        String main = files.containsKey(MAIN_FILE) ? MAIN_FILE : OTHER_DIALECT_FILE;
        Compilation compilation = new BasilCompiler(CATALOGUE, reader, options.verifying())
                .compile(new Source(main, files.get(main)), Goal.PROGRAM);
        if (compilation.classes() == null) {
            throw new Defect(
                    Defect.Kind.REJECTED,
                    compilation.diagnostics().stream()
                            .filter(each -> each.severity() == Severity.ERROR)
                            .limit(3)
                            .toList()
                            .toString());
        }
        return compilation.classes();
    }

    private static Outcome execute(ClassSet classes) {
        ByteArrayOutputStream output = new BoundedOutput();
        ByteArrayOutputStream error = new BoundedOutput();
        Context context = Context.builder()
                .input(InputStream.nullInputStream())
                .output(output)
                .error(error)
                .environment(Map.of())
                .build();
        int status = Runner.run(new LoadedProgram(classes).newRun(context));
        return new Outcome(output.toString(StandardCharsets.UTF_8), error.toString(StandardCharsets.UTF_8), status);
    }

    /** Stops a miscompiled loop that prints before it fills the heap. */
    private static final class BoundedOutput extends ByteArrayOutputStream {
        private static final int MOST_BYTES = 64 << 20;

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (size() > MOST_BYTES) {
                throw new Defect(Defect.Kind.ENDLESS, "the output has no end");
            }
            super.write(bytes, offset, length);
        }
    }
}
