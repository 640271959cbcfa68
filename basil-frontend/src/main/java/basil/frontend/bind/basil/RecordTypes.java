package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Declarator;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file's {@code TYPE} declarations. Each becomes a shape, and a function of the file that makes a new record. */
final class RecordTypes {
    private static final int VARIABLE_SIZE = -1;

    private record Declared(Statement.TypeDefinition definition, Shape shape, Function maker) {}

    private final Unit unit;
    private final Map<String, Declared> types = new HashMap<>();

    private final Memory memory;

    /** Types of earlier entries that this one reaches, and that are yet to be lowered. */
    private final Deque<Statement.TypeDefinition> recalled = new ArrayDeque<>();

    RecordTypes(Unit unit, Memory memory) {
        this.unit = unit;
        this.memory = memory;
    }

    /** Lowers one of the types that have been recalled; false if none is left. */
    boolean lowerRecalled() {
        Statement.TypeDefinition definition = recalled.poll();
        if (definition != null) {
            lower(definition);
        }
        return definition != null;
    }

    void addTo(Memory added) {
        for (Declared declared : types.values()) {
            added.types.put(declared.definition().name().folded(), declared.definition());
        }
    }

    private @Nullable Declared find(Name type) {
        Statement.TypeDefinition earlier = memory.types.get(type.folded());
        if (earlier != null
                && !types.containsKey(type.folded())
                && unit.classes().placeOf(type) == null) {
            declare(earlier);
            recalled.add(earlier);
        }
        return types.get(type.folded());
    }

    void declare(Statement.TypeDefinition definition) {
        Name name = definition.name();
        Span taken = types.containsKey(name.folded())
                ? placeOf(name)
                : unit.classes().placeOf(name);
        if (taken != null) {
            if (!taken.startsWith(name.span())) {
                reportDuplicate("type", name, taken);
            }
            return;
        }
        Shape shape = new Shape(name.text(), Shape.Role.RECORD, name.span().source());
        Function maker = new Function(name.text(), Function.Role.IMPLIED, unit.shape(), List.of(), name.span());
        types.put(name.folded(), new Declared(definition, shape, maker));
        unit.shape().addFunction(maker);
        unit.binder().add(shape);
    }

    /** Where this file defines a type of that name, or null. */
    @Nullable
    Span placeOf(Name type) {
        Declared declared = types.get(type.folded());
        return declared == null ? null : declared.definition().name().span();
    }

    /** The type's name as it was declared; null if there is no such type. */
    @Nullable
    String spellingOf(Name type) {
        Declared declared = find(type);
        return declared == null ? null : declared.shape().name();
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Declared declared : types.values()) {
            names.add(declared.shape().name());
        }
        for (Statement.TypeDefinition earlier : memory.types.values()) {
            names.add(earlier.name().text());
        }
        return names;
    }

    /** A new record of a declared type, for code of {@code user}. */
    Expr make(Unit user, Name type, Span span) {
        Function maker = Objects.requireNonNull(types.get(type.folded())).maker();
        return user.call(maker, List.of(), span);
    }

    @SuppressWarnings(
            "ReferenceEquality") // A second definition of the name has been reported, or is the same text again.
    void lower(Statement.TypeDefinition definition) {
        Declared declared = types.get(definition.name().folded());
        if (declared == null || declared.definition() != definition) {
            return;
        }
        Span span = definition.span();
        Scope scope = Scope.function(unit, AssignedNames.none(), List.of(), null);
        Body body = new Body(unit, declared.maker(), scope, null);
        Expr record = body.flow().keep(Expr.untyped(new Operator.New(new Type.ObjectOf(declared.shape())), span), span);
        Map<String, Name> seen = new HashMap<>();
        for (Statement.Dim dim : definition.fields()) {
            Name earlier = seen.putIfAbsent(dim.name().folded(), dim.name());
            if (earlier != null) {
                reportDuplicate("field", dim.name(), earlier.span());
            }
            Variable field = new Variable(dim.name().text(), dim.span(), storageOf(dim), null);
            declared.shape().addField(field);
            // A field through which the type would contain itself starts as NULL, or there would be no end to it.
            Expr value = body.dims().startingValue(dim, !leadsTo(declared, dim, new HashSet<>()));
            if (dim.declarator() instanceof Declarator.Initialized) {
                value = Expr.untyped(new Coerce(field.storage()), dim.span(), value);
            }
            body.flow().evaluate(Expr.untyped(new Operator.SetField(field), dim.span(), record, value), dim.span());
        }
        int size = sizeOf(declared);
        declared.shape().setLength(size == VARIABLE_SIZE ? definition.fields().size() : size);
        body.flow().finish(record, span);
    }

    private static Storage storageOf(Statement.Dim dim) {
        Sigil sigil = Sigil.of(dim.name());
        if (dim.declarator() instanceof Declarator.FixedString fixed) {
            return Storage.fixedText(fixed.width());
        } else if (!sigil.isScalar()
                || dim.declarator() instanceof Declarator.Array
                || DimLowering.arrayItems(dim) != null) {
            return sigil.storage();
        }
        return sigil == Sigil.INT ? Storage.INT : Storage.TEXT;
    }

    private boolean leadsTo(Declared goal, Statement.Dim field, Set<Shape> visited) {
        Declared inner = recordIn(field);
        if (inner == null || !visited.add(inner.shape())) {
            return false;
        } else if (inner.shape() == goal.shape()) {
            return true;
        }
        for (Statement.Dim next : inner.definition().fields()) {
            if (leadsTo(goal, next, visited)) {
                return true;
            }
        }
        return false;
    }

    private int sizeOf(Declared type) {
        long size = 0;
        for (Statement.Dim field : type.definition().fields()) {
            int fieldSize = sizeOf(type, field);
            size += fieldSize;
            if (fieldSize == VARIABLE_SIZE || size > Integer.MAX_VALUE) {
                return VARIABLE_SIZE;
            }
        }
        return (int) size;
    }

    private int sizeOf(Declared owner, Statement.Dim field) {
        Declared inner = recordIn(field);
        if (field.declarator() instanceof Declarator.FixedString fixed) {
            return fixed.width();
        } else if (field.declarator() instanceof Declarator.Constructed && inner != null) {
            return leadsTo(owner, field, new HashSet<>()) ? VARIABLE_SIZE : sizeOf(inner);
        }
        Sigil sigil = field.declarator() instanceof Declarator.Plain ? Sigil.of(field.name()) : Sigil.OBJECT;
        return sigil == Sigil.INT ? 4 : sigil == Sigil.NONE ? 8 : VARIABLE_SIZE;
    }

    /** The record type of a field or of its elements, or null. */
    private @Nullable Declared recordIn(Statement.Dim field) {
        Name type = null;
        if (field.declarator() instanceof Declarator.Array array) {
            type = array.elementType();
        } else if (field.declarator() instanceof Declarator.Constructed made
                && made.construction() instanceof Expression.New named) {
            type = named.type();
        }
        return type == null ? null : find(type);
    }

    private void reportDuplicate(String what, Name name, Span earlier) {
        unit.binder()
                .diagnostics()
                .report(Problem.DUPLICATE.at(name.span(), what, name.text(), earlier.lineSeenFrom(name.span())));
    }
}
