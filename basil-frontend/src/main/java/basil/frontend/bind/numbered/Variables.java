package basil.frontend.bind.numbered;

import basil.frontend.bind.numbered.Typed.Kind;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.GenericOperator.NewArray;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Remark;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.numbered.Profile;
import basil.frontend.syntax.numbered.Profile.Trait;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.tele.Subscripts;
import basil.runtime.value.BasilArray;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A program's variables, all of them global, and the elements of its arrays. */
final class Variables {
    /** The upper bound of an array that has no {@code DIM}. */
    private static final int IMPLICIT_BOUND = 10;

    /** A variable with its indices evaluated, so that it can be read and written. */
    record Place(Variable variable, Kind kind, List<Expr> indices, Span span) {}

    private record Array(Variable variable, Kind kind, int rank) {}

    private final Profile profile;
    private final Declarations declarations;
    private final Coercions coercions;
    private final Map<String, Variable> all = new LinkedHashMap<>();
    private final List<Array> arrays = new ArrayList<>();
    private final Set<Variable> written = new HashSet<>();
    private final Set<Variable> usedByFunctions = new LinkedHashSet<>();

    /** Those of the {@code DEF FN} that is being lowered; null outside one. */
    private @Nullable Map<String, Variable> parameters;

    Variables(Profile profile, Declarations declarations, Coercions coercions) {
        this.profile = profile;
        this.declarations = declarations;
        this.coercions = coercions;
    }

    Collection<Variable> all() {
        return all.values();
    }

    Set<Variable> usedByFunctions() {
        return usedByFunctions;
    }

    boolean isWritten(Variable variable) {
        return written.contains(variable) || declarations.existing.contains(variable.name());
    }

    void enterFunction(Map<String, Variable> named) {
        parameters = named;
    }

    /** {@code indices} are empty for a plain variable. */
    Place place(Name name, List<Typed> indices, Span span) {
        Kind kind = declarations.kindOf(name.folded());
        Variable variable = indices.isEmpty() ? scalar(name) : array(name, indices.size());
        List<Expr> keys = new ArrayList<>();
        if (profile.has(Trait.HASHES) && !indices.isEmpty()) {
            keys.addAll(keysOf(indices, span));
            describe(variable, kind, indices, span);
        } else {
            for (Typed index : indices) {
                keys.add(fromZero(index));
            }
        }
        return new Place(variable, kind, keys, span);
    }

    Typed read(Place place) {
        Span span = place.span();
        Expr value = new Expr.Load(place.variable());
        if (place.indices().isEmpty()) {
            return new Typed(value, place.kind(), true, span);
        } else if (!profile.has(Trait.HASHES)) {
            return Typed.effect(Expr.untyped(Generic.APPLY, span, with(value, place.indices())), place.kind(), span);
        }
        SupportMethod getter = place.kind() == Kind.TEXT ? SupportMethod.TEXT_HASH_GET : SupportMethod.NUMBER_HASH_GET;
        Expr element = access(getter, with(value, place.indices()), span);
        return Typed.effect(Expr.untyped(new Coerce(place.kind().storage), span, element), place.kind(), span);
    }

    Stmt write(Place place, Typed value) {
        Span span = place.span();
        Expr stored = coercions.stored(place.kind(), value);
        written.add(place.variable());
        if (place.indices().isEmpty()) {
            return new Stmt.Assign(place.variable(), stored, span);
        }
        List<Expr> operands = with(new Expr.Load(place.variable()), place.indices());
        if (!profile.has(Trait.HASHES)) {
            operands.add(stored);
            return new Stmt.Evaluate(Expr.untyped(Generic.SET_ELEMENT, span, operands), span);
        }
        boolean isText = place.kind() == Kind.TEXT;
        operands.add(isText ? stored : Expr.untyped(new Coerce(Storage.INT_TO_FLOAT), span, stored));
        Expr isDone = access(isText ? SupportMethod.TEXT_HASH_SET : SupportMethod.NUMBER_HASH_SET, operands, span);
        Expr finish = Expr.call(
                isText ? SupportMethod.TEXT_HASH_FINISH : SupportMethod.NUMBER_HASH_FINISH,
                span,
                new Expr.Load(place.variable()));
        return new Stmt.Evaluate(Expr.untyped(Logic.OR, span, isDone, finish), span);
    }

    /** {@code DIM}: the place's indices are the upper bounds. */
    List<Stmt> dimension(Place bounds) {
        written.add(bounds.variable());
        return made(bounds.variable(), bounds.kind(), bounds.indices(), bounds.span());
    }

    /** Gives the named arrays their starting values, or all of them if {@code names} is null. */
    List<Stmt> resetArrays(@Nullable Set<String> names, Span span) {
        List<Stmt> statements = new ArrayList<>();
        for (Array array : arrays) {
            if (names == null || names.contains(array.variable().name())) {
                List<Expr> bounds = Collections.nCopies(array.rank(), Expr.of(IMPLICIT_BOUND - declarations.base()));
                statements.addAll(made(array.variable(), array.kind(), bounds, span));
            }
        }
        return statements;
    }

