package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.catalogue.FirstRelease;
import basil.runtime.catalogue.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a name means an imported class or a built-in from a jar, and lowers its use. */
final class JavaNames {
    private final Body body;

    JavaNames(Body body) {
        this.body = body;
    }

    /** The spelling of the {@code IMPORT} yields only to a variable spelt the same, so {@code path} and {@code Path} can both be used. */
    @Nullable
    Class<?> classNamed(Name name) {
        Imports imports = body.unit().imports();
        Class<?> type = imports.named(name);
        if (type == null) {
            return null;
        } else if (imports.exactly(name) != null) {
            return body.scope().hasExactly(name) ? null : type;
        }
        return isFree(name) ? type : null;
    }

    /** The class that has the built-in; null if there is none, or if the name has another meaning. */
    @Nullable
    Class<?> libraryOf(Name name) {
        return isFree(name) ? body.unit().binder().extensions().libraryOf(name) : null;
    }

    /** The value of a name without parentheses; null if it is none of Java's. */
    @Nullable
    Expr bareName(Name name) {
        Class<?> type = classNamed(name);
        if (type != null) {
            return Imports.valueOf(type, name.span());
        }
        Class<?> library = libraryOf(name);
        return library == null ? null : call(library, name, List.of(), name.span());
    }

    Expr call(Class<?> library, Name name, List<Expr> arguments, Span span) {
        body.unit().shape().markUsesJava();
        return Imports.call(library, name.text(), arguments, name.span(), span);
    }

    private boolean isFree(Name name) {
        return !body.scope().isAssignedAnywhere(name)
                && body.unit().functions().named(name) == null
                && yieldsToJava(name);
    }

    /** A built-in from a jar had its name before a later one of ours. Only a class path or a host can bring one. */
    private boolean yieldsToJava(Name name) {
        List<Signature> overloads = body.catalogue().builtin(name.folded());
        return overloads.isEmpty()
                || (FirstRelease.lacks(name.folded(), overloads)
                        && (body.unit().isHosted() || Extensions.hasClassPath()));
    }
}
