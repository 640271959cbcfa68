package basil.frontend.syntax.numbered;

import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. They do not nest: what an {@link If} governs follows it on its line. */
public sealed interface Step {
    Span span();

    /** A statement that changes variables, or a built-in as a statement. */
    sealed interface Change extends Step {}

    /** A statement that decides what runs next. */
    sealed interface Control extends Step {}

    /** A statement that prints, reads, or works on a file. */
    sealed interface Transfer extends Step {}

    /** The lines that it names. */
    default List<Target> targets() {
        return List.of();
    }

    /** A line's number where a statement names it. */
    record Target(int number, Span span) {}

    /** {@code #number}, with the record to go to first. */
    record FileUse(Term number, @Nullable Term record) {}

    record Assign(Term.Reference variable, Term value, Span span) implements Change {}

    /** {@code MID$(variable, start, count) = value}. */
    record Overwrite(
            Term.Reference variable, Term start, @Nullable Term count, Term value, Span span) implements Change {}

    record Swap(Term.Reference first, Term.Reference second, Span span) implements Change {}

    /** A built-in as a statement, whose output goes to {@code result} if there is one. */
    record Command(Name name, List<Term> arguments, Term.@Nullable Reference result, Span span) implements Change {}

    /** A value to print; without one, a comma. */
    record Item(@Nullable Term value) {}

    record Print(@Nullable FileUse file, @Nullable Term format, List<Item> items, boolean endsLine, Span span)
            implements Transfer {}

    record Write(@Nullable FileUse file, List<Term> values, Span span) implements Transfer {}

    /** {@code PRINT #file; END}. */
    record Truncate(FileUse file, Span span) implements Transfer {}

    record Input(@Nullable FileUse file, String prompt, boolean isWholeLine, List<Term.Reference> variables, Span span)
            implements Transfer {}

    record Read(@Nullable FileUse file, List<Term.Reference> variables, Span span) implements Transfer {}

    record Data(String values, Span span) implements Step {}

    record Restore(List<Target> targets, Span span) implements Step {}

    /** There is no mode for a file of records. */
    record Open(Term name, @Nullable Term mode, Term number, Span span) implements Transfer {}

    record Close(List<Term> numbers, Span span) implements Transfer {}

    record Rename(Term from, Term to, Span span) implements Transfer {}

    record Dim(List<Term.Reference> arrays, Span span) implements Change {}

    record Erase(List<Name> arrays, Span span) implements Step {}

    record OptionBase(int base, Span span) implements Step {}

    /** {@code DEFINT} and its kin: names that start with these letters count as having the sigil. */
    record DefaultType(char sigil, String letters, Span span) implements Step {}

    record Define(Name name, List<Name> parameters, Term value, Span span) implements Step {}

    record If(Term condition, Span span) implements Control {}

    record Else(Span span) implements Control {}

    record For(Name counter, Term first, Term limit, Term step, Span span) implements Control {}

    record Next(@Nullable Name counter, Span span) implements Control {}

    record While(Term condition, Span span) implements Control {}

    record Wend(Span span) implements Control {}

    /** {@code GOTO} or {@code GOSUB}: to its one target, or under {@code ON} to the one that the selector counts to. */
    record Jump(@Nullable Term selector, boolean isCall, List<Target> targets, Span span) implements Control {}

    record Return(List<Target> targets, Span span) implements Control {}

    /** With no target, errors are no longer handled. */
    record OnError(List<Target> targets, Span span) implements Step {}

    record Resume(boolean isNext, List<Target> targets, Span span) implements Step {}

    record Raise(Term code, Span span) implements Control {}

    /** {@code CLEAR}, or {@code RUN}, which then also starts again. */
    record Clear(boolean restarts, List<Target> targets, Span span) implements Step {}

    record End(boolean isStop, Span span) implements Control {}

    /** A comment, or a statement that has no effect here. */
    record Nothing(Span span) implements Step {}
}
