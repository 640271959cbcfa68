package basil.it.random;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The program that a seed stands for: a main file and, in Basil, the class files that it may use. */
record RandomProgram(Language language, Phrase main, Map<String, Phrase> classes, int tinyLimit) {
    static final String LAST_LINE = "the end";

    static RandomProgram of(Grammar grammar, long seed) {
        Temperament dice = new Temperament(seed);
        Unit classUnit = new Unit(false);
        Expander expander = new Expander(grammar, dice, classUnit);
        Setting top = Setting.top(new Unit(true));
        if (grammar.language != Language.BASIL) {
            Phrase whole = Phrase.sequence("REM dialect: " + grammar.language + "\n", expander.expand("program", top));
            return new RandomProgram(grammar.language, whole, Map.of(), dice.between(100, 400));
        }
        dice.chooseThemes();
        // A scene is as long as several other statements.
        int statements = dice.themes().isEmpty() ? dice.between(4, 20) : dice.between(5, 12);
        Phrase body = expander.repeated("topStatement", statements, "\n", top);
        Phrase ending = Phrase.sequence(
                expander.names().remainingLabels(top.section()),
                "\n",
                expander.names().forEach("show", top.unit().globals, top),
                Phrase.of("\nPRINTLN \"" + LAST_LINE + "\"").removable(),
                "\nEXIT\n",
                Phrase.lines(top.routine().subroutineTexts));
        Phrase main = file(expander, top, dice.themes(), Phrase.lines(List.of(body, ending)), dice.percent(50));
        Map<String, Phrase> classes = new TreeMap<>();
        classes.put(
                "part",
                file(expander, Setting.top(classUnit), List.of(), Phrase.of(""), true)
                        .removable());
        for (Theme theme : dice.themes()) {
            for (String name : theme.classes()) {
                classes.computeIfAbsent(name, unused -> expander.expand("file." + name, top));
            }
        }
        return new RandomProgram(Language.BASIL, main, classes, dice.between(100, 400));
    }

    /** The text of each file by its name. */
    Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        files.put(language == Language.BASIL ? Build.MAIN_FILE : Build.OTHER_DIALECT_FILE, withoutBlankLines(main));
        classes.forEach((name, text) -> files.put(name + ".basil", withoutBlankLines(text)));
        return files;
    }

    private static Phrase file(
            Expander expander, Setting top, List<Theme> themes, Phrase code, boolean functionsFirst) {
        Phrase functions = Phrase.lines(top.unit().definitions);
        return Phrase.lines(List.of(
                expander.expand("library", top),
                Phrase.lines(themes.stream()
                        .map(theme -> expander.expand("library." + theme, top))
                        .toList()),
                expander.names().forEach("declare", top.unit().globals, top),
                functionsFirst ? functions : code,
                functionsFirst ? code : functions));
    }

    private static String withoutBlankLines(Phrase file) {
        return (file + "\n").replaceAll("(?m)^ *\n", "");
    }
}
