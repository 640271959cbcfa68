package basil.runtime.host;

import java.util.regex.Pattern;

/** The names by which a URL means this machine. */
public final class Loopback {
    private static final Pattern NAMES = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[::1]");

    private Loopback() {}

    /** It goes by the spelling, and looks nothing up. */
    public static boolean isNamedBy(String host) {
        return NAMES.matcher(host).matches();
    }
}
