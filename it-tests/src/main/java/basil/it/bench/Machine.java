package basil.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The hardware and the JDK, without which the figures mean little. */
final class Machine {
    private Machine() {}

    static String describe() throws IOException {
        String processor = entry("/proc/cpuinfo", "model name").orElse("Unknown processor");
        String memory = entry("/proc/meminfo", "MemTotal")
                .map(text -> Math.round(Long.parseLong(text.replace(" kB", "")) / 1048576.0) + " GB")
                .orElse("unknown memory");
        return "%s, %d cores, %s, %s on %s. %s %s.%n"
                .formatted(
                        processor,
                        Runtime.getRuntime().availableProcessors(),
                        memory,
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        System.getProperty("java.vm.name"),
                        Runtime.version());
    }

    private static Optional<String> entry(String file, String key) throws IOException {
        if (!Files.isReadable(Path.of(file))) {
            return Optional.empty();
        }
        return Files.readAllLines(Path.of(file)).stream()
                .filter(line -> line.startsWith(key))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }
}
