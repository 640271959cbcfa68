package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import org.jspecify.annotations.Nullable;

/** What {@code OPTION} sets for one run. */
public final class Settings {
    private int base;
    private String matching = "SIMPLE";
    private @Nullable String command;

    private Settings() {}

    public static Settings of(Context context) {
        Settings known = context.findPart(Settings.class);
        return known != null ? known : context.addPart(Settings.class, new Settings());
    }

    @Support
    public static void setBase(Context context, long base) {
        if ((int) base != base) {
            throw new BasilError("OPTION BASE " + base + " is out of range");
        }
        of(context).base = (int) base;
    }

    /** One of {@code SIMPLE}, {@code PCRE} and {@code CASELESS}. */
    @Support
    public static void setMatching(Context context, String matching) {
        of(context).matching = matching;
    }

    @Support
    public static void setCommand(Context context, String command) {
        of(context).command = command;
    }

    public int base() {
        return base;
    }

    String matching() {
        return matching;
    }

    public @Nullable String command() {
        return command;
    }
}
