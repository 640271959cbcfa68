package basil.it.bench;

import static basil.it.bench.Table.decimals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** {@code basil build} against {@code javac}, on one program in both languages and at two sizes. */
record CompileReport(Checkout checkout, int runs) {
    String measure() throws IOException, InterruptedException {
        Table table = new Table("Lines", "`basil build`", "`javac`", "Basil ÷ `javac`");
        double small = race(10_000, table);
        double large = race(100_000, table);
        return "Seconds to compile, median of " + runs + ":\n\n" + table + "\nTen times the lines take Basil "
                + decimals(large / small, 1) + " times as long.\n";
    }

    /** Adds a row, and gives Basil's seconds. */
    private double race(int lines, Table table) throws IOException, InterruptedException {
        System.err.println("bench: compile " + lines + " lines");
        String name = "large-" + lines;
        LargeProgram program = new LargeProgram(checkout.benchmarks().resolve("compile"), lines);
        Command javac = checkout.javac("-d", name, checkout.write(name + ".java", program.java()));
        List<Double> basilTimes = new ArrayList<>();
        List<Double> javacTimes = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            // New content, so that no cache can answer.
            Path source = checkout.write(name + ".basil", program.basil() + "' " + UUID.randomUUID() + "\n");
            basilTimes.add(checkout.basil("build", "-o", name + ".jar", source).run());
            javacTimes.add(javac.run());
        }
        checkAlike(checkout.java("-jar", name + ".jar"), checkout.java("-cp", name, "Large"));
        double basil = Averages.median(basilTimes);
        double java = Averages.median(javacTimes);
        table.add(String.valueOf(lines), decimals(basil, 2), decimals(java, 2), decimals(basil / java, 2));
        return basil;
    }

    private void checkAlike(Command basil, Command java) throws IOException, InterruptedException {
        Path expected = checkout.scratch().resolve("expected.txt");
        java.run();
        Files.move(java.output(), expected, StandardCopyOption.REPLACE_EXISTING);
        basil.run();
        basil.checkOutput(expected);
    }
}
