package basil.it.bench;

import static basil.it.bench.Table.decimals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Each workload's time against Java's, as SVG. An image cannot know the colour of the page behind it, so this has no
 * background and only middle tones, which show on white and on black. The two marks differ in shape as well.
 */
final class Chart {
    private static final String INK = "#737d87";
    private static final String BASIL = "#238b45";
    private static final String LUA = "#8569e0";

    private static final int WIDTH = 820;
    private static final int LEFT = 190;
    private static final int RIGHT = 680;
    private static final int BASIL_COLUMN = 745;
    private static final int LUA_COLUMN = 808;
    private static final int TOP = 62;
    private static final int ROW_HEIGHT = 19;

    private record Row(String title, double basil, double lua, boolean isMean) {
        static Row of(String title, List<Result> results, boolean isMean) {
            return new Row(
                    title,
                    Result.ratio(results, Result::jar, Cost::seconds),
                    Result.ratio(results, Result::lua, Cost::seconds),
                    isMean);
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final double lowest;
    private final double highest;

    Chart(List<Result> results) {
        Map<Group, List<Result>> groups = Result.byGroup(results);
        groups.forEach((group, members) -> {
            members.stream()
                    .map(result -> Row.of(result.workload().title(), List.of(result), false))
                    .sorted(Comparator.comparingDouble(Row::basil))
                    .forEach(rows::add);
            rows.add(Row.of("Mean of " + group.title(), members, true));
        });
        if (groups.size() > 1) {
            rows.add(Row.of("Mean of all", results, true));
        }
        DoubleSummaryStatistics ratios = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.basil(), row.lua()))
                .summaryStatistics();
        lowest = Math.min(0.5, ratios.getMin()) / 1.2;
        highest = Math.max(2, ratios.getMax()) * 1.2;
    }

    String svg() {
        StringBuilder marks = new StringBuilder();
        int y = TOP + ROW_HEIGHT / 2;
        for (Row row : rows) {
            marks.append(row(row, y));
            y += row.isMean() ? ROW_HEIGHT * 3 / 2 : ROW_HEIGHT;
        }
        int bottom = y - ROW_HEIGHT;
        return String.format(
                        Locale.ROOT,
                        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                                + " font-family='Helvetica, Arial, sans-serif' font-size='13' role='img'>\n",
                        WIDTH,
                        bottom + 28)
                + "<title>The time of Basil and of LuaJIT as a multiple of Java's, for each workload</title>\n"
                + heading() + scale(bottom) + marks + "</svg>\n";
    }

    private static String heading() {
        return bold(text(12, 18, "start", INK, "Time ÷ Java's time"))
                + text(
                        LEFT,
                        18,
                        "start",
                        INK,
                        "Further left is faster. The scale is logarithmic, and means are geometric.")
                + dot(BASIL_COLUMN - 14, TOP - 31)
                + diamond(LUA_COLUMN - 20, TOP - 31)
                + bold(text(BASIL_COLUMN, TOP - 12, "end", BASIL, "Basil")
                        + text(LUA_COLUMN, TOP - 12, "end", LUA, "LuaJIT"));
    }

    /** Lines at 1, 2 and 5 times each power of ten. */
    private String scale(int bottom) {
        StringBuilder scale = new StringBuilder();
        for (int power = (int) Math.floor(Math.log10(lowest)); power <= Math.log10(highest); power++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal tick = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
                if (tick.doubleValue() < lowest || tick.doubleValue() > highest) {
                    continue;
                }
                boolean isJava = power == 0 && digit == 1;
                double x = x(tick.doubleValue());
                String label = tick.toPlainString();
                scale.append(line(x, TOP, x, bottom, isJava ? 1.5 : 1, isJava ? 1 : 0.25))
                        .append(
                                isJava
                                        ? bold(text(x, TOP - 12, "middle", INK, "Java"))
                                        : text(x, TOP - 12, "middle", INK, label))
                        .append(text(x, bottom + 13, "middle", INK, label));
            }
        }
        return scale.toString();
    }

    private String row(Row row, int y) {
        String labels = text(LEFT - 12, y, "end", INK, row.title())
                + text(BASIL_COLUMN, y, "end", BASIL, figure(row.basil()))
                + text(LUA_COLUMN, y, "end", LUA, figure(row.lua()));
        return (row.isMean()
                        ? line(12, y, LUA_COLUMN + 6, y, ROW_HEIGHT, 0.12) + bold(labels)
                        : line(LEFT, y, RIGHT, y, 1, 0.15) + labels)
                + diamond(x(row.lua()), y)
                + dot(x(row.basil()), y);
    }

    private double x(double ratio) {
        return LEFT + (RIGHT - LEFT) * Math.log(ratio / lowest) / Math.log(highest / lowest);
    }

    private static String figure(double ratio) {
        return decimals(ratio, ratio < 10 ? 2 : 1);
    }

    private static String dot(double x, int y) {
        return String.format(Locale.ROOT, "<circle cx='%.1f' cy='%d' r='4.5' fill='%s'/>\n", x, y, BASIL);
    }

    private static String diamond(double x, int y) {
        return String.format(
                Locale.ROOT,
                "<path d='M%.1f %d l5 5 -5 5 -5 -5z' fill='none' stroke='%s' stroke-width='1.6'/>\n",
                x,
                y - 5,
                LUA);
    }

    private static String line(double x1, int y1, double x2, int y2, double width, double opacity) {
        return String.format(
                Locale.ROOT,
                "<path d='M%.1f %d L%.1f %d' stroke='%s' stroke-width='%.1f' opacity='%.2f'/>\n",
                x1,
                y1,
                x2,
                y2,
                INK,
                width,
                opacity);
    }

    /** The y is that of the middle of the letters. */
    private static String text(double x, int y, String anchor, String colour, String words) {
        return String.format(
                Locale.ROOT,
                "<text x='%.1f' y='%d' text-anchor='%s' fill='%s'>%s</text>\n",
                x,
                y + 4,
                anchor,
                colour,
                words);
    }

    private static String bold(String elements) {
        return "<g font-weight='bold'>\n" + elements + "</g>\n";
    }
}
