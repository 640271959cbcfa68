package basil.frontend.infer;

import basil.frontend.source.Span;
import java.util.List;

/** The inferred types of a program's variables and functions, for people. */
public record Explanation(List<Section> sections) {
    /** A file's top level, a record type, or one specialisation of a function. */
    public record Section(String heading, Span span, List<Entry> entries) {}

    /** {@code cause} says why the type is Any, and is otherwise empty. */
    public record Entry(String name, String type, String cause) {}
}
