package basil.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.BasilCompiler;
import basil.codegen.Compilation;
import basil.codegen.Options;
import basil.codegen.load.ClassSet;
import basil.codegen.load.LoadedProgram;
import basil.frontend.bind.Goal;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.catalogue.Catalogue;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.CheckClassAdapter;

/** Compiles with the IR verifier on, and checks every class that comes out with ASM's verifier. */
public final class VerifyingCompiler {
    private static final Catalogue CATALOGUE = Catalogue.load();

    private final BasilCompiler compiler;

    public VerifyingCompiler(SourceReader reader, Options options) {
        this.compiler = new BasilCompiler(CATALOGUE, reader, options.verifying());
    }

    public Compilation compile(Source source, Goal goal) {
        Compilation compilation = compiler.compile(source, goal);
        ClassSet classes = compilation.classes();
        if (classes != null) {
            ClassLoader loader = new LoadedProgram(classes);
            classes.classes().forEach((name, bytes) -> {
                StringWriter faults = new StringWriter();
                CheckClassAdapter.verify(new ClassReader(bytes), loader, false, new PrintWriter(faults));
                assertThat(faults.toString()).as("faults in %s", name).isEmpty();
            });
        }
        return compilation;
    }
}
