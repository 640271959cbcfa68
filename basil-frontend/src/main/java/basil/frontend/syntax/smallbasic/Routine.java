package basil.frontend.syntax.smallbasic;

import basil.frontend.syntax.smallbasic.Expression.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A body of code with the names that it declares and mentions. The parser fills it in. Compared by identity. */
public final class Routine {
    public enum Kind {
        TOP_LEVEL,
        SUB,
        FUNC,
        /** The top level of an included file. */
        INCLUDED,
        /** The expression after {@code USE}. */
        USE
    }

    public record Parameter(Name name, boolean isByReference) {}

    public final Kind kind;
    public final Name name;
    public final List<Parameter> parameters = new ArrayList<>();
    public final List<Statement> body = new ArrayList<>();
    /** Its parameters and what it declares {@code LOCAL}. */
    public final Map<String, Name> locals = new LinkedHashMap<>();

    public final Map<String, Name> constants = new HashMap<>();
    public final Map<String, Routine> nested = new LinkedHashMap<>();
    public final Set<String> mentioned = new HashSet<>();
    /** The last definition of each label, since a line number may be used again. */
    public final Map<String, Name> labels = new HashMap<>();

    Routine(Kind kind, Name name) {
        this.kind = kind;
        this.name = name;
    }

    public boolean isDeclared() {
        return kind == Kind.SUB || kind == Kind.FUNC;
    }
}
