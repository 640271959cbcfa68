package basil.frontend.infer;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The class for the dictionaries of one site, with a typed field for each key, and the typed code that uses it. */
final class DictionaryLayout {
    private final Shape shape;
    private final Type.ObjectOf type;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<Variable, Function> adders = new HashMap<>();
    private final Map<Variable, Function> floatAdders = new HashMap<>();

    /** The keys that every literal has, and that therefore need no test. */
    private final Set<String> always;

    /** If {@code isFixed}, every literal has all the keys, in the order of {@code types}. */
    DictionaryLayout(Map<String, Type> types, Set<String> always, boolean isFixed, Source source) {
        this.shape = new Shape("Dict", isFixed ? Shape.Role.DICTIONARY : Shape.Role.PARTIAL_DICTIONARY, source);
        this.type = new Type.ObjectOf(shape);
        this.always = always;
        Span span = new Span(source, 0, 0);
        for (Map.Entry<String, Type> key : types.entrySet()) {
            Variable field = new Variable(key.getKey(), span, Storage.AS_IS, null);
            field.setType(key.getValue());
            shape.addField(field);
            positions.put(key.getKey(), positions.size());
            adders.put(field, adder(field, field.type()));
            // A Float has a way in of its own, so that a later pass can spare it the box.
            if (field.type() instanceof Type.Any && field.type().mayBe(Kinds.FLOAT)) {
                floatAdders.put(field, adder(field, Basic.FLOAT));
            }
        }
        shape.addFunction(Bridges.getProperty(shape));
        shape.addFunction(Bridges.keyAt(shape));
    }

    Type.ObjectOf type() {
        return type;
    }

    Expr get(Expr dictionary, String key, Span span) {
        Variable field = fieldOf(key);
        Expr owner = always.contains(key)
                ? instance(dictionary, span)
                : Invocations.of(
                        SupportMethod.PARTIAL_DICT_HAVING,
                        type,
                        span,
                        Converter.borrow(dictionary, span),
                        Expr.small(positionOf(key)));
        return Expr.typed(new GetField(field), field.type(), span, owner);
    }

    Expr put(Expr dictionary, String key, Expr value, Span span) {
        Variable field = fieldOf(key);
        return always.contains(key) || startsByReading(value, dictionary, positionOf(key))
                ? Expr.typed(
                        new Operator.SetField(field),
                        Basic.NULL,
                        span,
                        instance(dictionary, span),
                        Converter.cast(value, field.type(), span))
                : add(dictionary, key, value, span);
    }

    /** Stores under a key that may be new, and gives the dictionary. */
    Expr add(Expr dictionary, String key, Expr value, Span span) {
        Variable field = fieldOf(key);
        Expr given = value.is(Primitive.CONVERT) && value.type() instanceof Type.Any
                ? value.operands().get(0)
                : value;
        boolean isFloat = given.type() == Basic.FLOAT && floatAdders.containsKey(field);
        return Expr.typed(
                new Operator.Call(Objects.requireNonNull((isFloat ? floatAdders : adders).get(field))),
                type,
                span,
                instance(dictionary, span),
                isFloat ? given : Converter.cast(value, field.type(), span));
    }

    /** Whether the first thing that a value does is to read this key of this variable, which proves that it is there. */
    private static boolean startsByReading(Expr value, Expr dictionary, int position) {
        Expr first = value;
        while (!first.operands().isEmpty() && !Invocations.isCallTo(SupportMethod.PARTIAL_DICT_HAVING, first)) {
            first = first.operands().get(0);
        }
        return !first.operands().isEmpty()
                && dictionary instanceof Expr.Load target
                && first.operands().get(0).is(Primitive.CONVERT)
                && first.operands().get(0).operands().get(0) instanceof Expr.Load read
                && read.variable() == target.variable()
                && first.operands().get(1) instanceof Expr.Constant field
                && Integer.valueOf(position).equals(field.value());
    }

    private Expr instance(Expr dictionary, Span span) {
        boolean wasInstance = dictionary.is(Primitive.CONVERT)
                && dictionary.operands().get(0).type().equals(type);
        return wasInstance ? dictionary.operands().get(0) : Converter.cast(dictionary, type, span);
    }

    private int positionOf(String key) {
        return Objects.requireNonNull(positions.get(key));
    }

    private Variable fieldOf(String key) {
        return shape.fields().get(positionOf(key));
    }

    private Function adder(Variable field, Type given) {
        Span span = field.span();
        Variable value = Variable.temporary(span, given);
        Block block = new Block();
        block.statements().add(new Stmt.Assign(field, Converter.cast(new Expr.Load(value), field.type(), span), span));
        if (shape.role() == Shape.Role.PARTIAL_DICTIONARY) {
            block.statements()
                    .add(Invocations.statement(
                            SupportMethod.PARTIAL_DICT_MARK,
                            span,
                            Converter.borrow(new Expr.Self(shape), span),
                            Expr.small(positionOf(field.name()))));
        }
        block.setTerminator(new Terminator.Return(new Expr.Self(shape), span));
        Function function = new Function("with-" + field.name(), Function.Role.HIDDEN, shape, List.of(value), span);
        function.setResult(type);
        function.setBlocks(List.of(block));
        shape.addFunction(function);
        return function;
    }
}
