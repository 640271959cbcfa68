package basil.it.harness;

import basil.codegen.Options;
import basil.codegen.RunTimeCompiler;
import basil.frontend.bind.Goal;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.host.Context;
import basil.runtime.program.CompiledProgram;
import basil.runtime.program.CompilerService;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The real run-time compiler, with each text that it accepts compiled once more to verify its classes. */
final class VerifyingService implements CompilerService {
    private final CompilerService real = new RunTimeCompiler();
    private final SourceReader reader;
    private final VerifyingCompiler verifier;

    VerifyingService(SourceReader reader) {
        this.reader = reader;
        this.verifier = new VerifyingCompiler(reader, Options.DEFAULT);
    }

    @Override
    public CompiledProgram expression(Context context, String text, String callerFolder) {
        CompiledProgram run = real.expression(context, text, callerFolder);
        verifier.compile(new Source(callerFolder + "<eval>", text), Goal.EXPRESSION);
        return run;
    }

    @Override
    public CompiledProgram program(Context context, String text, String callerFolder) {
        CompiledProgram run = real.program(context, text, callerFolder);
        verifier.compile(new Source(callerFolder + "<exec>", text), Goal.PROGRAM);
        return run;
    }

    @Override
    public CompiledProgram chained(Context context, String name, String text, String dialect) {
        CompiledProgram run = real.chained(context, name, text, dialect);
        new VerifyingCompiler(reader, Options.DEFAULT.inDialect(dialect)).compile(new Source(name, text), Goal.CHAINED);
        return run;
    }

    @Override
    public CompiledProgram classFile(Context context, String name, String callerFolder) {
        CompiledProgram run = real.classFile(context, name, callerFolder);
        try {
            verifier.compile(reader.readClass(name, callerFolder), Goal.CLASS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return run;
    }
}
