package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.TerminalModes;

/** The statements that end a program. Compiled code throws what they give. */
public final class Endings {
    private Endings() {}

    /** A process's status is one byte; a failure must not wrap round to success. */
    @Support
    public static ExitSignal exit(long status) {
        int low = (int) (status & 0xFF);
        return new ExitSignal(low == 0 && status != 0 ? 1 : low);
    }

    @Support
    public static ExitSignal stop(Context context, String place) {
        TerminalModes.restore(context);
        context.console().printError(place + ": stopped by STOP\n");
        return ExitSignal.stopped();
    }

    /** Ends the program quietly, but not the prompt or a program that chained it. */
    @Support
    public static ExitSignal end() {
        return ExitSignal.stopped();
    }
}
