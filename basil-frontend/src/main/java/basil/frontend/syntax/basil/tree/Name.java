package basil.frontend.syntax.basil.tree;

import basil.frontend.source.Span;
import basil.runtime.value.Spelling;

/** A name as it was spelt, with its sigil. */
public record Name(String text, Span span) {
    /** The form in which names that ignore letter case are equal. */
    public String folded() {
        return Spelling.fold(text);
    }
}
