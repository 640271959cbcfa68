package basil.frontend.bind.numbered;

import basil.frontend.bind.Session;
import basil.frontend.ir.Program;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Lexeme;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.frontend.syntax.numbered.Listing;
import basil.frontend.syntax.numbered.ListingParser;
import basil.frontend.syntax.numbered.Outline;
import basil.frontend.syntax.numbered.Profile;
import basil.frontend.syntax.numbered.Step;
import basil.runtime.catalogue.Catalogue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Line-numbered BASIC at the prompt. */
final class NumberedSession implements Session {
    private final Profile profile;
    private final Catalogue catalogue;
    private Declarations remembered = new Declarations();

    NumberedSession(Profile profile, Catalogue catalogue) {
        this.profile = profile;
        this.catalogue = catalogue;
    }

    @Override
    public Entry bind(Source source, boolean isTyped, SourceReader reader, Diagnostics diagnostics) {
        Declarations declarations = remembered.copy();
        Listing listing =
                ListingParser.parse(source, catalogue, profile, isTyped ? declarations.assigned : null, diagnostics);
        declarations.gather(listing);
        Lowering lowering = new Lowering(source, listing, declarations, profile, catalogue, diagnostics);
        Program program = new ListingBinder(lowering).bind();
        return new Entry(program, lowering.variables.all(), () -> {
            for (Variable variable : lowering.variables.all()) {
                if (lowering.variables.isWritten(variable) || variable.start() == null) {
                    declarations.existing.add(variable.name());
                }
            }
            remembered = declarations;
        });
    }

    /** A loop may be typed over several lines. */
    @Override
    public boolean isUnfinished(String text) {
        Diagnostics diagnostics = new Diagnostics();
        int open = 0;
        for (Listing.Line line : ListingParser.parse(
                        new Source("", text), catalogue, profile, remembered.assigned, diagnostics)
                .lines()) {
            for (Step step : line.steps()) {
                open += step instanceof Step.For || step instanceof Step.While ? 1 : 0;
                open -= step instanceof Step.Next || step instanceof Step.Wend ? 1 : 0;
            }
        }
        return open > 0 && !diagnostics.hasErrors();
    }

    @Override
    public Map<String, String> definitions() {
        Map<String, String> headings = new LinkedHashMap<>();
        remembered.functions.forEach(
                (name, all) -> headings.put(name, all.get(all.size() - 1).span().text()));
        return headings;
    }

    @Override
    public void forget(Set<String> variables) {
        remembered.existing.removeAll(variables);
    }

    @Override
    public boolean hasLineNumbers() {
        return true;
    }

    @Override
    public String programText(SortedMap<Integer, String> lines) {
        String gap = profile.has(Profile.Trait.WIDE_LISTING) ? "  " : " ";
        StringBuilder text = new StringBuilder();
        lines.forEach(
                (number, line) -> text.append((number + (line.startsWith(" ") ? " " : gap) + line).stripTrailing())
                        .append('\n'));
        return text.toString();
    }

    /** Null if a line cannot be read, since it may hide one. */
    @Override
    public @Nullable List<Span> lineReferences(Source source) {
        Diagnostics diagnostics = new Diagnostics();
        List<Span> spans = new ArrayList<>();
        for (Listing.Line line :
                ListingParser.parse(source, catalogue, profile, diagnostics).lines()) {
            line.steps().forEach(step -> step.targets().forEach(target -> spans.add(target.span())));
        }
        return diagnostics.hasErrors() ? null : spans;
    }

    @Override
    public List<String> words() {
        List<String> words = Outline.keywords();
        words.addAll(catalogue.builtinNames());
        return words;
    }

    @Override
    public List<Lexeme> lexemes(String text) {
        return Outline.lexemes(text, catalogue);
    }
}
