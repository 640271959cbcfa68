package basil.runtime.host;

import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The run's environment variables. The JVM cannot change its own, so changes are kept here. */
public final class Environment {
    private final @Nullable Map<String, String> given;
    private final Map<String, String> added;
    private final Map<String, String> changes = new LinkedHashMap<>();

    private Environment(Context context) {
        this.given = context.givenEnvironment();
        this.added = context.addedVariables();
    }

    public static Environment of(Context context) {
        Environment known = context.findPart(Environment.class);
        return known != null ? known : context.addPart(Environment.class, new Environment(context));
    }

    /** Empty if the variable is not set. */
    public String get(String name) {
        String value = changes.containsKey(name) ? changes.get(name) : added.get(name);
        if (value == null && canSet(name, "")) {
            value = given != null ? given.get(name) : System.getenv(name);
        }
        return value != null ? value : "";
    }

    public static boolean canSet(String name, String value) {
        return !name.isEmpty() && name.indexOf('=') < 0 && name.indexOf(0) < 0 && value.indexOf(0) < 0;
    }

    public void set(String name, String value) {
        if (!canSet(name, value)) {
            String reason = canSet(name, "") ? "its value holds CHR$(0)" : "that is not a valid name";
            throw new BasilError("Cannot set the environment variable " + Values.quote(name) + ": " + reason);
        }
        changes.put(name, value);
    }

    Map<String, String> changes() {
        Map<String, String> all = new LinkedHashMap<>(added);
        all.putAll(changes);
        return all;
    }

    /** Every variable, in the order of their names. */
    public Map<String, String> all() {
        Map<String, String> all = new TreeMap<>(System.getenv());
        applyTo(all);
        return all;
    }

    /** Inherited variables are left in place, which keeps their bytes whatever their encoding. */
    void applyTo(Map<String, String> inherited) {
        if (given != null) {
            inherited.clear();
            inherited.putAll(given);
        }
        inherited.putAll(changes());
        // A Basil program that a page starts is not itself to answer the request.
        inherited.remove("GATEWAY_INTERFACE");
    }
}
