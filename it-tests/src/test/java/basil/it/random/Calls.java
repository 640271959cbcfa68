package basil.it.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Picks something to call that the caller can afford, or writes it on the spot. */
final class Calls {
    private static final int MOST_FUNCTIONS = 6;
    private static final int MOST_SUBROUTINES = 4;

    /** The most statements that one call site may run, over all its passes. */
    private static final int ALLOWANCE = 500;

    private static final List<String> NUMBER_KINDS = List.of("int", "whole", "float");

    private final Expander expander;
    private final Temperament dice;
    private final Names names;
    private final Unit classUnit;

    Calls(Expander expander, Temperament dice, Names names, Unit classUnit) {
        this.expander = expander;
        this.dice = dice;
        this.names = names;
        this.classUnit = classUnit;
    }

    Phrase function(String kind, Setting setting) {
        return call(choose(kind, setting.unit(), setting), setting);
    }

    Phrase method(String kind, Setting setting) {
        return call(choose(kind, classUnit, setting), setting);
    }

    /** A call to a new SUB whose body is one use of the rule. */
    Phrase running(String rule, Setting setting) {
        Callee callee = writeFunction(Callee.NONE, setting.unit(), setting, inner -> expander.expand(rule, inner));
        return call(charge(callee, setting), setting);
    }

    String property(String kind) {
        return names.global(kind, Setting.top(classUnit)).name();
    }

    /** A cheap function from one number to another. */
    String functionName(Setting setting) {
        List<String> fitting = new ArrayList<>(List.of("Twice", "Note@"));
        for (Callee callee : setting.unit().functions) {
            if (callee.cost() < 20
                    && NUMBER_KINDS.contains(callee.resultKind())
                    && callee.parameters().size() == 1
                    && NUMBER_KINDS.contains(callee.parameters().get(0).kind())) {
                fitting.add(callee.name());
            }
        }
        return dice.oneOf(fitting);
    }

    Phrase recursion(Setting setting) {
        Callee self = setting.routine().signature;
        return Phrase.sequence(
                self.givesValue() ? dice.oneOf(List.of("PRINTLN ", "RETURN ")) : "", call(self, setting));
    }

    Phrase result(Setting setting) {
        Callee self = setting.routine().signature;
        return self.givesValue() ? expander.expand("keep." + self.resultKind(), setting) : Phrase.of("");
    }

    String subroutine(Setting setting) {
        Routine routine = setting.routine();
        List<Callee> affordable = affordable(routine.subroutines, Callee.NONE, setting);
        boolean reuses = !affordable.isEmpty() && (routine.subroutinesBegun >= MOST_SUBROUTINES || dice.percent(50));
        return charge(reuses ? dice.oneOf(affordable) : writeSubroutine(setting), setting)
                .name();
    }

    private Callee choose(String kind, Unit unit, Setting setting) {
        List<Callee> affordable = affordable(unit.functions, kind, setting);
        boolean reuses = !affordable.isEmpty() && (unit.functionsBegun >= MOST_FUNCTIONS || dice.percent(60));
        return charge(reuses ? dice.oneOf(affordable) : writeFunction(kind, unit, setting), setting);
    }

    private static List<Callee> affordable(List<Callee> callees, String kind, Setting setting) {
        return callees.stream()
                .filter(each -> each.resultKind().equals(kind))
                .filter(each -> each.cost() <= 1 || each.cost() * setting.passes() <= ALLOWANCE)
                .toList();
    }

    private static Callee charge(Callee callee, Setting setting) {
        setting.section().cost += callee.cost() * setting.passes();
        return callee;
    }

    private Phrase call(Callee callee, Setting setting) {
        List<Phrase> arguments = new ArrayList<>();
        for (Variable parameter : callee.parameters()) {
            arguments.add(expander.expand("keep." + parameter.kind(), setting.withRoom(setting.room() - 1)));
        }
        return Phrase.sequence(callee.name(), "(", Phrase.joined(arguments, ", "), ")");
    }

    /** Past the limit, a function only returns a leaf. That ends the chain of functions that ask for more. */
    private Callee writeFunction(String kind, Unit unit, Setting site) {
        boolean isFull = unit.functionsBegun < MOST_FUNCTIONS;
        return writeFunction(
                kind,
                unit,
                site,
                inner -> expander.repeated("statement", isFull ? dice.between(0, 5) : 0, "\n", inner));
    }

    private Callee writeFunction(String kind, Unit unit, Setting site, Function<Setting, Phrase> bodyWriter) {
        boolean isFull = unit.functionsBegun++ < MOST_FUNCTIONS;
        Callee signature = signature(kind, Setting.top(unit));
        Routine routine = new Routine(unit, signature);
        Section section = new Section(routine, null, null);
        Setting setting = site.entering(section).withRoom(isFull ? 2 : 0);

        Phrase body = bodyWriter.apply(setting);
        Phrase ending = Phrase.sequence(names.remainingLabels(section), "\nRETURN ", result(setting));
        List<Variable> locals = routine.variables.subList(signature.parameters().size(), routine.variables.size());
        Phrase inside = Phrase.lines(List.of(
                names.forEach("declare", locals, setting), body, ending, Phrase.lines(routine.subroutineTexts)));

        String keyword = signature.givesValue() ? "FUNC" : "SUB";
        String parameters = String.join(
                ", ", signature.parameters().stream().map(Variable::name).toList());
        unit.definitions.add(Phrase.sequence(
                        keyword + " " + signature.name() + "(" + parameters + ")\n  ", inside, "\nEND " + keyword)
                .removable());
        Callee callee = new Callee(signature.name(), kind, signature.parameters(), 1 + section.cost / site.passes());
        unit.functions.add(callee);
        return callee;
    }

    private Callee signature(String kind, Setting setting) {
        String name = kind.equals(Callee.NONE)
                ? names.fresh("Do")
                : "Get" + names.newVariable(kind, setting).name();
        List<Variable> parameters = new ArrayList<>();
        for (int left = dice.between(0, 3); left > 0; left--) {
            parameters.add(
                    names.newVariable(expander.expand("parameterKind", setting).toString(), setting));
        }
        return new Callee(name, kind, parameters, 0);
    }

    private Callee writeSubroutine(Setting site) {
        Routine routine = site.routine();
        routine.subroutinesBegun++;
        Section section = new Section(routine, names.fresh("S"), site.section());
        Phrase body = expander.repeated("statement", dice.between(1, 4), "\n", site.entering(section));
        routine.subroutineTexts.add(
                Phrase.sequence(section.entry + ":\n  ", body, "\n", names.remainingLabels(section), "\nRETURN")
                        .removable());
        Callee callee = new Callee(section.entry, Callee.NONE, List.of(), 1 + section.cost / site.passes());
        routine.subroutines.add(callee);
        return callee;
    }
}
