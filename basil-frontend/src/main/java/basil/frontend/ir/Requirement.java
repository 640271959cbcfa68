package basil.frontend.ir;

import basil.frontend.source.Span;
import basil.runtime.libraries.Coordinate;

/** A library that a {@code #DEPS} line asks for. */
public record Requirement(Coordinate coordinate, Span span) {}
