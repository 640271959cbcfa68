package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilObject;
import basil.runtime.value.Headroom;
import basil.runtime.value.MemberTable;
import org.jspecify.annotations.Nullable;

/** The superclass of every compiled file. An instance is one run of it, or one object of a class file. */
public abstract class CompiledProgram extends BasilObject {
    /** The package of all compiled classes. */
    public static final String PACKAGE = "basil.program.";

    public final Context context;

    protected CompiledProgram(Context context) {
        this.context = context;
    }

    /**
     * The first thing to do on catching an {@code OutOfMemoryError}. It is here because compiled code may need memory
     * to reach any other class.
     */
    @Support
    public static void releaseReserve() {
        Headroom.OF_PROCESS.release();
    }

    /** A program has a table only if it uses a function as a value. */
    @Override
    public MemberTable members() {
        throw new IllegalStateException(getClass().getName() + " has no visible members");
    }

    /** Runs the top level. An expression gives its value, and a class file this instance. */
    public @Nullable Object run() {
        throw new IllegalStateException(getClass().getName() + " is not the entry of its program");
    }
}
