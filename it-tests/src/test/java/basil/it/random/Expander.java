package basil.it.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a rule into text. A hole in a template is {@code <name:argument:argument>}, where the name is a rule's or one
 * that {@link #fill} knows. {@code <name=x>} also remembers the text, and {@code <=x>} repeats it. A rule
 * that is named as {@code <+name>} or {@code <steps:name>} can repeat what its user has remembered so far.
 *
 * <p>A rule that has productions tagged {@code leaf} uses up one level of room, and keeps to those when none is left.
 */
final class Expander {
    private static final Pattern HOLE = Pattern.compile("<(?:=(\\w+)|(\\+?[a-z][\\w.]*)(?::([^>=]*))?(?:=(\\w+))?)>");

    /** Where a template remembers the counter that its counted holes may read. */
    private static final String COUNTER = "counter";

    private final Grammar grammar;
    private final Temperament dice;
    private final Names names;
    private final Calls calls;

    Expander(Grammar grammar, Temperament dice, Unit classUnit) {
        this.grammar = grammar;
        this.dice = dice;
        this.names = new Names(this, dice);
        this.calls = new Calls(this, dice, names, classUnit);
    }

    Names names() {
        return names;
    }

    Phrase expand(String rule, Setting setting) {
        return expand(rule, setting, new HashMap<>());
    }

    /** Expands the rule {@code action.KIND}, in which {@code <=v>} is the variable. */
    Phrase expandFor(String action, Variable variable, Setting setting) {
        return expand(action + "." + variable.kind(), setting, new HashMap<>(Map.of("v", Phrase.of(variable.name()))));
    }

    Phrase repeated(String rule, int count, String separator, Setting setting) {
        List<Phrase> phrases = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            phrases.add(expand(rule, setting));
        }
        return Phrase.joined(phrases, separator);
    }

    private Phrase expand(String rule, Setting outer, Map<String, Phrase> remembered) {
        Setting setting = outer;
        if (rule.equals("statement")) {
            setting = outer.withRoom(dice.between(0, 2));
            setting.section().cost += setting.passes();
        }
        List<Production> offered = offered(rule, setting);
        List<Production> leaves =
                offered.stream().filter(each -> each.tags().contains("leaf")).toList();
        Production production = dice.choose(leaves.isEmpty() || setting.room() > 0 ? offered : leaves);
        if (!leaves.isEmpty()) {
            setting = setting.withRoom(setting.room() - 1);
        } else if (production.tags().contains("nests") || production.tags().contains("loops")) {
            setting = setting.nested();
        }
        return Phrase.derived(rule, grammar.simplest(rule), parts(production.template(), setting, remembered));
    }

    private List<Production> offered(String rule, Setting setting) {
        return grammar.productions(rule).stream()
                .filter(each -> each.tags().stream().allMatch(tag -> dice.scales(tag) || setting.allows(tag)))
                .toList();
    }

    private List<Phrase> parts(String template, Setting setting, Map<String, Phrase> remembered) {
        List<Phrase> parts = new ArrayList<>();
        Matcher hole = HOLE.matcher(template);
        int from = 0;
        while (hole.find()) {
            parts.add(Phrase.of(template.substring(from, hole.start())));
            Phrase filling = hole.group(1) != null
                    ? remembered.get(hole.group(1))
                    : fill(hole.group(2), hole.group(3), setting, remembered);
            if (hole.group(4) != null) {
                remembered.put(hole.group(4), filling);
            }
            parts.add(filling);
            from = hole.end();
        }
        parts.add(Phrase.of(template.substring(from)));
        return parts;
    }

    private Phrase fill(String name, String argument, Setting setting, Map<String, Phrase> remembered) {
        if (name.startsWith("+")) {
            return expand(name.substring(1), setting, inherited(remembered));
        }
        Section section = setting.section();
        return switch (name) {
            case "one" -> Phrase.of(dice.oneOf(List.of(argument.split(":", -1))));
            case "between" -> between(argument.split(":", -1));
            case "some" -> repeated(argument, dice.between(2, 6), "\n", setting);
            case "many" -> repeated(argument, dice.between(100, 500), " ", setting.withRoom(dice.between(0, 1)));
            case "longLiteral" ->
                Phrase.of('"' + dice.oneOf(List.of("basil", "aж😀山")).repeat(14_000) + '"');

            case "themeScene" -> expand("scene." + dice.oneOf(dice.themes()), setting.withRoom(2));
            case "steps" -> steps(argument, setting, remembered);

            case "block" -> block(setting);
            case "loopBlock" -> block(setting.within("loop"));
            case "withBlock" -> block(setting.within("with"));
            case "catchBlock" -> block(setting.within("catch"));
            case "countedBlock" -> block(counted(setting, remembered).within("loop"));
            case "counted" -> expand(argument, counted(setting, remembered).withRoom(2));

            case "var" -> Phrase.of(names.visible(argument, setting).name());
            case "own" -> Phrase.of(names.own(argument, setting).name());
            case "state" -> expandFor("show", names.anyVisible(setting), setting);
            case "fresh" -> Phrase.of(names.fresh(argument));
            case "counter" -> Phrase.of(dice.oneOf(setting.counters()));
            case "newCounter" -> remembered.computeIfAbsent(COUNTER, unused -> Phrase.of(names.counter(setting)));

            case "label" -> Phrase.of(names.placeLabel(section));
            case "forward" -> Phrase.of(names.forwardLabel(section));
            case "backward" -> Phrase.of(dice.oneOf(section.placed));
            case "callersLabel" -> Phrase.of(names.forwardLabel(section.caller));
            case "thisSubroutine" -> Phrase.of(section.entry);
            case "subroutine" -> Phrase.of(calls.subroutine(setting));

            case "call" -> calls.function(argument, setting);
            case "callRunning" -> calls.running(argument, setting);
            case "method" -> calls.method(argument, setting);
            case "property" -> Phrase.of(calls.property(argument));
            case "functionName" -> Phrase.of(calls.functionName(setting));
            case "recursion" -> calls.recursion(setting);
            case "result" -> calls.result(setting);
            default -> expand(name, setting);
        };
    }

    private Phrase block(Setting setting) {
        return repeated("statement", dice.between(1, 3), "\n", setting);
    }

    private Phrase steps(String rule, Setting setting, Map<String, Phrase> remembered) {
        List<Phrase> steps = new ArrayList<>();
        for (int left = dice.between(2, 5); left > 0; left--) {
            steps.add(expand(rule, setting, inherited(remembered)).removable());
        }
        return Phrase.lines(steps);
    }

    /** A loop in the inner rule needs a counter of its own. */
    private static Map<String, Phrase> inherited(Map<String, Phrase> remembered) {
        Map<String, Phrase> copy = new HashMap<>(remembered);
        copy.remove(COUNTER);
        return copy;
    }

    private static Setting counted(Setting setting, Map<String, Phrase> remembered) {
        return setting.counting(remembered.get(COUNTER).toString());
    }

    private Phrase between(String[] ends) {
        return Phrase.of(String.valueOf(dice.between(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))));
    }
}
