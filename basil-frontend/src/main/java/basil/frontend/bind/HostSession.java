package basil.frontend.bind;

import basil.frontend.ir.Program;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.runtime.value.MemberTable;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a {@link Session} is to the prompt, for a Java host that evaluates one text after another. A host may evaluate
 * one text in many sessions, so what is bound in one holds for any other with the same {@link #footprint}.
 */
public interface HostSession {
    /** What a text defines and assigns. */
    interface Additions {
        Set<String> variables();

        List<MemberTable.Method> functions();

        /** Whether a later text may be compiled together with some of this one. */
        boolean hasDefinitions();
    }

    /** {@code globals} are the variables that outlive the text. */
    record Text(Program program, Collection<Variable> globals, Additions additions) {}

    Text bind(Source source, SourceReader reader, Diagnostics diagnostics);

    /** Binds a text whose result is one of the session's functions, as a value. {@code source} holds its name. */
    Text bindFunction(Source source, SourceReader reader, Diagnostics diagnostics);

    void remember(Additions additions);

    /** Makes a variable known that the host assigns. */
    void declare(String variable);

    void forgetVariable(String variable);

    void forgetFunction(String name);

    /** All that binding depends on, as a value to compare. Only variables with one of these folded names count. */
    Object footprint(Predicate<String> isMentioned);
}
