package basil.runtime.program;

import basil.runtime.host.Context;

/** The compiler, as a running program reaches it. A jar carries it only if its program can need it. */
public interface CompilerService {
    /** Each method gives a new run, and raises a Basil error if its text does not compile. */
    CompiledProgram expression(Context context, String text, String callerFolder);

    CompiledProgram program(Context context, String text, String callerFolder);

    /** A whole program in some dialect, which messages call {@code name}. */
    CompiledProgram chained(Context context, String name, String text, String dialect);

    CompiledProgram classFile(Context context, String name, String callerFolder);
}
