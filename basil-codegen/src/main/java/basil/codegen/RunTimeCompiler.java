package basil.codegen;

import basil.codegen.load.LoadedProgram;
import basil.frontend.bind.Goal;
import basil.frontend.source.Problem;
import basil.frontend.source.Severity;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.host.SourceEncoding;
import basil.runtime.program.CompiledProgram;
import basil.runtime.program.CompilerService;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compiles for {@code EVAL}, {@code EXEC} and {@code CLASS} with a computed name. One instance serves one run. */
public final class RunTimeCompiler implements CompilerService {
    /** Recent texts stay compiled, so that one in a loop compiles once. */
    private static final int MOST_KEPT = 256;

    private final Catalogue catalogue = Catalogue.load();
    private final Map<List<Object>, LoadedProgram> recent = new LinkedHashMap<>(16, 0.75f, true);

    @Override
    public CompiledProgram expression(Context context, String text, String callerFolder) {
        return start(context, new Source(callerFolder + "<eval>", text), Goal.EXPRESSION, "EVAL");
    }

    @Override
    public CompiledProgram program(Context context, String text, String callerFolder) {
        return start(context, new Source(callerFolder + "<exec>", text), Goal.PROGRAM, "EXEC");
    }

    @Override
    public CompiledProgram classFile(Context context, String name, String callerFolder) {
        try {
            return start(context, readerFor(context).readClass(name, callerFolder), Goal.CLASS, "CLASS");
        } catch (IOException fault) {
            throw new BasilError("Cannot read the class file " + name + ": " + FileFaults.reason(fault));
        }
    }

    @Override
    public CompiledProgram chained(Context context, String name, String text, String dialect) {
        return start(context, new Source(name, text), Goal.CHAINED, "CHAIN", dialect);
    }

    private CompiledProgram start(Context context, Source source, Goal goal, String statement) {
        return start(context, source, goal, statement, Catalogue.BASIL);
    }

    private CompiledProgram start(Context context, Source source, Goal goal, String statement, String dialect) {
        List<Object> key = List.of(goal, dialect, source.name(), source.text());
        LoadedProgram loaded = recent.get(key);
        if (loaded == null) {
            Compilation compilation = new BasilCompiler(
                            catalogue,
                            readerFor(context),
                            Options.DEFAULT
                                    .inDialect(dialect)
                                    .cancellable(context.cancellation().isExpected()))
                    .compile(source, goal);
            if (compilation.classes() == null) {
                throw new BasilError(statement + " cannot compile " + describeErrors(compilation));
            }
            loaded = new LoadedProgram(compilation.classes());
            recent.put(key, loaded);
            if (recent.size() > MOST_KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return loaded.newRun(context);
    }

    /** The program may have just written the file that is to be read. */
    private static SourceReader readerFor(Context context) {
        SourceReader files = SourceReader.in(context.resolve(""), SourceEncoding.of(context));
        return name -> {
            context.flush();
            return files.read(name);
        };
    }

    private static String describeErrors(Compilation compilation) {
        return compilation.diagnostics().stream()
                .filter(diagnostic ->
                        diagnostic.severity() == Severity.ERROR || diagnostic.problem() == Problem.DEPS_IGNORED)
                .map(diagnostic -> diagnostic.span() + ": " + diagnostic.fullMessage())
                .collect(Collectors.joining("\n"));
    }
}
