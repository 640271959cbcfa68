package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.LastFailure;
import java.util.HashSet;
import java.util.Set;

/** Tells the user of a failure that the program has not asked about. */
public final class DroppedResults {
    private static final int MOST_REMEMBERED = 1000;

    /** A failure that a loop repeats is told once. */
    private final Set<String> told = new HashSet<>();

    private DroppedResults() {}

    /** Follows a call of a {@link basil.runtime.catalogue.Fallible} built-in that stands as a statement. */
    @Support
    public static void warnIfFailed(Context context, String builtin) {
        String reason = LastFailure.reason(context);
        if (!reason.isEmpty()) {
            String warning = ErrorReport.warning(context, builtin + " failed: " + reason + " [dropped-failure]");
            if (context.part(DroppedResults.class, DroppedResults::new).isNew(warning)) {
                context.console().printError(warning);
            }
        }
    }

    private synchronized boolean isNew(String warning) {
        return told.size() < MOST_REMEMBERED ? told.add(warning) : !told.contains(warning);
    }
}
