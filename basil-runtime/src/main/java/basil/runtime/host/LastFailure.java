package basil.runtime.host;

/** Why the latest built-in that reports failure by its result has failed. */
public final class LastFailure {
    private String reason = "";

    private LastFailure() {}

    /** {@code reason} is empty if the call has worked. */
    public static void note(Context context, String reason) {
        LastFailure known = context.findPart(LastFailure.class);
        if (known != null || !reason.isEmpty()) {
            (known != null ? known : context.addPart(LastFailure.class, new LastFailure())).reason = reason;
        }
    }

    /** Empty if it has worked. */
    public static String reason(Context context) {
        LastFailure known = context.findPart(LastFailure.class);
        return known == null ? "" : known.reason;
    }
}
