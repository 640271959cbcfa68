package basil.frontend.infer;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.NewArray;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.BasilArray;
import java.util.ArrayList;
import java.util.List;

/** Types the operations on arrays, lists and dictionaries. */
final class ContainerRules {
    private final Solver solver;
    private final Converter converter;
    private final Specialization specialization;
    private final UnseenStores unseen;
    private final DictionaryRules dictionaries;

    ContainerRules(
            Solver solver,
            Converter converter,
            Specialization specialization,
            UnseenStores unseen,
            DictionaryRules dictionaries) {
        this.unseen = unseen;
        this.dictionaries = dictionaries;
        this.solver = solver;
        this.converter = converter;
        this.specialization = specialization;
    }

    Expr require(Require require, Expr value, Span span) {
        Type type = value.type();
        int needed = require.need().kinds();
        if (type.isOnly(needed)) {
            return value;
        }
        Expr subject = Expr.of(require.subject());
        if (require.need() == Require.Need.JAVA_MEMBERS && type.isOnly(needed | Kinds.NULL) && type.mayBe(needed)) {
            return Invocations.of(
                    SupportMethod.ACCESS_REQUIRE_PRESENT,
                    narrowed(type, needed),
                    span,
                    Converter.borrow(value, span),
                    subject);
        }
        Type suitable = narrowed(type, needed);
        if (suitable == Basic.NONE) {
            specialization.advise(
                    Problem.WILL_FAIL.at(span, require.subject() + " is " + Kinds.describe(type.kinds())));
        }
        return Invocations.of(require.need().check(), suitable, span, Converter.borrow(value, span), subject);
    }

    /** What is left of a type once a value has proved to be of these kinds. Only the run can tell of a Java object. */
    static Type narrowed(Type type, int kinds) {
        List<Type> known = new ArrayList<>();
        for (Type each : type.known()) {
            if (each.mayBe(kinds)) {
                known.add(each);
            }
        }
        int open = type.open() & (kinds | Kinds.OBJECT);
        return open != 0 && type instanceof Type.OrNull orNull ? orNull.present() : Type.of(open, known);
    }

    Expr isApplicable(Expr variable, Span span) {
        int applicable = Require.Need.APPLICABLE.kinds();
        if (variable.type().isOnly(applicable) || !variable.type().mayBe(applicable)) {
            return Expr.of(variable.type().mayBe(applicable));
        }
        return Invocations.of(SupportMethod.VALUES_IS_APPLICABLE, Basic.BOOL, span, Converter.borrow(variable, span));
    }

    Expr newArray(NewArray array, Expr.Apply site, List<Expr> bounds) {
        Span span = site.span();
        List<Expr> operands = new ArrayList<>();
        for (Expr bound : bounds) {
            operands.add(Converter.borrow(bound, span));
        }
        Type type = new Type.ArrayOf(array.kind(), bounds.size());
        if (array.kind() == Kinds.OBJECT_ARRAY) {
            type = solver.containerMadeBy(site, array.kind());
            solver.flow(solver.contentsOf((Type.Container) type, span), array.filled() ? Basic.NONE : Basic.NULL, span);
            operands.add(0, Expr.of(array.elementName()));
        }
        return Invocations.of(ContainerMethods.maker(type), type, span, operands);
    }

    Expr newContainer(Expr.Apply site) {
        Type type = solver.containerMadeBy(site, site.is(Generic.NEW_LIST) ? Kinds.LIST : Kinds.DICT);
        return site.is(Generic.NEW_DICT)
                ? dictionaries.make((Type.Container) type, site.span())
                : Invocations.of(ContainerMethods.maker(type), type, site.span());
    }

    Expr with(List<Expr> operands, Span span) {
        Type.Container type = (Type.Container) operands.get(0).type();
        if (type.kinds() == Kinds.DICT && DictionaryRules.keyOf(operands.get(1)) != null) {
            return dictionaries.with(operands.get(0), operands.get(1), operands.get(2), span);
        }
        List<Expr> converted = new ArrayList<>(operands);
        int last = operands.size() - 1;
        converted.set(last, boxedInto(type, operands.get(last), span));
        if (type.kinds() == Kinds.DICT) {
            solver.noteKey(type, operands.get(1).type());
            converted.set(1, Converter.borrow(operands.get(1), span));
        }
        return Invocations.of(
                type.kinds() == Kinds.DICT ? SupportMethod.DICT_VALUE_WITH : SupportMethod.BASIL_LIST_WITH,
                type,
                span,
                converted);
    }

    Expr apply(List<Expr> operands, Span span) {
        Expr target = operands.get(0);
        Type type = target.type();
        if (isArray(type) && operands.size() == 1) {
            return target;
        } else if (isArray(type) && operands.size() <= 1 + BasilArray.MAX_RANK) {
            return get(type, withIndices(operands, operands.size(), span), span);
        }
        int kinds = elementKinds(type) | (operands.size() == 1 ? type.kinds() & Kinds.ARRAY : 0);
        return dynamic(SupportMethod.ACCESS_APPLY, Type.of(kinds), operands, span);
    }

