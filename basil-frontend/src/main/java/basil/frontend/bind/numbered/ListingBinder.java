package basil.frontend.bind.numbered;

import basil.frontend.bind.MissingBuiltins;
import basil.frontend.ir.Block;
import basil.frontend.ir.Cases;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Problem;
import basil.frontend.source.Severity;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.numbered.Listing;
import basil.frontend.syntax.numbered.Step;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Lowers a whole program, statement by statement, and then fills in what depends on all of it. */
final class ListingBinder {
    /** A block that is to reset variables, once all are known. {@code arrays} is null for every variable. */
    private record Reset(Block block, @Nullable Set<String> arrays, Span span) {}

    private final Lowering program;
    private final StepGraph graph;
    private final LoopLowering loops;
    private final JumpLowering jumps;
    private final TransferLowering transfers;
    private final AssignmentLowering assignments;
    private final List<Reset> resets = new ArrayList<>();

    /** The positions of the {@code DATA} statements. */
    private final List<Integer> data = new ArrayList<>();

    /** The statements that start a block, because something may jump to them. */
    private final BitSet entries = new BitSet();

    private @Nullable ErrorTrap trap;

    ListingBinder(Lowering program) {
        this.program = program;
        this.graph = program.graph;
        this.loops = new LoopLowering(program);
        this.jumps = new JumpLowering(program, loops);
        this.transfers = new TransferLowering(program);
        this.assignments = new AssignmentLowering(program);
    }

    Program bind() {
        Block prologue = program.flow.current();
        survey();
        for (int at = 0; at < graph.size(); at++) {
            lower(at, graph.steps.get(at));
        }
        Span end = graph.size() == 0
                ? program.start
                : graph.steps.get(graph.size() - 1).span();
        program.flow.place(program.blockAt(graph.size()), end);
        if (trap != null) {
            trap.finish(end);
        }
        program.functions.finish();
        fillIn(prologue);
        program.flow.finish(Expr.Constant.NULL, end);
        for (Variable variable : program.variables.usedByFunctions()) {
            program.shape.addField(variable);
        }
        adviseOfUnassigned();
        return new Program(List.of(program.shape));
    }

    private void survey() {
        entries.set(0);
        for (int at = 0; at < graph.size(); at++) {
            Step step = graph.steps.get(at);
            for (int target : graph.targetsOf(at)) {
                entries.set(target);
            }
            if (step instanceof Step.If
                    || step instanceof Step.Else
                    || step instanceof Step.While
                    || step instanceof Step.Wend
                    || step instanceof Step.For
                    || step instanceof Step.Next) {
                entries.set(graph.partnerOf(at));
            } else if (step instanceof Step.Data) {
                data.add(at);
            } else if (trap == null && ErrorTrap.isNeededBy(step)) {
                trap = new ErrorTrap(program);
                entries.set(0, graph.size());
            }
        }
    }

    private void lower(int at, Step step) {
        Span span = step.span();
        if (entries.get(at)) {
            program.flow.place(program.blockAt(at), span);
        }
        if (trap != null) {
            trap.enter(at, span);
        }
        int number = graph.lineOf(at).number();
        if (program.declarations.traces() && graph.startsLine(at) && number != Listing.UNNUMBERED) {
            program.call(SupportMethod.TELETYPE_TRACE, span, Expr.of("[" + number + "]"));
        }
        if (step instanceof Step.Control control) {
            jumps.lower(at, control);
        } else if (step instanceof Step.Transfer transfer) {
            transfers.lower(transfer);
        } else if (step instanceof Step.Change change) {
            assignments.lower(change);
        } else if (step instanceof Step.Define definition) {
            program.functions.define(definition);
        } else if (step instanceof Step.DefaultType declaration) {
            program.declarations.apply(declaration);
        } else if (step instanceof Step.Restore) {
            int found = Collections.binarySearch(
                    data, step.targets().isEmpty() ? 0 : graph.targetsOf(at).get(0));
            program.call(SupportMethod.DATA_POOL_RESTORE, span, Expr.of(found < 0 ? -found - 1 : found));
        } else if (step instanceof Step.Erase erase) {
            Set<String> names = new HashSet<>();
            for (Name array : erase.arrays()) {
                names.add(program.variables.arrayName(array));
            }
            resetLater(names, span);
        } else if (step instanceof Step.Clear clear) {
            clear(clear);
        } else if (step instanceof Step.OnError onError) {
            Objects.requireNonNull(trap).onError(onError);
        } else if (step instanceof Step.Resume resume) {
            Objects.requireNonNull(trap).resume(resume);
        } else if (!(step instanceof Step.Data || step instanceof Step.OptionBase || step instanceof Step.Nothing)) {
            throw Cases.unhandled(Step.class, step);
        }
    }

