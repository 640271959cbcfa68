package basil.frontend.optimize.range;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the range of every number in a program. Within a function it follows the flow of control; a field, a parameter
 * and a result each have one summary for the whole program.
 *
 * <p>A summary starts empty and only grows. Whenever one grows, the functions that have read it are analysed again. So
 * when no function is stale, every value that can be stored lies in its summary, and only then may ranges be used.
 *
 * <p>That needs the analysis to see every store. The runtime reaches a program only through its {@code OVERRIDE}
 * functions, which are analysed with any arguments of their types. A field is never read before the program assigns it,
 * since starting values are assignments, so the JVM's own zero is in no summary. A function that nothing is seen to
 * call has no ranges, and cannot run.
 */
public final class RangeAnalysis {
    /**
     * So many times a summary grows exactly, before its bounds start to jump. Any number is sound, since a jump only
     * adds values; a few exact steps keep a handful of constant arguments precise.
     */
    private static final int EXACT_GROWTHS = 4;

    /**
     * After this many rounds each summary becomes the whole range of its type, which always holds. Every function is
     * then analysed once more, and none can become stale again. That keeps the time linear.
     */
    private static final int MOST_ROUNDS = 24;

    private static final class Summary {
        Range range = Range.EMPTY;
        int growths;
        final Set<FunctionRanges> readers = new HashSet<>(2);
    }

    private final Map<Function, FunctionRanges> functions = new LinkedHashMap<>();

    /** By variable, and by function for its result. */
    private final Map<Object, Summary> summaries = new HashMap<>();

    private boolean assumesNothing;

    public RangeAnalysis(Program program) {
        for (Function function : program.functions()) {
            functions.put(function, new FunctionRanges(this, function));
        }
        for (FunctionRanges entry : functions.values()) {
            if (entry.function().role() == Function.Role.OVERRIDE) {
                for (Variable parameter : entry.function().parameters()) {
                    include(parameter, Range.of(parameter.type()));
                }
                entry.markCalled();
            }
        }
        for (int round = 0; analyseStale(); round++) {
            if (round == MOST_ROUNDS) {
                assumesNothing = true;
                for (FunctionRanges each : functions.values()) {
                    each.markCalled();
                    each.markStale();
                }
            }
        }
    }

    /** All the values that a field is ever given. */
    public Range ofField(Variable field) {
        return summaryOf(field, field.type(), null);
    }

    public Range ofResult(Function function) {
        return summaryOf(function, function.result(), null);
    }

    /** All the values that a numeric local or parameter is ever given. */
    public Range ofLocal(Function function, Variable local) {
        return of(function).assignedTo(local);
    }

    /** The range of each numeric or Bool node that can be reached. */
    public IdentityHashMap<Expr, Range> ofNodes() {
        IdentityHashMap<Expr, Range> ranges = new IdentityHashMap<>();
        for (FunctionRanges function : functions.values()) {
            function.recordIn(ranges);
        }
        return ranges;
    }

    FunctionRanges of(Function function) {
        return Objects.requireNonNull(functions.get(function));
    }

    /** The range of a field, of the arguments for a parameter, or of a function's result. */
    Range summaryOf(Object subject, Type type, @Nullable FunctionRanges reader) {
        if (assumesNothing) {
            return Range.of(type);
        }
        Summary summary = summaryOf(subject);
        if (reader != null) {
            summary.readers.add(reader);
        }
        return summary.range;
    }

    void include(Object subject, Range range) {
        Summary summary = summaryOf(subject);
        if (!assumesNothing && !summary.range.contains(range)) {
            summary.range = summary.growths++ < EXACT_GROWTHS ? summary.range.join(range) : summary.range.widen(range);
            for (FunctionRanges reader : summary.readers) {
                reader.markStale();
            }
            summary.readers.clear();
        }
    }

    private Summary summaryOf(Object subject) {
        Summary summary = summaries.get(subject);
        if (summary == null) {
            summary = new Summary();
            summaries.put(subject, summary);
        }
        return summary;
    }

    private boolean analyseStale() {
        boolean any = false;
        for (FunctionRanges function : functions.values()) {
            any |= function.analyseIfStale();
        }
        return any;
    }
}
