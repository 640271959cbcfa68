package basil.it.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import basil.cli.command.Surroundings;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.load.LoadedProgram;
import basil.frontend.bind.Goal;
import basil.frontend.source.DiagnosticFormatter;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.host.Context;
import basil.runtime.program.CompilerService;
import basil.runtime.program.LargeStack;
import basil.runtime.program.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The ways to run a program. All must give the same outcome. */
public enum Way {
    IN_MEMORY(true, Options.DEFAULT.methodLimit()),
    UNOPTIMIZED(false, Options.DEFAULT.methodLimit()),
    /** With methods so small that nearly every function is split. */
    SPLIT(true, 200),
    /** With {@code java -jar}, after the sources have been deleted. */
    JAR(true, Options.DEFAULT.methodLimit());

    private static final long STACK_BYTES = 256L << 20;

    private final boolean optimizes;
    private final int methodLimit;

    Way(boolean optimizes, int methodLimit) {
        this.optimizes = optimizes;
        this.methodLimit = methodLimit;
    }

    /** Each case in each of the ways, as the arguments of a parameterized test. The quick run takes only one way. */
    public static Stream<Arguments> combine(List<ProgramCase> cases, Way... ways) {
        return cases.stream()
                .flatMap(each -> Stream.of(ways)
                        .filter(way -> !Checkout.IS_QUICK_RUN || way == IN_MEMORY)
                        .map(way -> Arguments.of(each, way)));
    }

    /** Runs a case in an empty folder and asserts its outcome. */
    public void check(ProgramCase program, Path folder) throws Exception {
        assertEquals(program.expected().toString(), outcomeOf(program, folder).toString(), program + " " + this);
    }

    public Outcome outcomeOf(ProgramCase program, Path folder) throws Exception {
        FutureTask<Outcome> task = new FutureTask<>(() -> run(program, folder));
        Thread thread = new Thread(null, task, program.title(), STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return task.get();
    }

    private Outcome run(ProgramCase program, Path folder) throws IOException, InterruptedException {
        Workbench bench = program.setUpIn(folder);
        SourceReader reader = SourceReader.in(folder);
        Source source = reader.read(program.program());
        // The command keeps its classes to itself, but the same source and options give the same bytes.
        Compilation verified =
                new VerifyingCompiler(reader, new Options(optimizes, methodLimit)).compile(source, Goal.PROGRAM);
        return switch (this) {
            case IN_MEMORY -> bench.basil(line(program, "run"));
            case UNOPTIMIZED -> bench.basil(line(program, "run", "--no-optimize"));
            case SPLIT -> bench.capture(surroundings -> load(source, verified, program.arguments(), surroundings));
            case JAR -> buildAndRun(program, bench);
        };
    }

    private static List<String> line(ProgramCase program, String... command) {
        List<String> line = new ArrayList<>(List.of(command));
        line.add(program.program());
        line.addAll(program.arguments());
        return line;
    }

    private static int load(Source source, Compilation compilation, List<String> arguments, Surroundings surroundings) {
        Context context = Context.builder()
                .input(surroundings.input())
                .output(surroundings.output())
                .error(surroundings.error())
                .environment(surroundings.environment())
                .workingFolder(surroundings.folder().toString())
                .arguments(arguments)
                .build();
        context.console().printError(new DiagnosticFormatter(false).format(compilation.errorsAndWarnings()));
        if (compilation.classes() == null) {
            context.console()
                    .printError(
                            compilation.dialect().isGuess()
                                    ? compilation.dialect().note(source)
                                    : "");
            return Runner.close(context, 1);
        }
        context.addPart(CompilerService.class, new VerifyingService(SourceReader.in(surroundings.folder())));
        return new LargeStack(LargeStack.FOR_PROGRAMS) {
            @Override
            protected int work() {
                return Runner.run(new LoadedProgram(compilation.classes()).newRun(context));
            }
        }.await();
    }

    private static Outcome buildAndRun(ProgramCase program, Workbench bench) throws IOException, InterruptedException {
        Outcome build = bench.basil("build", program.program(), "-o", "app.jar");
        if (build.status() != 0) {
            return build;
        }
        for (Path source : Stream.of(".basil", ".bas")
                .flatMap(suffix -> Checkout.files(bench.path(""), suffix).stream())
                .toList()) {
            Files.delete(source);
        }
        Outcome run = bench.jar("app.jar", program.arguments());
        return new Outcome(build.output() + run.output(), build.error() + run.error(), run.status());
    }
}
