package basil.frontend.source;

import basil.runtime.value.Spelling;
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
    private int errors;
    private int searches;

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
        return searches++ < MOST_SEARCHES ? diagnostic.suggesting(Spelling.nearest(name, known.get())) : diagnostic;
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

    public int errorCount() {
        return errors;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** By file, in the order in which files first had something reported, and then by position. Errors that only follow from others are left out. */
    public List<Diagnostic> inOrder() {
        List<Diagnostic> all = new ArrayList<>(reported.values());
        if (all.size() > 1) {
            Map<String, Integer> fileOrder = new HashMap<>();
            all.forEach(each -> fileOrder.putIfAbsent(each.span().source().name(), fileOrder.size()));
            all.sort(Comparator.<Diagnostic>comparingInt(
                            each -> fileOrder.getOrDefault(each.span().source().name(), 0))
                    .thenComparingInt(each -> each.span().start()));
        }
        return errors == 0 ? all : Cascades.removeFrom(all);
    }

    private static String keyOf(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        return diagnostic.problem().name() + ":" + span.start() + ":"
                + span.source().name();
    }
}