    Expr setElement(List<Expr> operands, Span span) {
        Type type = operands.get(0).type();
        int last = operands.size() - 1;
        if (!isArray(type) || last > 1 + BasilArray.MAX_RANK) {
            return dynamic(SupportMethod.ACCESS_SET_ELEMENT, Basic.NULL, operands, span);
        }
        List<Expr> converted = withIndices(operands, last, span);
        Expr value = operands.get(last);
        converted.add(
                switch (type.kinds()) {
                    case Kinds.INT_ARRAY -> converter.toInt(value, span);
                    case Kinds.FLOAT_ARRAY -> converter.toFloat(value, span);
                    case Kinds.STRING_ARRAY -> converter.toText(value, span);
                    default -> boxedInto((Type.Container) type, value, span);
                });
        return Invocations.of(ContainerMethods.setter(type), Basic.NULL, span, converted);
    }

    Expr item(Expr target, Expr key, Span span) {
        if (DictionaryRules.applyTo(target, key)) {
            return dictionaries.get(target, key, span);
        }
        return target.type() instanceof Type.Container type
                ? get(type, List.of(target, keyFor(type, key, span)), span)
                : dynamic(SupportMethod.ACCESS_ITEM, Type.Any.ALL, List.of(target, key), span);
    }

    Expr setItem(Expr target, Expr key, Expr value, Span span) {
        if (DictionaryRules.applyTo(target, key)) {
            return dictionaries.put(target, key, value, span);
        }
        if (!(target.type() instanceof Type.Container type)) {
            if (target.type().mayBe(Kinds.RECORD) && key.type().mayBe(Kinds.STRING)) {
                unseen.noteStore(DictionaryRules.keyOf(key), value, span);
            }
            return dynamic(SupportMethod.ACCESS_SET_ITEM, Basic.NULL, List.of(target, key, value), span);
        }
        if (type.kinds() == Kinds.DICT) {
            solver.noteKey(type, key.type());
        }
        List<Expr> operands = List.of(target, keyFor(type, key, span), converter.storeIn(type, value, span));
        return Invocations.of(ContainerMethods.setter(type), Basic.NULL, span, operands);
    }

    Expr fill(Expr array, Expr position, Expr value, Span span) {
        Type.Container type =
                (Type.Container) (array.type() instanceof Type.Container ? array.type() : Type.of(Kinds.OBJECT_ARRAY));
        List<Expr> operands = List.of(
                Converter.cast(array, type, span), converter.toIndex(position, span), boxedInto(type, value, span));
        return Invocations.of(SupportMethod.OBJECT_ARRAY_SET_VALUE_AT, Basic.NULL, span, operands);
    }

    /** Leaves the operation to the runtime, which may do anything with the operands. */
    Expr dynamic(SupportMethod method, Type result, List<Expr> operands, Span span) {
        Expr[] released = new Expr[operands.size()];
        for (int i = 0; i < released.length; i++) {
            released[i] = converter.release(operands.get(i), span);
        }
        return Invocations.of(method, result, span, released);
    }

    private Expr get(Type container, List<Expr> operands, Span span) {
        Type contents = contentsOf(container, span);
        return Invocations.of(ContainerMethods.getter(container, contents), contents, span, operands);
    }

    private Type contentsOf(Type container, Span span) {
        return container instanceof Type.ArrayOf array
                ? array.element()
                : solver.read(solver.contentsOf((Type.Container) container, span));
    }

    private Expr boxedInto(Type.Container container, Expr value, Span span) {
        return Converter.borrow(converter.storeIn(container, value, span), span);
    }

    private Expr keyFor(Type.Container container, Expr key, Span span) {
        return container.kinds() == Kinds.LIST ? converter.toIndex(key, span) : Converter.boxUnlessNumber(key, span);
    }

    /** The array, and the operands after it up to {@code end} as indices. */
    private List<Expr> withIndices(List<Expr> operands, int end, Span span) {
        List<Expr> converted = new ArrayList<>(operands.subList(0, 1));
        for (Expr index : operands.subList(1, end)) {
            converted.add(converter.toIndex(index, span));
        }
        return converted;
    }

    static boolean isArray(Type type) {
        return type instanceof Type.ArrayOf || (type instanceof Type.Container && type.kinds() == Kinds.OBJECT_ARRAY);
    }

    static int elementKinds(Type type) {
        if (type.mayBe(Kinds.OBJECT_ARRAY | Kinds.LIST | Kinds.FUNCTION | Kinds.OBJECT)) {
            return Kinds.ALL;
        }
        return (type.mayBe(Kinds.INT_ARRAY) ? Kinds.INT : 0)
                | (type.mayBe(Kinds.FLOAT_ARRAY) ? Kinds.FLOAT : 0)
                | (type.mayBe(Kinds.STRING_ARRAY) ? Kinds.STRING : 0);
    }
}
