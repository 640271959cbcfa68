package basil.it.random;

import java.util.ArrayList;
import java.util.List;

/** Picks variables and labels, and makes them up when there are too few. */
final class Names {
    private final Expander expander;
    private final Temperament dice;
    private final int variablesPerKind;
    private final int percentGlobal;
    private int serial;

    Names(Expander expander, Temperament dice) {
        this.expander = expander;
        this.dice = dice;
        this.variablesPerKind = dice.between(2, 6);
        this.percentGlobal = dice.oneOf(List.of(0, 15, 50));
    }

    String fresh(String stem) {
        return stem + ++serial;
    }

    Variable newVariable(String kind, Setting setting) {
        return new Variable(expander.expand("name." + kind, setting).toString().replace("?", fresh("")), kind);
    }

    /** A variable of this routine, or in a function perhaps a global. A method mostly works on its properties. */
    Variable visible(String kind, Setting setting) {
        return dice.percent(setting.unit().isMain ? percentGlobal : 60) ? global(kind, setting) : own(kind, setting);
    }

    /** A variable that DIM or FOR may name without hiding a global. */
    Variable own(String kind, Setting setting) {
        return pick(kind, setting.routine().variables, setting);
    }

    Variable global(String kind, Setting setting) {
        return pick(kind, setting.unit().globals, setting);
    }

    Variable anyVisible(Setting setting) {
        List<Variable> variables = setting.routine().variables;
        return variables.isEmpty() ? own("whole", setting) : dice.oneOf(variables);
    }

    /** Loops one after another share a counter, as in real programs. Loops that can be running at once never do. */
    String counter(Setting setting) {
        String owner = setting.section().entry != null
                ? setting.section().entry
                : setting.routine().isFunction() ? fresh("f") : "";
        return "i" + setting.nesting() + owner + (dice.percent(25) ? "%" : "");
    }

    String forwardLabel(Section section) {
        if (section.pending.isEmpty() || dice.percent(50)) {
            section.pending.add(fresh("L"));
        }
        return section.pending.getLast();
    }

    String placeLabel(Section section) {
        String label = section.pending.isEmpty() ? fresh("L") : section.pending.remove();
        section.placed.add(label);
        return label;
    }

    Phrase remainingLabels(Section section) {
        List<Phrase> labels = new ArrayList<>();
        while (!section.pending.isEmpty()) {
            labels.add(Phrase.of(placeLabel(section) + ":").removable());
        }
        return Phrase.lines(labels);
    }

    /** A line for each variable, by the rule {@code action.KIND}. */
    Phrase forEach(String action, List<Variable> variables, Setting setting) {
        return Phrase.lines(variables.stream()
                .map(variable -> expander.expandFor(action, variable, setting))
                .toList());
    }

    private Variable pick(String kind, List<Variable> scope, Setting setting) {
        List<Variable> known =
                scope.stream().filter(each -> each.kind().equals(kind)).toList();
        if (known.isEmpty() || (known.size() < variablesPerKind && dice.percent(25))) {
            scope.add(newVariable(kind, setting));
            return scope.get(scope.size() - 1);
        }
        return dice.oneOf(known);
    }
}
