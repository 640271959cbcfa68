package basil.frontend.bind.smallbasic;

import basil.frontend.bind.Arities;
import basil.frontend.ir.Expr;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Statement;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lowers the built-in statements that assign their arguments or take a {@code USE} expression. */
final class Commands {
    private enum Use {
        NEVER,
        OPTIONAL,
        REQUIRED
    }

    /**
     * A statement that is one call to a support method, which takes the {@code USE} expression first. Its result goes to
     * the arguments that are assigned; if there are several, it is an array of their values.
     *
     * @param roles a letter for each argument up to the last that is not a plain input: {@code i} for an input,
     *     {@code o} for one that is assigned, {@code u} for one that is both, and {@code r} for the name of a routine
     */
    private record Command(SupportMethod method, String roles, Use use) {}

    private static final Map<String, Command> COMMANDS = Map.ofEntries(
            command("<<", SupportMethod.REARRANGING_APPEND, "u", Use.NEVER),
            command("APPEND", SupportMethod.REARRANGING_APPEND, "u", Use.NEVER),
            command("INSERT", SupportMethod.REARRANGING_INSERT, "u", Use.NEVER),
            command("DELETE", SupportMethod.REARRANGING_DELETE, "u", Use.NEVER),
            command("SORT", SupportMethod.REARRANGING_SORT, "u", Use.OPTIONAL),
            command("SEARCH", SupportMethod.REARRANGING_SEARCH, "iio", Use.OPTIONAL),
            command("SPLIT", SupportMethod.ENCLOSURES_SPLIT, "iio", Use.OPTIONAL),
            command("JOIN", SupportMethod.ENCLOSURES_JOIN, "iio", Use.NEVER),
            command("DATEDMY", SupportMethod.DAYS_SPLIT, "iooo", Use.NEVER),
            command("TIMEHMS", SupportMethod.HOURS_SPLIT, "iooo", Use.NEVER),
            command("TLOAD", SupportMethod.CONTENTS_LOAD, "io", Use.NEVER),
            command("WRITE", SupportMethod.RECORDS_WRITE, "i", Use.NEVER),
            command("DIRWALK", SupportMethod.DIRECTORIES_WALK, "i", Use.REQUIRED),
            command("M3IDENT", SupportMethod.TRANSFORMS_IDENTITY, "o", Use.NEVER),
            command("M3TRANS", SupportMethod.TRANSFORMS_TRANSLATE, "u", Use.NEVER),
            command("M3SCALE", SupportMethod.TRANSFORMS_SCALE, "u", Use.NEVER),
            command("M3ROTATE", SupportMethod.TRANSFORMS_ROTATE, "u", Use.NEVER),
            command("M3APPLY", SupportMethod.TRANSFORMS_APPLY, "iu", Use.NEVER),
            command("POLYEXT", SupportMethod.GEOMETRY_EXTENT, "ioooo", Use.NEVER),
            command("INTERSECT", SupportMethod.GEOMETRY_INTERSECT, "iiiiiiiiooo", Use.NEVER),
            command("EXPRSEQ", SupportMethod.CALCULUS_TABULATE, "o", Use.REQUIRED),
            command("ROOT", SupportMethod.CALCULUS_ROOT, "iiiioo", Use.REQUIRED),
            command("DERIV", SupportMethod.CALCULUS_DERIVATIVE, "iiioo", Use.REQUIRED),
            command("DIFFEQN", SupportMethod.CALCULUS_INTEGRATE, "iiiiioo", Use.REQUIRED),
            command("PLOT", SupportMethod.CHARTS_PLOT, "i", Use.REQUIRED),
            command("DEFINEKEY", SupportMethod.KEYBOARD_DEFINE, "ir", Use.NEVER),
            command("WINDOW", SupportMethod.WINDOW_OBJECT_WORLD, "i", Use.NEVER),
            command("ENV", SupportMethod.PROCESSES_SET_VARIABLE, "i", Use.NEVER),
            command("RUN", SupportMethod.PROCESSES_RUN, "i", Use.NEVER),
            command("OPEN AS", SupportMethod.CHANNELS_OPEN, "i", Use.NEVER),
            command("OPTION BASE", SupportMethod.SETTINGS_SET_BASE, "i", Use.NEVER),
            command("OPTION MATCH", SupportMethod.SETTINGS_SET_MATCHING, "i", Use.NEVER),
            command("PRINT USING", SupportMethod.PRINTER_SET_FORMAT, "i", Use.NEVER));

