package basil.runtime.lib.system;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.FileFaults;
import basil.runtime.host.TextDecoding;
import basil.runtime.host.TextEncoding;
import basil.runtime.lib.text.Editing;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Variables from a {@code .env} file. */
public final class EnvironmentFile {
    private static final String DEFAULT_NAME = ".env";

    /** The closing quote is the first that only a comment follows, unless a backslash has it stand for itself. */
    private static final Pattern QUOTED =
            Pattern.compile("(?s)([\"'])(.*?)(?:\\1|(?<!\\\\)\\1\\h*+#.*|\\1\\h++#[^\"']*+)");

    private static final Pattern COMMENT = Pattern.compile("\\h#");

    private EnvironmentFile() {}

    /**
     * Sets environment variables from a file of {@code name=value} lines, which is {@code .env} if the path is left out
     * or blank. It gives 1, or 0 with a warning on standard error if the file cannot be read. An {@code encoding$} is
     * named as for {@code READFILE$}.
     *
     * <p>Blank lines and lines that start with {@code #} or {@code ;} are skipped. Blanks around a name or a value, one
     * pair of quotes around a value, and a leading {@code export} are dropped. So is a comment after a value, which starts
     * with a {@code #} that follows a blank or the closing quote. Any other line gets a warning.
     *
     * <pre>{@code
     * WRITEFILE ".env", "# garden\nBED = 'north # 2' # shady\nTINT=#0a0 # green\n"
     * IF LOADENV%() THEN PRINTLN ENV$("BED") + ", " + ENV$("TINT")
     * --- out
     * north # 2, #0a0
     * }</pre>
     */
    @Builtin(value = "LOADENV%", core = true)
    public static int load(Context context) {
        return load(context, DEFAULT_NAME);
    }

    @Builtin(value = "LOADENV%", core = true)
    public static int load(Context context, String path) {
        return loadAs(context, path, null);
    }

    @Builtin(value = "LOADENV%", core = true)
    public static int load(Context context, String path, String encoding) {
        TextEncoding named = TextEncoding.named(encoding);
        if (named == null) {
            throw new BasilError("LOADENV% cannot read \"" + path + "\": " + TextEncoding.unknown(encoding));
        }
        return loadAs(context, path, named);
    }

    private static int loadAs(Context context, String path, @Nullable TextEncoding encoding) {
        String name = path.isBlank() ? DEFAULT_NAME : path;
        context.flush();
        String[] lines;
        try {
            lines = TextDecoding.withLineFeeds(TextDecoding.decode(Files.readAllBytes(context.resolve(name)), encoding))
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
        String value = valueOf(line.substring(equals + 1));
        boolean isValid = Environment.canSet(name, value);
        if (isValid) {
            Environment.of(context).set(name, value);
        }
        return isValid;
    }

    private static String valueOf(String written) {
        Matcher quoted = QUOTED.matcher(Editing.trim(written));
        if (quoted.matches()) {
            return quoted.group(2);
        }
        Matcher comment = COMMENT.matcher(written);
        return Editing.trim(comment.find() ? written.substring(0, comment.start()) : written);
    }

    /** Gives the result for a failure. */
    private static int warn(Context context, String message) {
        context.console().printError("warning: " + message + "\n");
        return 0;
    }
}
