package basil.it.harness;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What some tests need besides a JDK, Maven and the programs of POSIX, with the Debian package that has it. */
public enum Prerequisite {
    BASH("bash", "bash"),
    FONTS("a font", "fonts-dejavu-core"),
    GNU_ENV("env --default-signal", "coreutils"),
    JAVA_WINDOWS("a JDK that can open windows", "openjdk-17-jre"),
    LIGHTTPD("lighttpd", "lighttpd"),
    MARIADB("mariadbd", "mariadb-server-core"),
    /** The script that sets up a server needs this. */
    MARIADB_TOOLS("my_print_defaults", "mariadb-client-core"),
    POSTGRES("postgres", "postgresql"),
    SCRIPT("script", "bsdutils"),
    TMUX("tmux", "tmux"),
    XDOTOOL("xdotool", "xdotool"),
    XVFB("Xvfb", "xvfb");

    private final String title;
    private final String debianPackage;

    Prerequisite(String title, String debianPackage) {
        this.title = title;
        this.debianPackage = debianPackage;
    }

    /** Where the program of this name is. Servers lie in folders that are not on every user's path. */
    public Optional<Path> location() {
        List<String> folders = new ArrayList<>(List.of(System.getenv("PATH").split(File.pathSeparator)));
        folders.add("/usr/sbin");
        for (File version : Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0])) {
            folders.add(version + "/bin");
        }
        return folders.stream()
                .map(folder -> Path.of(folder, title))
                .filter(Files::isExecutable)
                .findFirst();
    }

    boolean isPresent() {
        return switch (this) {
            case FONTS -> canMeasureText();
            case GNU_ENV -> succeeds("env", "--default-signal=INT", "true");
            case JAVA_WINDOWS -> Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"));
            default -> location().isPresent();
        };
    }

    String debianPackage() {
        return debianPackage;
    }

    String complaint() {
        return title + " is missing; install the package " + debianPackage;
    }

    private static boolean canMeasureText() {
        try {
            return new Font(Font.MONOSPACED, Font.PLAIN, 12)
                            .getStringBounds("x", new FontRenderContext(null, false, false))
                            .getWidth()
                    > 0;
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            return false;
        }
    }

    private static boolean succeeds(String... command) {
        try {
            return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
