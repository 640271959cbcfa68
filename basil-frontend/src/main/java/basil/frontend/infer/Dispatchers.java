package basil.frontend.infer;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.As;
import basil.frontend.ir.GenericOperator.Is;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes, for an operation on a value of several known types, a function that tests which it is. Each arm repeats the
 * operation on one type and is inferred like any other code, so it ends as a field, a direct call or a typed accessor.
 * Each place has its own function, and with that its own profile in the JIT.
 */
final class Dispatchers {
    /** Builds the operation on new operands. */
    interface Arm {
        Expr apply(List<Expr> operands);
    }

    /** Places that read one member of more types than this share a function, since each copy would be long. */
    private static final int MOST_TO_COPY = 4;

    private final Map<List<Object>, Expr> firstReads = new HashMap<>();
    private final IdentityHashMap<Expr, Map<Type, Function>> byPlace = new IdentityHashMap<>();
    private final Set<Function> all = new HashSet<>();

    static boolean isNeededFor(Type type) {
        return type instanceof Type.Any && !type.known().isEmpty();
    }

    /** A constant is written into the function, and is no argument: it may be a key. */
    static List<Expr> argumentsAmong(List<Expr> operands) {
        List<Expr> arguments = new ArrayList<>();
        for (Expr operand : operands) {
            if (!(operand instanceof Expr.Constant)) {
                arguments.add(operand);
            }
        }
        return arguments;
    }

    boolean includes(Function function) {
        return all.contains(function);
    }

    /** Untyped. It tests the first of the typed operands for each known type of {@code subject}. */
    Function of(Expr.Apply place, Type subject, List<Expr> operands, Shape owner, Arm arm) {
        Expr key = place;
        if (subject.known().size() > MOST_TO_COPY
                && place.operator() instanceof Member member
                && member.use() == Member.Use.GET) {
            key = Objects.requireNonNullElse(
                    firstReads.putIfAbsent(List.of(owner, member.name(), member.expectsJava()), place), place);
        }
        byPlace.putIfAbsent(key, new HashMap<>(2));
        Map<Type, Function> known = Objects.requireNonNull(byPlace.get(key));
        Function function = known.get(subject);
        if (function == null) {
            function = write(subject, operands, owner, arm, place.span());
            known.put(subject, function);
            all.add(function);
        }
        return function;
    }

    private static Function write(Type subject, List<Expr> operands, Shape owner, Arm arm, Span span) {
        List<Variable> parameters = new ArrayList<>();
        List<Expr> passed = new ArrayList<>();
        for (Expr operand : operands) {
            if (operand instanceof Expr.Constant) {
                passed.add(operand);
            } else {
                parameters.add(Variable.temporary(span, Basic.NONE));
                passed.add(new Expr.Load(parameters.get(parameters.size() - 1)));
            }
        }

        List<Type> types = new ArrayList<>(subject.known());
        if (subject.open() != 0) {
            types.add(new Type.Any(subject.open()));
        }
        List<Block> blocks = new ArrayList<>();
        Block test = new Block();
        for (int i = 0; i < types.size(); i++) {
            List<Expr> narrowed = new ArrayList<>(passed);
            narrowed.set(0, Expr.untyped(new As(types.get(i)), span, passed.get(0)));
            Block taken = Bridges.returning(arm.apply(narrowed), span);
            Block next = new Block();
            test.setTerminator(
                    i == types.size() - 1
                            ? new Terminator.Jump(taken, span)
                            : new Terminator.Branch(
                                    Expr.untyped(new Is(types.get(i)), span, passed.get(0)), taken, next, span));
            blocks.addAll(List.of(test, taken));
            test = next;
        }
        Function function = new Function("dispatch", Function.Role.HIDDEN, owner, parameters, span);
        function.setBlocks(blocks);
        return function;
    }
}
