package basil.runtime.lib.system;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.host.TextDecoding;
import basil.runtime.lib.text.Editing;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.Files;

/** Variables from a {@code .env} file. */
public final class EnvironmentFile {
    private static final String DEFAULT_NAME = ".env";

    private EnvironmentFile() {}

    /**
     * Sets environment variables from a file of {@code name=value} lines, which is {@code .env} if the path is left out
     * or blank. It gives 1, or 0 with a warning on standard error if the file cannot be read.
     *
     * <p>Blank lines and lines that start with {@code #} or {@code ;} are skipped. Blanks around a name or a value, one
     * pair of quotes around a value, and a leading {@code export} are dropped. Any other line gets a warning.
     *
     * <pre>{@code
     * WRITEFILE ".env", "# garden\nBED = 'north side'\n"
     * IF LOADENV%() THEN PRINTLN ENV$("BED")
     * --- out
     * north side
     * }</pre>
     */
    @Builtin(value = "LOADENV%", core = true)
    public static int load(Context context) {
        return load(context, DEFAULT_NAME);
    }

    @Builtin(value = "LOADENV%", core = true)
    public static int load(Context context, String path) {
        String name = path.isBlank() ? DEFAULT_NAME : path;
        context.flush();
        String[] lines;
        try {
            lines = TextDecoding.withLineFeeds(TextDecoding.decode(Files.readAllBytes(context.resolve(name))))
                    .split("\n", -1);
        } catch (IOException e) {
            return warn(context, "LOADENV% cannot read \"" + name + "\": " + FileFaults.reason(e));
        } catch (BasilError impossiblePath) {
            return warn(context, impossiblePath.getMessage());
        }
        for (int i = 0; i < lines.length; i++) {
            String line = Editing.trim(lines[i]);
            if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith(";") && !assign(context, line)) {
                warn(context, "LOADENV% skips line " + (i + 1) + " of \"" + name + "\": it is not name=value");
            }
        }
        return 1;
    }

    private static boolean assign(Context context, String line) {
        int equals = line.indexOf('=');
        String left = Editing.trim(line.substring(0, Math.max(0, equals)));
        String name = left.replaceFirst("^export\\h+", "");
        String value = unquoted(Editing.trim(line.substring(equals + 1)));
        boolean isValid = Environment.canSet(name, value);
        if (isValid) {
            Environment.of(context).set(name, value);
        }
        return isValid;
    }

    private static String unquoted(String value) {
        boolean isQuoted = value.length() >= 2
                && (value.charAt(0) == '"' || value.charAt(0) == '\'')
                && value.charAt(value.length() - 1) == value.charAt(0);
        return isQuoted ? value.substring(1, value.length() - 1) : value;
    }

    /** Gives the result for a failure. */
    private static int warn(Context context, String message) {
        context.console().printError("warning: " + message + "\n");
        return 0;
    }
}
