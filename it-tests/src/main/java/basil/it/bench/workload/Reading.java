package basil.it.bench.workload;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

public final class Reading {
    private Reading() {}

    public static void main(String[] args) throws IOException {
        for (String level : List.of("DEBUG", "INFO", "WARN", "ERROR")) {
            int matches = 0;
            long characters = 0;
            try (BufferedReader reader = Files.newBufferedReader(Path.of("million-lines.log"))) {
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    if (line.startsWith(level)) {
                        matches++;
                        characters += line.length();
                    }
                }
            }
            System.out.println(matches);
            System.out.println(characters);
        }
    }
}
