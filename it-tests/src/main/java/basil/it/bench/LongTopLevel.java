package basil.it.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A hot loop in the middle of 5,000 lines that run once. The loop reads their variables, and they read its result. */
final class LongTopLevel {
    /** Lua allows a chunk 200 locals. */
    private static final int VARIABLES = 100;

    private static final int LINES_EACH_SIDE = 2450;

    /** Keeps every Java method far below the size at which HotSpot stops compiling. */
    private static final int LINES_PER_METHOD = 50;

    private final List<Line> before = new ArrayList<>();
    private final List<Line> after = new ArrayList<>();

    /** An assignment that reads the same in all three languages, under a condition unless that is empty. */
    private record Line(String condition, String assignment) {
        String basil() {
            return condition.isEmpty() ? assignment : "IF " + condition + " THEN " + assignment;
        }

        String java() {
            return condition.isEmpty() ? assignment + ";" : "if (" + condition + ") " + assignment + ";";
        }

        String lua() {
            return condition.isEmpty() ? assignment : "if " + condition + " then " + assignment + " end";
        }
    }

    LongTopLevel() {
        Random random = new Random(1);
        for (int i = 0; i < VARIABLES; i++) {
            before.add(new Line("", "v" + i + " = " + random.nextInt(100) + ".5"));
        }
        for (int i = 0; i < LINES_EACH_SIDE; i++) {
            before.add(line(random));
            after.add(line(random));
        }
    }

    String basil() {
        return text(before, Line::basil) + """
                FOR row = 1 TO 14000
                  FOR column = 1 TO 14000
                    IF (row + column) MOD 3 = 0 THEN total = total + v1 * column ELSE total = total - v2
                  NEXT column
                NEXT row
                v0 = total / 1000000000
                """ + text(after, Line::basil) + """
                PRINTLN INT(total / 1000)
                PRINTLN INT(1000 * (%s))
                """.formatted(variables(" + "));
    }

    String lua() {
        return "local " + variables(", ") + "\n" + text(before, Line::lua) + """
                local total = 0
                for row = 1, 14000 do
                  for column = 1, 14000 do
                    if (row + column) % 3 == 0 then total = total + v1 * column else total = total - v2 end
                  end
                end
                v0 = total / 1000000000
                """ + text(after, Line::lua)
                + """
                print(math.floor(total / 1000))
                print(math.floor(1000 * (%s)))
                """.formatted(variables(" + "));
    }

    String java() {
        StringBuilder methods = new StringBuilder();
        String callsBefore = cutIntoMethods("before", before, methods);
        String callsAfter = cutIntoMethods("after", after, methods);
        return """
                public class LongTopLevel {
                    static double %s;

                    static double hotLoop() {
                        double total = 0;
                        for (int row = 1; row <= 14000; row++) {
                            for (int column = 1; column <= 14000; column++) {
                                if ((row + column) %% 3 == 0) total += v1 * column; else total -= v2;
                            }
                        }
                        return total;
                    }

                    public static void main(String[] args) {
                        %s
                        double total = hotLoop();
                        v0 = total / 1000000000;
                        %s
                        System.out.println((long) Math.floor(total / 1000));
                        System.out.println((long) Math.floor(1000 * (%s)));
                    }

                %s}
                """.formatted(variables(", "), callsBefore, callsAfter, variables(" + "), methods);
    }

    /** Each line takes a mean, so that no variable grows without bound. */
    private static Line line(Random random) {
        String condition = random.nextInt(4) == 0 ? variable(random) + " > " + variable(random) : "";
        return new Line(
                condition,
                "%s = (%s + 2 * %s + %d) / 4"
                        .formatted(variable(random), variable(random), variable(random), random.nextInt(100)));
    }

    private static String variable(Random random) {
        return "v" + random.nextInt(VARIABLES);
    }

    private static String variables(String separator) {
        return IntStream.range(0, VARIABLES).mapToObj(i -> "v" + i).collect(Collectors.joining(separator));
    }

    private static String text(List<Line> lines, Function<Line, String> language) {
        return lines.stream().map(language).collect(Collectors.joining("\n", "", "\n"));
    }

    /** Adds the methods, and gives the calls to them. */
    private static String cutIntoMethods(String prefix, List<Line> lines, StringBuilder methods) {
        StringBuilder calls = new StringBuilder();
        for (int from = 0; from < lines.size(); from += LINES_PER_METHOD) {
            List<Line> part = lines.subList(from, Math.min(lines.size(), from + LINES_PER_METHOD));
            methods.append("static void " + prefix + from + "() {\n" + text(part, Line::java) + "}\n");
            calls.append(prefix + from + "(); ");
        }
        return calls.toString();
    }
}
