package basil.frontend.syntax.numbered;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Problem;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a line-numbered program, and again with its {@link Vocabulary}, until that finds no further names. */
public final class ListingParser {
    private static final int MOST_READINGS = 4;

    private final Source source;
    private final LineScanner scanner;
    private final StepParser steps;
    private final boolean showsValues;
    private final Diagnostics diagnostics;
    private final Vocabulary gathered = new Vocabulary();

    private ListingParser(
            Source source,
            Catalogue catalogue,
            Profile profile,
            Vocabulary known,
            boolean showsValues,
            Diagnostics diagnostics) {
        this.source = source;
        this.scanner = new LineScanner(source, known);
        this.steps = new StepParser(scanner, catalogue, profile, known, diagnostics);
        this.showsValues = showsValues;
        this.diagnostics = diagnostics;
    }

    public static Listing parse(Source source, Catalogue catalogue, Profile profile, Diagnostics diagnostics) {
        return parse(source, catalogue, profile, null, diagnostics);
    }

    /** For what is typed at the prompt, {@code earlier} has the names assigned so far, and an expression is printed. */
    public static Listing parse(
            Source source,
            Catalogue catalogue,
            Profile profile,
            @Nullable Set<String> earlier,
            Diagnostics diagnostics) {
        if (source.text().indexOf(0) >= 0) {
            // GW-BASIC marks its own formats with the byte FF or FE, and QuickBASIC with FC.
            boolean isTokenized = "ÿþü".indexOf(source.text().charAt(0)) >= 0;
            diagnostics.report(Problem.BINARY_FILE.at(
                    new Span(source, 0, 0),
                    isTokenized ? "; BASIC saved it as tokens, and SAVE \"NAME\",A there writes text" : ""));
            return new Listing(List.of(), Set.of());
        }
        Vocabulary before = new Vocabulary();
        for (String name : earlier == null ? Set.<String>of() : earlier) {
            before.assigned.add(name);
            before.read.add(name.replace("(", ""));
        }
        Vocabulary known = before;
        for (int readings = 1; ; readings++) {
            Diagnostics found = new Diagnostics();
            ListingParser parser = new ListingParser(source, catalogue, profile, known, earlier != null, found);
            parser.gathered.assigned.addAll(before.assigned);
            parser.gathered.read.addAll(before.read);
            List<Listing.Line> lines = parser.lines();
            if (readings == MOST_READINGS || (readings > 1 && parser.gathered.assigned.equals(known.assigned))) {
                Listing listing = new Listing(parser.inOrder(lines), parser.gathered.assigned);
                diagnostics.reportAll(found);
                return listing;
            }
            known = parser.gathered;
        }
    }

    private List<Listing.Line> lines() {
        List<Listing.Line> lines = new ArrayList<>();
        for (int line = source.text().startsWith("#!") ? 2 : 1; line <= source.lineCount(); line++) {
            scanner.startLine(line);
            if (!scanner.atLineEnd()) {
                lines.add(line());
            }
        }
        return lines;
    }

    private Listing.Line line() {
        int start = scanner.position();
        Step.Target number = new Step.Target(Listing.UNNUMBERED, scanner.spanFrom(start));
        List<Step> list = new ArrayList<>();
        try {
            number = scanner.atDigit() && !showsValues ? scanner.target() : number;
            statements(list);
        } catch (Mistake mistake) {
            Step shown = showsValues ? shown(start) : null;
            if (shown == null) {
                diagnostics.report(mistake.diagnostic());
            } else {
                list = List.of(shown);
            }
        }
        return new Listing.Line(number.number(), list, number.span());
    }

    private void statements(List<Step> list) {
        int openIfs = 0;
        while (!scanner.atLineEnd()) {
            int start = scanner.position();
            Step last = list.isEmpty() ? null : list.get(list.size() - 1);
            if (scanner.takeKeyword("ELSE")) {
                if (openIfs-- == 0) {
                    throw new Mistake(Problem.STRAY.at(scanner.spanFrom(start), "ELSE", "IF on its line"));
                }
                list.add(new Step.Else(scanner.spanFrom(start)));
            } else if (scanner.atDigit() && (last instanceof Step.If || last instanceof Step.Else)) {
                list.add(new Step.Jump(null, false, List.of(scanner.target()), scanner.spanFrom(start)));
            } else if (!scanner.take(":")) {
                list.addAll(steps.statement(gathered));
                openIfs += list.get(list.size() - 1) instanceof Step.If ? 1 : 0;
            }
        }
    }

    private @Nullable Step shown(int start) {
        scanner.moveTo(start);
        try {
            Step shown = steps.shown();
            return scanner.atLineEnd() ? shown : null;
        } catch (Mistake noExpression) {
            return null;
        }
    }

    /** If every line has a number they are sorted, and a later one replaces an earlier, as if they had been typed in. */
    private List<Listing.Line> inOrder(List<Listing.Line> lines) {
        SortedMap<Integer, Listing.Line> sorted = new TreeMap<>();
        boolean areAllNumbered = true;
        for (Listing.Line line : lines) {
            areAllNumbered &= line.number() != Listing.UNNUMBERED || isComment(line);
        }
        for (Listing.Line line : lines) {
            Listing.Line earlier = line.number() == Listing.UNNUMBERED ? null : sorted.put(line.number(), line);
            if (earlier != null) {
                diagnostics.report(
                        areAllNumbered
                                ? Problem.REPLACED_LINE.at(
                                        line.span(),
                                        line.number(),
                                        earlier.span().line())
                                : Problem.DUPLICATE.at(
                                        line.span(),
                                        "line number",
                                        line.number(),
                                        earlier.span().line()));
            }
        }
        return areAllNumbered ? new ArrayList<>(sorted.values()) : lines;
    }

    private static boolean isComment(Listing.Line line) {
        return line.steps().size() == 1 && line.steps().get(0) instanceof Step.Nothing;
    }
}
