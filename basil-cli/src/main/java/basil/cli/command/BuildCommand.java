package basil.cli.command;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.jar.JarPacker;
import basil.codegen.load.ClassPath;
import basil.frontend.bind.Goal;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Severity;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.host.AtomicFile;
import basil.runtime.host.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code basil build}. */
@Command(name = "build", description = "Pack a program into a jar for java -jar.")
final class BuildCommand extends SourceCommand {
    @Mixin
    private CompileOptions compile = new CompileOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "JAR",
            description = "The jar to write. The default is FILE's name with .jar.")
    private @Nullable String output;

    @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
    private String file = "";

    @Mixin
    private ClassPathOption classPath = new ClassPathOption();

    @Override
    public int execute(Workspace given) {
        Workspace workspace = classPath.install(given);
        String jar = output != null ? output : defaultJar();
        String folder = Source.folderOf(file);
        List<String> read = new ArrayList<>(List.of(file));
        SourceReader reader = name -> {
            Source other = workspace.reader().read(name);
            read.add(name);
            return other.relativeTo(folder);
        };
        Source source = workspace.read(file).relativeTo(folder);
        Catalogue catalogue = Catalogue.load();
        Compilation compilation = new BasilCompiler(catalogue, reader, compile.options(), workspace.libraries())
                .compile(source, Goal.PROGRAM);
        List<Diagnostic> diagnostics = compilation.diagnostics().stream()
                .map(each -> each.problem() == Problem.MISSING_CLASS ? each.asError() : each)
                .filter(each -> each.severity().compareTo(Severity.WARNING) <= 0)
                .toList();
        workspace.report(diagnostics);
        if (compilation.classes() == null || diagnostics.stream().anyMatch(each -> each.severity() == Severity.ERROR)) {
            workspace.noteGuess(source, compilation.dialect());
            return CommandFailure.FAILED;
        }
        try {
            Path target = workspace.context().resolve(jar);
            List<Path> libraries = compilation.loader() instanceof ClassPath user ? user.entries() : List.of();
            libraries.forEach(library -> read.add(library.toString()));
            refuseToOverwrite(read, target, workspace);
            AtomicFile.writeBuilt(
                    target,
                    JarPacker.pack(
                            compilation.classes(),
                            catalogue,
                            libraries,
                            workspace.libraries(),
                            workspace.surroundings().sourceEncoding()));
        } catch (IOException fault) {
            throw new CommandFailure(CommandFailure.FAILED, "cannot write " + jar + ": " + FileFaults.reason(fault));
        }
        return 0;
    }

    private String defaultJar() {
        if (file.equals(Workspace.STANDARD_INPUT)) {
            throw new CommandFailure(CommandFailure.WRONG_COMMAND_LINE, "a program from standard input needs -o JAR");
        }
        String name = file.substring(Source.folderOf(file).length());
        return (name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name) + ".jar";
    }

    private static void refuseToOverwrite(List<String> sources, Path target, Workspace workspace) throws IOException {
        for (String source : sources) {
            Path path = workspace.context().resolve(source);
            if (Files.exists(target) && Files.exists(path) && Files.isSameFile(path, target)) {
                throw new CommandFailure(
                        CommandFailure.WRONG_COMMAND_LINE, "the jar would overwrite the source " + source);
            }
        }
    }
}
