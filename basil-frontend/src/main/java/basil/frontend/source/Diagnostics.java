package basil.frontend.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects the diagnostics of one compilation. The same problem at the same place counts once. */
public final class Diagnostics {
    /** Each suggestion reads every name, so only the first diagnostics get one. */
    private static final int MOST_SEARCHES = 200;

    private final Map<String, Diagnostic> reported = new LinkedHashMap<>();
    private final boolean warns;
    private int errors;
    private int searches;

    public Diagnostics() {
        this(true);
    }

    /** Unless it {@code warns}, every warning is silenced. */
    public Diagnostics(boolean warns) {
        this.warns = warns;
    }

    /** Whether the user has turned off this kind of warning at this place. */
    public boolean silences(Problem problem, Span span) {
        return !warns || Silencers.cover(span, problem.code());
    }

    public void report(Diagnostic diagnostic) {
        if (reported.putIfAbsent(keyOf(diagnostic), diagnostic) == null && diagnostic.severity() == Severity.ERROR) {
            errors++;
        }
    }

    /** Reports a diagnostic about {@code name}, suggesting the nearest of the known names. */
    public void report(Diagnostic diagnostic, String name, Supplier<List<String>> known) {
        report(withSuggestion(diagnostic, name, known));
    }

    public Diagnostic withSuggestion(Diagnostic diagnostic, String name, Supplier<List<String>> known) {
        return !isSilenced(diagnostic) && searches++ < MOST_SEARCHES
                ? diagnostic.suggesting(Suggestions.forName(name, known.get()))
                : diagnostic;
    }

    public void reportAll(Diagnostics others) {
        for (Diagnostic diagnostic : others.reported.values()) {
            report(diagnostic);
        }
    }

    /** Takes back a diagnostic for which a better explanation has turned up. */
    public void withdraw(Diagnostic diagnostic) {
        if (reported.remove(keyOf(diagnostic)) != null && diagnostic.severity() == Severity.ERROR) {
            errors--;
        }
    }

    /** How many have been reported, for {@link #keepFirst}. */
    public int count() {
        return reported.size();
    }

    /** Takes back all but the earliest, because the work that found the others is going to be done again. */
    public void keepFirst(int count) {
        List<Diagnostic> all = new ArrayList<>(reported.values());
        for (Diagnostic later : all.subList(count, all.size())) {
            withdraw(later);
        }
    }

    public int errorCount() {
        return errors;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** By file, in the order in which files first had something reported, and then by position. Errors that only follow from others are left out. */
    public List<Diagnostic> inOrder() {
        List<Diagnostic> all = new ArrayList<>();
        for (Diagnostic each : reported.values()) {

            if (!isRepeatedAdvice(each)) {
                all.add(isSilenced(each) ? each.silenced() : each);
            }
        }
        if (all.size() > 1) {
            Map<String, Integer> fileOrder = new HashMap<>();
            all.forEach(each -> fileOrder.putIfAbsent(each.span().source().name(), fileOrder.size()));
            all.sort(Comparator.<Diagnostic>comparingInt(
                            each -> fileOrder.getOrDefault(each.span().source().name(), 0))
                    .thenComparingInt(each -> each.span().start()));
        }
        return errors == 0 ? all : Cascades.removeFrom(all);
    }

    private boolean isSilenced(Diagnostic diagnostic) {
        return diagnostic.severity() != Severity.ERROR && silences(diagnostic.problem(), diagnostic.span());
    }

    /** Inference also finds that a comparison of text with a number must fail. */
    private boolean isRepeatedAdvice(Diagnostic diagnostic) {
        return diagnostic.problem() == Problem.WILL_FAIL
                && reported.containsKey(keyOf(Problem.TEXT_WITH_NUMBER, diagnostic.span()));
    }

    private static String keyOf(Diagnostic diagnostic) {
        return keyOf(diagnostic.problem(), diagnostic.span());
    }

    private static String keyOf(Problem problem, Span span) {
        return problem.name() + ":" + span.start() + ":" + span.source().name();
    }
}
