package basil.it.random;

import java.util.List;
import java.util.Map;

/** The program that a seed stands for: a main file and, in Basil, the class file that it may use. */
record RandomProgram(Language language, Phrase main, Phrase part, int tinyLimit) {
    static final String LAST_LINE = "the end";

    static RandomProgram of(Grammar grammar, long seed) {
        Temperament dice = new Temperament(seed);
        Unit classUnit = new Unit(false);
        Expander expander = new Expander(grammar, dice, classUnit);
        Setting top = Setting.top(new Unit(true));
        if (grammar.language != Language.BASIL) {
            Phrase whole = Phrase.sequence("REM dialect: " + grammar.language + "\n", expander.expand("program", top));
            return new RandomProgram(grammar.language, whole, Phrase.of(""), dice.between(100, 400));
        }
        Phrase body = expander.repeated("topStatement", dice.between(4, 20), "\n", top);
        Phrase ending = Phrase.sequence(
                expander.names().remainingLabels(top.section()),
                "\n",
                expander.names().forEach("show", top.unit().globals, top),
                Phrase.of("\nPRINTLN \"" + LAST_LINE + "\"").removable(),
                "\nEXIT\n",
                Phrase.lines(top.routine().subroutineTexts));
        Phrase main = file(expander, top, Phrase.lines(List.of(body, ending)), dice.percent(50));
        Phrase part = file(expander, Setting.top(classUnit), Phrase.of(""), true);
        return new RandomProgram(Language.BASIL, main, part.removable(), dice.between(100, 400));
    }

    /** The text of each file by its name. */
    Map<String, String> files() {
        return language == Language.BASIL
                ? Map.of(Build.MAIN_FILE, withoutBlankLines(main), "part.basil", withoutBlankLines(part))
                : Map.of(Build.OTHER_DIALECT_FILE, withoutBlankLines(main));
    }

    private static Phrase file(Expander expander, Setting top, Phrase code, boolean functionsFirst) {
        Phrase functions = Phrase.lines(top.unit().definitions);
        return Phrase.lines(List.of(
                expander.expand("library", top),
                expander.names().forEach("declare", top.unit().globals, top),
                functionsFirst ? functions : code,
                functionsFirst ? code : functions));
    }

    private static String withoutBlankLines(Phrase file) {
        return (file + "\n").replaceAll("(?m)^ *\n", "");
    }
}
