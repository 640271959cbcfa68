package basil.it.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** The million lines that the reading workload goes through. */
final class LogFile {
    private static final List<String> LEVELS = List.of("DEBUG", "INFO", "INFO", "INFO", "WARN", "ERROR");
    private static final List<String> EVENTS =
            List.of("opened", "watered for the second time today", "closed by the timer", "reports dry soil");

    private LogFile() {}

    static void writeIn(Path folder) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(folder.resolve("million-lines.log"))) {
            for (int line = 1; line <= 1_000_000; line++) {
                out.write(LEVELS.get(random.nextInt(LEVELS.size())) + " " + line + " greenhouse " + random.nextInt(500)
                        + " " + EVENTS.get(random.nextInt(EVENTS.size())) + "\n");
            }
        }
    }
}
