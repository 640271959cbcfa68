package basil.frontend.bind.basil;

import basil.frontend.bind.IndexLoop;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.NewArray;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Variable;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Declarator;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.value.BasilArray;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers {@code DIM}, as a statement and as a field of a record. */
final class DimLowering {
    private final Body body;

    DimLowering(Body body) {
        this.body = body;
    }

    /** The items of {@code DIM a% = [...]} or {@code DIM a$ = [...]}, which make an array; otherwise null. */
    static @Nullable List<Expression> arrayItems(Statement.Dim dim) {
        return dim.declarator() instanceof Declarator.Initialized initialized
                        && initialized.value() instanceof Expression.ListLiteral list
                        && Sigil.of(dim.name()).isScalar()
                ? list.items()
                : null;
    }

    void lower(Statement.Dim dim) {
        Expr value = startingValue(dim, true);
        Variable variable = body.scope().write(dim.name());
        variable.setStorage(Sigil.of(dim.name()).storage());
        body.assign(dim.name(), value, dim.span());
        if (dim.declarator() instanceof Declarator.FixedString fixed) {
            variable.setStorage(Storage.fixedText(fixed.width()));
        } else if (arrayItems(dim) != null) {
            body.unit().intentions().noteFilledFromOne(variable);
        }
    }

    /** What the name holds after the {@code DIM}. Without {@code makesRecords}, NULL stands in for each record. */
    Expr startingValue(Statement.Dim dim, boolean makesRecords) {
        Declarator declarator = dim.declarator();
        Sigil sigil = Sigil.of(dim.name());
        List<Expression> items = arrayItems(dim);
        if (items != null) {
            return arrayOf(items, dim);
        } else if (declarator instanceof Declarator.Initialized initialized) {
            return body.expressions().stored(initialized.value(), dim.name());
        } else if (declarator instanceof Declarator.Array array) {
            return array(array, dim, makesRecords);
        } else if (declarator instanceof Declarator.Constructed constructed) {
            Expr object = body.expressions().lower(constructed.construction());
            rejectIf(sigil.isScalar() && !object.isLeaf(), dim, "an object");
            return makesRecords ? object : Expr.Constant.NULL;
        } else if (declarator instanceof Declarator.FixedString) {
            rejectIf(sigil == Sigil.INT, dim, "a String");
            return Expr.of("");
        } else if (declarator instanceof Declarator.Plain) {
            return sigil.start();
        }
        throw Cases.unhandled(Declarator.class, declarator);
    }

    private Expr arrayOf(List<Expression> items, Statement.Dim dim) {
        GenericOperator make = new NewArray(Sigil.of(dim.name()).arrayKind(), "", false);
        Expr array = body.flow().keep(Expr.untyped(make, dim.span(), Expr.of(items.size())), dim.span());
        for (int i = 0; i < items.size(); i++) {
            Span span = items.get(i).span();
            Expr item = body.expressions().lower(items.get(i));
            body.flow().evaluate(Expr.untyped(Generic.SET_ELEMENT, span, array, Expr.of(i + 1L), item), span);
        }
        return array;
    }

    private Expr array(Declarator.Array array, Statement.Dim dim, boolean makesRecords) {
        Span span = dim.span();
        Sigil sigil = Sigil.of(dim.name());
        List<Expr> bounds = body.expressions().lower(array.upperBounds());
        if (bounds.isEmpty() || bounds.size() > BasilArray.MAX_RANK) {
            body.report(Problem.ARRAY_RANK.at(span, bounds.size()));
        }
        Name type = array.elementType();
        if (type == null) {
            return Expr.untyped(new NewArray(sigil.arrayKind(), "OBJECT", false), span, bounds);
        } else if (type.folded().equals("STRING")) {
            rejectIf(sigil == Sigil.INT, dim, "Strings");
            return Expr.untyped(new NewArray(Kinds.STRING_ARRAY, "", false), span, bounds);
        }
        Unit home = body.unit().homeOfType(type);
        String record = home == null ? null : home.records().spellingOf(type);
        boolean isType = home != null
                || body.unit().imports().named(type) != null
                || body.expressions().providerOf(type, "") != null;
        rejectIf(isType && sigil.isScalar(), dim, "objects");
        boolean filled = record != null && makesRecords;
        GenericOperator make = new NewArray(Kinds.OBJECT_ARRAY, record != null ? record : type.folded(), filled);
        Expr objects = Expr.untyped(make, span, bounds);
        return filled ? filledWithRecords(objects, type, span) : objects;
    }

    private Expr filledWithRecords(Expr empty, Name type, Span span) {
        Expr array = body.flow().keep(empty, span);
        IndexLoop loop = new IndexLoop(body.flow(), Expr.untyped(Generic.COUNT, span, array), span);
        Expr record =
                Objects.requireNonNull(body.unit().homeOfType(type)).records().make(body.unit(), type, span);
        body.flow().evaluate(Expr.untyped(Generic.FILL, span, array, loop.position(), record), span);
        loop.close();
        return array;
    }

    private void rejectIf(boolean mismatch, Statement.Dim dim, String what) {
        if (mismatch) {
            body.report(Problem.SIGIL_MISMATCH.at(dim.name().span(), dim.name().text(), what));
        }
    }
}