    private void clear(Step.Clear clear) {
        Span span = clear.span();
        program.call(SupportMethod.OPEN_FILES_CLOSE_ALL, span);
        program.call(SupportMethod.DATA_POOL_RESTORE, span, Expr.of(0));
        if (trap != null) {
            trap.reset(span);
        }
        resetLater(null, span);
        if (clear.restarts()) {
            program.flow.current().statements().addAll(loops.prologue(span));
            program.flow.goTo(
                    clear.targets().isEmpty()
                            ? program.blockAt(0)
                            : program.blockOf(clear.targets().get(0)),
                    span);
        }
    }

    private void resetLater(@Nullable Set<String> arrays, Span span) {
        resets.add(new Reset(program.flow.current(), arrays, span));
        program.flow.place(new Block(), span);
    }

    private void fillIn(Block prologue) {
        Span start = program.start;
        Variables variables = program.variables;
        for (Reset reset : resets) {
            List<Stmt> statements = reset.block().statements();
            statements.addAll(reset.arrays() == null ? variables.resetScalars(reset.span()) : List.of());
            statements.addAll(variables.resetArrays(reset.arrays(), reset.span()));
        }
        Set<String> fresh = new HashSet<>();
        for (Variable variable : variables.all()) {
            fresh.add(variable.name());
        }
        fresh.removeAll(program.declarations.existing);
        List<Stmt> statements = prologue.statements();
        statements.add(support(
                SupportMethod.TELETYPE_SET_UP, Expr.of(program.profile.zone()), Expr.of(program.profile.width())));
        statements.add(support(
                SupportMethod.LINE_LABELS_DECLARE, Expr.of(start.source().runtimeName()), Expr.of(lineNumbers())));
        if (!data.isEmpty()) {
            statements.add(support(SupportMethod.DATA_POOL_LOAD, Expr.of(dataText())));
        }
        statements.addAll(loops.prologue(start));
        statements.addAll(variables.resetArrays(fresh, start));
    }

    private Stmt support(SupportMethod method, Expr... arguments) {
        return new Stmt.Evaluate(Expr.call(method, program.start, arguments), program.start);
    }

    /** A line that messages already call by its number needs none. */
    private String lineNumbers() {
        Source source = program.start.source();
        String[] numbers = new String[source.lineCount()];
        Arrays.fill(numbers, "");
        for (int at = 0; at < graph.size(); at++) {
            Listing.Line line = graph.lineOf(at);
            if (line.number() != Listing.UNNUMBERED && !source.isRenumbered()) {
                numbers[line.span().line() - 1] = Integer.toString(line.number());
            }
        }
        return String.join(",", numbers);
    }

    private String dataText() {
        StringJoiner text = new StringJoiner("\n");
        for (int at : data) {
            Listing.Line line = graph.lineOf(at);
            int number = line.number() == Listing.UNNUMBERED ? line.span().line() : line.number();
            text.add(number + " " + ((Step.Data) graph.steps.get(at)).values());
        }
        return text.toString();
    }

    /** A name that is more likely a built-in which the dialect lacks is always reported. So is any array with a long name. */
    private void adviseOfUnassigned() {
        for (Variable variable : program.isReadable ? program.variables.all() : List.<Variable>of()) {
            if (!program.variables.isWritten(variable)) {
                String name = variable.span().text();
                String word = missingBuiltinAt(variable.span());
                Diagnostic advice = Problem.NEVER_ASSIGNED.at(variable.span(), name);
                Diagnostic diagnostic = word != null
                        ? MissingBuiltins.warningFor(variable.span(), word)
                        : variable.start() == null && name.length() > 3 ? advice.asWarning() : advice;
                program.diagnostics.report(
                        diagnostic, name, () -> knownNames(diagnostic.severity() == Severity.WARNING));
            }
        }
    }

    /**
     * The built-in that a name looks like, or null. It may be a longer word that a keyword was split from, as {@code FLOOR}
     * is read as {@code FLO OR}.
     */
    private static @Nullable String missingBuiltinAt(Span name) {
        String text = name.source().text();
        int end = name.end();
        while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '$')) {
            end++;
        }
        String word = text.substring(name.start(), end);
        if (end > name.end() && MissingBuiltins.include(word)) {
            return word;
        }
        return MissingBuiltins.include(name.text()) ? name.text() : null;
    }

    private List<String> knownNames(boolean withBuiltins) {
        List<String> names = new ArrayList<>(withBuiltins ? program.catalogue.builtinNames() : List.of());
        for (String name : program.declarations.assigned) {
            names.add(name.replace("(", ""));
        }
        return names;
    }
}
