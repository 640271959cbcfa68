package basil.frontend.bind.smallbasic;

import basil.frontend.bind.Arities;
import basil.frontend.ir.Expr;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression;
import basil.frontend.syntax.smallbasic.Expression.Name;
import basil.frontend.syntax.smallbasic.Statement;
import basil.runtime.catalogue.Signature;
import java.util.ArrayList;
import java.util.HashMap;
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
    private record Command(String method, String roles, Use use) {}

    private static final Map<String, Command> COMMANDS = table("""
        << Rearranging.append u
        APPEND Rearranging.append u
        INSERT Rearranging.insert u
        DELETE Rearranging.delete u
        SORT Rearranging.sort u OPTIONAL
        SEARCH Rearranging.search iio OPTIONAL
        SPLIT Enclosures.split iio OPTIONAL
        JOIN Enclosures.join iio
        DATEDMY Days.split iooo
        TIMEHMS Hours.split iooo
        TLOAD Contents.load io
        WRITE Records.write i
        DIRWALK Directories.walk i REQUIRED
        M3IDENT Transforms.identity o
        M3TRANS Transforms.translate u
        M3SCALE Transforms.scale u
        M3ROTATE Transforms.rotate u
        M3APPLY Transforms.apply iu
        POLYEXT Geometry.extent ioooo
        INTERSECT Geometry.intersect iiiiiiiiooo
        EXPRSEQ Calculus.tabulate o REQUIRED
        ROOT Calculus.root iiiioo REQUIRED
        DERIV Calculus.derivative iiioo REQUIRED
        DIFFEQN Calculus.integrate iiiiioo REQUIRED
        PLOT Charts.plot i REQUIRED
        DEFINEKEY Keyboard.define ir
        WINDOW WindowObject.world i
        ENV Processes.setVariable i
        RUN Processes.run i
        OPEN_AS Channels.open i
        OPTION_BASE Settings.setBase i
        OPTION_MATCH Settings.setMatching i
        PRINT_USING Printer.setFormat i
        """);
    private final Body body;

    Commands(Body body) {
        this.body = body;
    }

    private static Map<String, Command> table(String lines) {
        Map<String, Command> table = new HashMap<>();
        lines.lines()
                .map(line -> line.strip().split(" ", -1))
                .forEach(words -> table.put(
                        words[0].replace('_', ' '),
                        new Command(words[1], words[2], words.length > 3 ? Use.valueOf(words[3]) : Use.NEVER)));
        return Map.copyOf(table);
    }

    static List<String> names() {
        return Stream.concat(Stream.of("SWAP"), COMMANDS.keySet().stream().filter(name -> name.matches("\\w+")))
                .toList();
    }

    static boolean isStatementOnly(String word) {
        return word.equals("SWAP") || COMMANDS.containsKey(word);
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
        List<Signature> overloads = body.binder.catalogue().support(command.method());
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
        Expr result = body.ir.support(command.method(), span, inputs);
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
                : List.of(function == null ? body.ir.nil(call.span()) : function.reference(call.span()));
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
        Expr one = body.keep(areWhole ? first.read() : body.ir.ifAggregate("share", first.read(), span), span);
        first.write(areWhole ? second.read() : body.ir.ifAggregate("share", second.read(), span));
        second.write(one);
    }
}
