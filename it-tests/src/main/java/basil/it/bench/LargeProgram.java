package basil.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A program of about a given number of lines, in Basil and in Java. It repeats a chapter of functions and top-level
 * code, in which {@code _N} stands for the chapter's number.
 */
final class LargeProgram {
    private final String basilChapter;
    private final String javaChapter;
    private final int chapters;

    LargeProgram(Path templates, int lines) throws IOException {
        basilChapter = Files.readString(templates.resolve("chapter.basil.txt"));
        javaChapter = Files.readString(templates.resolve("chapter.java.txt"));
        long chapterLines = basilChapter.lines().count();
        if (javaChapter.lines().count() != chapterLines) {
            throw new BenchmarkFailure("the two chapters in " + templates + " must have as many lines as each other");
        }
        chapters = (int) (lines / chapterLines);
    }

    String basil() {
        return "grand = 0\nvisits% = 0\n" + repeated(basilChapter) + "PRINTLN INT(grand)\nPRINTLN visits%\n";
    }

    String java() {
        return "import java.util.*;\n" + repeated(javaChapter) + """
                class Large {
                    static double grand;
                    static long visits;
                    public static void main(String[] args) {
                        %s
                        System.out.println((long) Math.floor(grand));
                        System.out.println(visits);
                    }
                }
                """.formatted(repeated("Chapter_N.run(); "));
    }

    private String repeated(String template) {
        StringBuilder text = new StringBuilder();
        for (int chapter = 1; chapter <= chapters; chapter++) {
            text.append(template.replace("_N", String.valueOf(chapter)));
        }
        return text.toString();
    }
}