    private static final List<SupportMethod> TAKING_ROUTINES = COMMANDS.values().stream()
            .filter(command -> command.use() != Use.NEVER || command.roles().contains("r"))
            .map(Command::method)
            .toList();

    private final Body body;

    Commands(Body body) {
        this.body = body;
    }

    private static Map.Entry<String, Command> command(String name, SupportMethod method, String roles, Use use) {
        return Map.entry(name, new Command(method, roles, use));
    }

    static List<String> names() {
        return Stream.concat(Stream.of("SWAP"), COMMANDS.keySet().stream().filter(name -> name.matches("\\w+")))
                .toList();
    }

    static boolean isStatementOnly(String word) {
        return word.equals("SWAP") || COMMANDS.containsKey(word);
    }

    /** Whether the method may call a routine that it is given. */
    static boolean takesRoutine(SupportMethod method) {
        return TAKING_ROUTINES.contains(method);
    }

    /** False if there is no such statement. */
    boolean lower(Name name, Statement.Call call) {
        Command command = COMMANDS.get(name.key());
        if (command != null) {
            lower(name, command, call);
        } else if (name.key().equals("SWAP")) {
            swap(name, call.arguments());
        }
        return isStatementOnly(name.key());
    }

    private void lower(Name name, Command command, Statement.Call call) {
        Span span = call.span();
        int extra = (int) command.roles().chars().filter(role -> role == 'o').count()
                - (command.use() == Use.NEVER ? 0 : 1);
        List<Signature> overloads = command.method().overloads();
        if (Lowering.fitting(overloads, call.arguments().size() - extra).isEmpty()) {
            body.builtins.miscounted(
                    name, Arities.of(overloads, extra), call.arguments().size());
            return;
        }
        List<Expr> inputs = new ArrayList<>(use(name, command, call));
        List<Place> outputs = new ArrayList<>();
        int changed = -1;
        for (int i = 0; i < call.arguments().size(); i++) {
            Expression argument = call.arguments().get(i);
            char role = i < command.roles().length() ? command.roles().charAt(i) : 'i';
            Callable routine = role == 'r' ? body.calls.routine(argument) : null;
            changed = role == 'u' ? inputs.size() : changed;
            if (role == 'o' || role == 'u') {
                outputs.add(Place.of(body, argument));
            }
            if (role == 'u') {
                inputs.add(Expr.of(0));
            } else if (routine != null) {
                inputs.add(routine.reference(span));
            } else if (role != 'o') {
                inputs.add(body.keep(
                        changed < 0 ? body.expressions.value(argument) : body.expressions.stored(argument), span));
            }
        }
        if (changed >= 0) {
            inputs.set(changed, outputs.get(0).readToChange());
        }
        Expr result = Lowering.support(command.method(), span, inputs);
        if (outputs.isEmpty()) {
            body.flow.evaluate(result, span);
        } else if (outputs.size() == 1) {
            outputs.get(0).write(result);
        } else {
            body.statements.unpack(outputs, result, span);
        }
    }

    private List<Expr> use(Name name, Command command, Statement.Call call) {
        Callable function = call.use() == null ? null : body.calls.routine(call.use());
        if (function != null && command.use() == Use.NEVER) {
            body.report(Problem.MISPLACED.at(
                    function.routine().name.span(), "USE", "after a built-in statement that takes an expression"));
        } else if (function == null && command.use() == Use.REQUIRED) {
            body.report(Problem.UNCLOSED.at(name.span(), name.key(), "USE"));
        }
        return command.use() == Use.NEVER
                ? List.of()
                : List.of(function == null ? Lowering.nil(call.span()) : function.reference(call.span()));
    }

    private void swap(Name name, List<Expression> arguments) {
        if (arguments.size() != 2) {
            body.builtins.miscounted(name, "2 arguments", arguments.size());
            return;
        }
        Place first = Place.of(body, arguments.get(0));
        Place second = Place.of(body, arguments.get(1));
        // Two whole variables only trade their values, so neither value is then in two places.
        boolean areWhole = arguments.stream().allMatch(Name.class::isInstance);
        Span span = name.span();
        Expr one = body.keep(
                areWhole ? first.read() : Lowering.ifAggregate(SupportMethod.AGGREGATE_SHARE, first.read(), span),
                span);
        first.write(
                areWhole ? second.read() : Lowering.ifAggregate(SupportMethod.AGGREGATE_SHARE, second.read(), span));
        second.write(one);
    }
}
