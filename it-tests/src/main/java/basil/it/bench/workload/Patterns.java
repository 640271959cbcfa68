package basil.it.bench.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public final class Patterns {
    private static final int ROUNDS = 150;
    private static final List<String> HERBS = List.of("mint", "sage", "dill", "thyme", "lovage", "chervil", "sorrel");
    private static final Pattern ENTRY = Pattern.compile("^(\\d+-\\d+-\\d+) ([A-Z]+) (\\S+) (\\d+) (\\d+)");
    private static final Pattern SETTING = Pattern.compile("([a-z]+)=(\\d+)");
    private static final Pattern DATE = Pattern.compile("(\\d+)-(\\d+)-(\\d+)");
    private static final Pattern ADDRESS = Pattern.compile("([a-z]+)@([a-z.]+)");

    private Patterns() {}

    private static String herb(Dice dice) {
        return HERBS.get(dice.roll(7));
    }

    private static String masked(MatchResult found) {
        return found.group(1).charAt(0) + "***@" + found.group(2);
    }

    public static void main(String[] args) {
        Dice dice = new Dice(31);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            String text = "2024-0" + (dice.roll(9) + 1) + "-" + (dice.roll(19) + 10) + " GET /" + herb(dice) + "?pots="
                    + dice.roll(50) + "&row=" + dice.roll(9) + " " + (200 + dice.roll(4) * 100) + " " + dice.roll(9000);
            if (dice.roll(4) == 0) {
                text += " " + herb(dice) + "@example.org";
            }
            lines.add(dice.roll(20) == 0 ? "# " + text : text);
        }

        long bytes = 0;
        long settings = 0;
        long letters = 0;
        String shown = "";
        for (int pass = 0; pass < ROUNDS; pass++) {
            for (String entry : lines) {
                Matcher parts = ENTRY.matcher(entry);
                if (!parts.find()) {
                    continue;
                }
                if (parts.group(4).equals("200")) {
                    bytes += Integer.parseInt(parts.group(5));
                }
                Matcher pair = SETTING.matcher(parts.group(3));
                while (pair.find()) {
                    if (pair.group(1).equals("pots")) {
                        settings += Integer.parseInt(pair.group(2));
                    }
                }
                shown = DATE.matcher(entry).replaceAll("$3/$2/$1");
                shown = ADDRESS.matcher(shown).replaceAll(Patterns::masked);
                letters += shown.length();
            }
        }
        System.out.println(bytes);
        System.out.println(settings);
        System.out.println(letters);
        System.out.println(shown);
    }
}
