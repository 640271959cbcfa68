package basil.frontend.bind.basil;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Generic;
import basil.frontend.ir.GenericOperator.Member;
import basil.frontend.ir.GenericOperator.Require;
import basil.frontend.ir.Operator;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Expression;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.interop.JavaClass;
import basil.runtime.interop.Members;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Java classes that a file imports. They are looked for with the thread's context class loader. */
final class Imports {
    private final Map<String, Class<?>> classes;
    private final Map<String, Statement.Import> own = new HashMap<>();
    private final Diagnostics diagnostics;

    Imports(Map<String, Class<?>> earlier, Diagnostics diagnostics) {
        this.classes = new LinkedHashMap<>(earlier);
        this.diagnostics = diagnostics;
    }

    /** A class block sees what its file imports. */
    void inherit(Imports file) {
        for (Map.Entry<String, Class<?>> imported : file.classes.entrySet()) {
            classes.putIfAbsent(imported.getKey(), imported.getValue());
        }
    }

    Map<String, Class<?>> all() {
        return classes;
    }

    /** A class that cannot be imported is still known, so that its uses give no further errors. */
    void declare(Statement.Import statement) {
        Name alias = statement.alias();
        Statement.Import earlier = own.putIfAbsent(alias.folded(), statement);
        if (earlier != null
                && !earlier.className().text().equals(statement.className().text())) {
            diagnostics.report(Problem.DUPLICATE.at(
                    alias.span(), "import", alias.text(), earlier.span().lineSeenFrom(alias.span())));
        }
        classes.put(alias.text(), load(statement.className()));
    }

    @Nullable
    Class<?> exactly(Name name) {
        return classes.get(name.text());
    }

    @Nullable
    Class<?> named(Name name) {
        int dot = name.text().lastIndexOf('.');
        if (dot >= 0) {
            Class<?> outer = named(new Name(name.text().substring(0, dot), name.span()));
            return outer == null
                    ? null
                    : Members.of(outer, true).nestedClass(name.text().substring(dot + 1));
        }
        Class<?> found = exactly(name);
        for (Map.Entry<String, Class<?>> entry : classes.entrySet()) {
            found = found == null && entry.getKey().equalsIgnoreCase(name.text()) ? entry.getValue() : found;
        }
        return found;
    }

    /**
     * The class that {@code NEW Outer.Inner} names; null if the expression is something else, such as a member of a new
     * {@code Outer}. Between a class and a member that differ only in letter case, the spelling decides.
     */
    @Nullable
    Name nestedAfterNew(Expression expression) {
        if (!(expression instanceof Expression.Member member)) {
            return null;
        }
        Name outer = member.target() instanceof Expression.New made
                        && made.span().end() == made.type().span().end()
                ? made.type()
                : nestedAfterNew(member.target());
        Class<?> outerClass = outer == null ? null : named(outer);
        if (outer == null || outerClass == null) {
            return null;
        }
        String inner = member.name().text();
        Members statics = Members.of(outerClass, true);
        Class<?> nested = statics.nestedClass(inner);
        boolean isClass = nested == null
                ? statics.isAbstract() && !Members.of(outerClass, false).has(inner)
                : nested.getSimpleName().equals(inner)
                        || !Members.of(outerClass, false).has(inner);
        return isClass
                ? new Name(
                        outer.text() + "." + inner,
                        outer.span().to(member.name().span()))
                : null;
    }

    /** {@code type.member(arguments)}. */
    static Expr call(Class<?> type, String member, List<Expr> arguments, Span name, Span span) {
        Expr callee = Expr.untyped(new Member(Member.Use.CALLEE, member, true), name, valueOf(type, name));
        List<Expr> operands = new ArrayList<>(arguments);
        operands.add(0, Expr.untyped(new Require(Require.Need.APPLICABLE, name.text()), name, callee));
        return Expr.untyped(Generic.APPLY, span, operands);
    }

    static Expr valueOf(Class<?> type, Span span) {
        return Expr.untyped(new Operator.JavaClassValue(type), span);
    }

    private Class<?> load(Name name) {
        String reason;
        try {
            Class<?> type = find(name.text());
            if (type != null && JavaClass.isAccessible(type)) {
                Members.of(type, true);
                return type;
            }
            reason = type != null ? "it is not public" : adviceFor(name.text());
        } catch (NoClassDefFoundError missing) {
            reason = "it needs " + String.valueOf(missing.getMessage()).replace('/', '.')
                    + ", which is not on the class path";
        } catch (UnsupportedClassVersionError tooNew) {
            reason = "it was compiled for a later Java than this one, "
                    + Runtime.version().feature();
        } catch (LinkageError | TypeNotPresentException | SecurityException broken) {
            reason = broken.toString();
        }
        diagnostics.report(Problem.BAD_IMPORT.at(name.span(), name.text(), reason));
        return Object.class;
    }

    private static String adviceFor(String name) {
        if (name.indexOf('.') < 0) {
            return "there is no such class; write it with its package, as in java.util.ArrayList";
        }
        return name.startsWith("java.")
                ? "there is no such class; letter case counts here"
                : "there is no such class; name its library with #DEPS, or its jar with --classpath";
    }

    /** Tries each dot from the right as the start of a nested class. */
    private static @Nullable Class<?> find(String name) {
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException notThere) {
            int dot = name.lastIndexOf('.');
            return dot < 0 ? null : find(name.substring(0, dot) + '$' + name.substring(dot + 1));
        }
    }
}
