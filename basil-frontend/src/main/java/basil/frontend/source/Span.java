package basil.frontend.source;

/** A stretch of source text, from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
    /** The line as messages call it. */
    public int line() {
        return source.numberOf(source.lineOf(start));
    }

    /** The line for a message about another place: with the file's name if that is in another file. */
    public String lineSeenFrom(Span place) {
        return line() + (source.name().equals(place.source.name()) ? "" : " of " + source.name());
    }

    /** Whether both start at one place in one file, as the statements of a template that is included twice do. */
    public boolean startsWith(Span other) {
        return source == other.source && start == other.start;
    }

    /** The column, from 1, in code points. */
    public int column() {
        return source.text().codePointCount(lineStart(), start) + 1;
    }

    /** The offset at which the span's first line starts. */
    int lineStart() {
        return source.lineStart(source.lineOf(start));
    }

    int lineEnd() {
        return source.lineEnd(source.lineOf(start));
    }

    public String text() {
        return source.text().substring(start, end);
    }

    /** From the start of this span to the end of another. */
    public Span to(Span last) {
        return new Span(source, start, last.end);
    }

    /** The empty span just after this one. */
    public Span after() {
        return new Span(source, end, end);
    }

    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
