package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** {@code EVAL}, {@code EXEC}, and {@code CLASS} with a computed name. */
public final class DynamicCode {
    private DynamicCode() {}

    @Support
    public static @Nullable Object eval(Context context, String text, String callerFolder) {
        return compiler(context).expression(context, text, callerFolder).run();
    }

    @Support
    public static void exec(Context context, String text, String callerFolder) {
        compiler(context).program(context, text, callerFolder).run();
    }

    @Support
    public static BasilObject instantiate(Context context, String name, String callerFolder) {
        CompiledProgram instance = compiler(context).classFile(context, name, callerFolder);
        instance.run();
        return instance;
    }

    public static CompilerService compiler(Context context) {
        return context.part(
                CompilerService.class,
                () -> ServiceLoader.load(CompilerService.class, DynamicCode.class.getClassLoader())
                        .findFirst()
                        .orElseThrow(() -> new BasilError("This program was packed without the compiler")));
    }
}
