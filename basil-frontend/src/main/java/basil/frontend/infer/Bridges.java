package basil.frontend.infer;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Unseen;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes the functions through which the runtime, which knows no types, reaches a shape's code and fields. */
final class Bridges {
    private static final Type ARGUMENTS = new Type.Opaque("[Ljava/lang/Object;");

    private final Map<Function, Function> lateCoercers = new HashMap<>();

    /** Untyped: runs the top level. */
    static Function run(Shape shape) {
        Function topLevel = Program.topLevelOf(shape);
        return forwarder("run", Function.Role.OVERRIDE, topLevel, List.of(), List.of(), Type.Any.ALL);
    }

    /** Untyped: calls a method with the arguments in an array. */
    static Function adapter(Function method) {
        Span span = method.span();
        Variable array = Variable.temporary(span, ARGUMENTS);

        List<Expr> operands = new ArrayList<>(List.of(new Expr.Self(method.owner())));
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (int count = 0; count <= method.parameters().size(); count++) {
            Function form = method.formFor(count);
            if (form != null) {
                cases.put(count, returning(Expr.untyped(new Operator.Call(form), span, List.copyOf(operands)), span));
            }
            Expr argument = Expr.call(SupportMethod.ACCESS_ARGUMENT, span, new Expr.Load(array), Expr.small(count));
            operands.add(Expr.untyped(new Unseen(method.name(), count), span, argument));
        }
        Function adapter = new Function(method.name(), Function.Role.HIDDEN, method.owner(), List.of(array), span);
        adapter.setResult(Type.Any.ALL);
        Expr count = Expr.call(SupportMethod.ACCESS_ARGUMENT_COUNT, span, new Expr.Load(array));
        adapter.setBlocks(cases.size() == 1 ? List.copyOf(cases.values()) : switching(count, cases, span));
        return adapter;
    }

    /** Untyped: calls a method, converting its arguments only once all of them have been evaluated. */
    Function lateCoercer(Function method) {
        Function known = lateCoercers.get(method);
        if (known != null) {
            return known;
        }
        List<Variable> parameters = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        for (Variable parameter : method.parameters()) {
            parameters.add(Variable.temporary(parameter.span(), Type.Basic.NONE));
            arguments.add(new Expr.Load(parameters.get(arguments.size())));
        }
        Function coercer =
                forwarder(method.name(), Function.Role.HIDDEN, method, parameters, arguments, Type.Basic.NONE);
        lateCoercers.put(method, coercer);
        return coercer;
    }

    /** Untyped. {@code span} is where the shape escaped, which is why the runtime may store in its fields. */
    static Function setProperty(Shape shape, Span span) {
        Variable value = Variable.temporary(span, Type.Any.ALL);
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (Variable field : shape.properties()) {
            Block block = returning(Expr.Constant.NULL, span);
            Expr stored = Expr.untyped(new Unseen(field.name(), UnseenStores.FIELD), span, new Expr.Load(value));
            Expr coerced = Expr.untyped(new Coerce(field.storage()), span, stored);
            if (field.isConstant()) {
                Expr refusal = Expr.call(
                        SupportMethod.ACCESS_REFUSE_STORE,
                        span,
                        Expr.Constant.NULL,
                        Expr.of(field.name()),
                        new Expr.Load(value));
                block.statements().add(new Stmt.Evaluate(refusal, span));
            } else if (shape.isWritable(field)) {
                block.statements().add(new Stmt.Assign(field, coerced, span));
            }
            cases.put(cases.size(), block);
        }
        return dispatcher("setProperty", shape, List.of(value), cases, Type.Basic.NULL);
    }

    /** Typed. */
    static Function getProperty(Shape shape) {
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (Variable field : shape.role() == Shape.Role.CLASS ? shape.properties() : shape.fields()) {
            cases.put(
                    cases.size(),
                    returning(Converter.cast(new Expr.Load(field), Type.Any.ALL, field.span()), field.span()));
        }
        return dispatcher("getProperty", shape, List.of(), cases, Type.Any.ALL);
    }

    /** Typed: the key of a dictionary's field, and null for the position after the last. */
    static Function keyAt(Shape shape) {
        Span span = new Span(shape.source(), 0, 0);
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (Variable field : shape.fields()) {
            cases.put(cases.size(), returning(Converter.borrow(Expr.of(field.name()), span), span));
        }
        cases.put(cases.size(), returning(Converter.borrow(Expr.Constant.NULL, span), span));
        return dispatcher("keyAt", shape, List.of(), cases, Type.Any.ALL);
    }

    /** Typed, from typed adapters by method number. */
    static Function callMethod(Shape shape, SortedMap<Integer, Function> adapters) {
        Span span = new Span(shape.source(), 0, 0);
        Variable array = Variable.temporary(span, ARGUMENTS);
        SortedMap<Integer, Block> cases = new TreeMap<>();
        for (Map.Entry<Integer, Function> adapter : adapters.entrySet()) {
            Expr call = Expr.typed(
                    new Operator.Call(adapter.getValue()),
                    Type.Any.ALL,
                    span,
                    new Expr.Self(shape),
                    new Expr.Load(array));
            cases.put(adapter.getKey(), returning(call, span));
        }
        return dispatcher("callMethod", shape, List.of(array), cases, Type.Any.ALL);
    }

    private static Function forwarder(
            String name,
            Function.Role role,
            Function target,
            List<Variable> parameters,
            List<Expr> arguments,
            Type result) {
        Span span = target.span();
        List<Expr> operands = new ArrayList<>(arguments);
        operands.add(0, new Expr.Self(target.owner()));
        Function function = new Function(name, role, target.owner(), parameters, span);
        function.setResult(result);
        function.setBlocks(List.of(returning(Expr.untyped(new Operator.Call(target), span, operands), span)));
        return function;
    }

    private static Function dispatcher(
            String name, Shape shape, List<Variable> more, SortedMap<Integer, Block> cases, Type result) {
        Span span = new Span(shape.source(), 0, 0);
        Variable number = Variable.temporary(span, Type.Basic.SMALL);
        List<Variable> parameters = new ArrayList<>(more);
        parameters.add(0, number);

        Function function = new Function(name, Function.Role.OVERRIDE, shape, parameters, span);
        function.setResult(result);
        function.setBlocks(switching(new Expr.Load(number), cases, span));
        return function;
    }

    /** The runtime passes only numbers that exist, so the last case serves as the default. */
    private static List<Block> switching(Expr number, SortedMap<Integer, Block> cases, Span span) {
        List<Block> blocks = new ArrayList<>(cases.values());
        Block entry = new Block();
        entry.setTerminator(Terminator.Switch.of(number, cases, blocks.get(blocks.size() - 1), span));
        blocks.add(0, entry);
        return blocks;
    }

    static Block returning(Expr value, Span span) {
        Block block = new Block();
        block.setTerminator(new Terminator.Return(value, span));
        return block;
    }
}