    List<Stmt> resetScalars(Span span) {
        List<Stmt> statements = new ArrayList<>();
        for (Variable variable : all.values()) {
            Expr start = variable.start();
            if (start != null) {
                statements.add(new Stmt.Assign(variable, start, span));
            }
        }
        return statements;
    }

    String arrayName(Name name) {
        return declarations.canonical(name) + "()";
    }

    private List<Stmt> made(Variable variable, Kind kind, List<Expr> bounds, Span span) {
        if (profile.has(Trait.HASHES)) {
            SupportMethod maker = variable.name().equals("ARGV$()")
                    ? SupportMethod.TEXT_HASH_OF_ARGUMENTS
                    : kind == Kind.TEXT ? SupportMethod.TEXT_HASH_EMPTY : SupportMethod.NUMBER_HASH_EMPTY;
            return List.of(new Stmt.Assign(variable, Expr.call(maker, span), span));
        }
        int arrayKind =
                kind == Kind.TEXT ? Kinds.STRING_ARRAY : kind == Kind.INTEGER ? Kinds.INT_ARRAY : Kinds.FLOAT_ARRAY;
        Stmt make = new Stmt.Assign(variable, Expr.untyped(new NewArray(arrayKind, "", false), span, bounds), span);
        return declarations.base() == 0
                ? List.of(make)
                : List.of(
                        make,
                        new Stmt.Evaluate(
                                Expr.call(SupportMethod.OPERATIONS_COUNT_FROM_ONE, span, new Expr.Load(variable)),
                                span));
    }

    private Variable scalar(Name name) {
        String key = declarations.canonical(name);
        Variable parameter = parameters == null ? null : parameters.get(key);
        Kind kind = declarations.kindOf(name.folded());
        return parameter != null ? parameter : global(new Variable(key, name.span(), kind.storage, kind.start()));
    }

    /** An array has no starting value of its own, since the program begins by making each. */
    private Variable array(Name name, int rank) {
        boolean isNew = !all.containsKey(arrayName(name));
        Variable variable = global(new Variable(arrayName(name), name.span(), Storage.AS_IS, null));
        if (isNew) {
            arrays.add(new Array(variable, declarations.kindOf(name.folded()), Math.min(rank, BasilArray.MAX_RANK)));
        }
        return variable;
    }

    private Variable global(Variable fresh) {
        Variable variable = Objects.requireNonNullElse(all.putIfAbsent(fresh.name(), fresh), fresh);
        if (parameters != null) {
            usedByFunctions.add(variable);
        }
        return variable;
    }

    private Expr fromZero(Typed index) {
        Expr number = coercions.number(index);
        return declarations.base() == 0 ? number : Expr.untyped(Generic.SUBTRACT, index.span(), number, Expr.of(1));
    }

    /** A subscript for each of a few numbers, and otherwise one text. */
    private List<Expr> keysOf(List<Typed> indices, Span span) {
        List<Expr> parts = new ArrayList<>();
        if (areSubscripts(indices)) {
            SupportMethod encoder = indices.size() == 1 ? SupportMethod.SUBSCRIPTS_OF : SupportMethod.SUBSCRIPTS_FINITE;
            for (Typed index : indices) {
                parts.add(Expr.call(encoder, index.span(), coercions.number(index)));
            }
            return parts;
        } else if (indices.size() == 1) {
            return List.of(indices.get(0).expr());
        }
        for (Typed index : indices) {
            parts.add(coercions.text(index));
            parts.add(Expr.of(Subscripts.SEPARATOR));
        }
        return List.of(Expr.untyped(Generic.CONCAT, span, parts));
    }

    private static boolean areSubscripts(List<Typed> indices) {
        return indices.size() <= Subscripts.MOST && indices.stream().noneMatch(index -> index.kind() == Kind.TEXT);
    }

    /** The first use whose key is a text is the one that {@code explain} names. */
    private static void describe(Variable array, Kind kind, List<Typed> indices, Span span) {
        Remark known = array.remark();
        if (known == null || known.place() == null) {
            String cause = indices.size() > Subscripts.MOST
                    ? "gives it more than three indices, which are hashed as text"
                    : "gives it a String as an index, which is hashed";
            array.setRemark(new Remark(
                    kind == Kind.TEXT ? "String array" : "Float array", areSubscripts(indices) ? null : span, cause));
        }
    }

    private static Expr access(SupportMethod method, List<Expr> operands, Span span) {
        List<Signature> overloads = method.overloads().stream()
                .filter(overload -> overload.accepts(operands.size()))
                .toList();
        return Expr.untyped(new Library(overloads), span, operands);
    }

    private static List<Expr> with(Expr first, List<Expr> rest) {
        List<Expr> operands = new ArrayList<>(rest);
        operands.add(0, first);
        return operands;
    }
}
