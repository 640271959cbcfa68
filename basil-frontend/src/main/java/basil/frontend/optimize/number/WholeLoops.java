package basil.frontend.optimize.number;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Invocations;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Rewriter;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Reads;
import basil.frontend.optimize.Trees;
import basil.frontend.optimize.flow.Loop;
import basil.frontend.optimize.range.Range;
import basil.frontend.optimize.range.RangeAnalysis;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Meaning;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives a loop a second version for as long as its Floats are whole, where that is likely but no range proves it, as in
 * Euclid's algorithm. The copy reads stand-ins, each of which is tested when it is assigned, so that {@link NumberNarrowing}
 * can make integers of them.
 *
 * <p>The copy also assigns the loop's own variables. So it can leave for the original at any statement, as it does when a test
 * fails, and its exits and handlers need no care.
 */
public final class WholeLoops extends Rewriter {
    private final Loop loop;
    private final WholeGuess guess;
    private final Map<Variable, Variable> standIns = new LinkedHashMap<>();
    private final Map<Block, Block> copies = new HashMap<>();

    /** The new layouts of the copy and of the original, whose blocks are cut where the copy may come back. */
    private final List<Block> guessed = new ArrayList<>();

    private final List<Block> general = new ArrayList<>();

    private WholeLoops(WholeGuess guess) {
        this.loop = guess.loop();
        this.guess = guess;
        for (Variable local : guess.locals()) {
            standIns.put(local, Variable.temporary(local.span(), Basic.FLOAT));
        }
        for (Block block : loop.blocks()) {
            copies.put(block, new Block());
        }
    }

    public static void run(Program program) {
        Map<Function, List<WholeGuess>> guesses = new LinkedHashMap<>();
        for (Function function : program.functions()) {
            for (Loop loop : Loop.innermostOf(function)) {
                WholeGuess guess = new WholeGuess(loop);
                if (guess.isPromising()) {
                    guesses.putIfAbsent(function, new ArrayList<>());
                    Objects.requireNonNull(guesses.get(function)).add(guess);
                }
            }
        }
        if (!guesses.isEmpty()) {
            RangeAnalysis ranges = new RangeAnalysis(program);
            for (Map.Entry<Function, List<WholeGuess>> each : guesses.entrySet()) {
                convert(each.getKey(), each.getValue(), ranges);
            }
        }
    }

    private static void convert(Function function, List<WholeGuess> guesses, RangeAnalysis ranges) {
        List<Block> old = function.blocks();
        List<Block> layout = new ArrayList<>();
        Map<Block, Block> entries = new HashMap<>();
        int done = 0;
        for (WholeGuess guess : guesses) {
            guess.dropProven(ranges, function);
            if (guess.isPromising()) {
                WholeLoops versions = new WholeLoops(guess);
                layout.addAll(old.subList(done, guess.loop().head().index()));
                done = guess.loop().head().index() + guess.loop().blocks().size();
                entries.put(guess.loop().head(), versions.build());
                layout.addAll(versions.guessed);
                layout.addAll(versions.general);
            }
        }
        layout.addAll(old.subList(done, old.size()));
        // Only a jump from an earlier block enters a loop, and that includes the exits of an earlier copy.
        Set<Block> passed = new HashSet<>();
        for (Block block : layout) {
            passed.add(block);
            List<Block> successors = new ArrayList<>();
            for (Block successor : block.terminator().successors()) {
                Block entry = entries.get(successor);
                successors.add(entry == null || passed.contains(entry) ? successor : entry);
            }
            block.setTerminator(block.terminator().with(block.terminator().operand(), successors));
        }
        function.setBlocks(layout);
    }

    /** Gives the block that chooses between the two versions. */
    private Block build() {
        Span span = loop.head().terminator().span();
        Block entry = add(guessed, new Block(), loop.head());
        for (Variable local : guess.locals()) {
            if (loop.readsOnEntry(local)) {
                takeIfWhole(standInFor(local), local, guess.least(local), loop.head(), span);
            }
        }
        last(guessed).setTerminator(new Terminator.Jump(Objects.requireNonNull(copies.get(loop.head())), span));
        for (Block block : loop.blocks()) {
            copy(block);
        }
        return entry;
    }

    private void copy(Block block) {
        List<Stmt> statements = block.statements();
        Terminator terminator = block.terminator();
        block.setStatements(new ArrayList<>());
        general.add(block);
        add(guessed, Objects.requireNonNull(copies.get(block)), block);
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Assign assign && standIns.containsKey(assign.target())) {
                copy(assign);
            } else {
                last(general).statements().add(statement);
                rewrite(statement, last(guessed).statements());
            }
        }
        List<Block> successors = new ArrayList<>();
        for (Block successor : terminator.successors()) {
            successors.add(copies.getOrDefault(successor, successor));
        }
        Expr operand = terminator.operand();
        last(guessed).setTerminator(terminator.with(operand == null ? null : rewrite(operand), successors));
        last(general).setTerminator(terminator);
    }

    private void copy(Stmt.Assign assign) {
        Span span = assign.span();
        Expr value = rewrite(assign.value());
        if (isSum(value) && Reads.onlyReads(value)) {
            value = withWholeReads(value, cut(span), span);
        }
        if (isDivisionByWhole(value)) {
            // Testing the remainder first spares the division its doubles.
            Expr rest = Invocations.of(SupportMethod.ARITHMETIC_REMAINDER, Basic.FLOAT, span, value.operands());
            leaveUnless(test(Relation.EQUAL, rest, Expr.of(0.0), span), cut(span), span);
            value = Invocations.of(SupportMethod.ARITHMETIC_QUOTIENT, Basic.FLOAT, span, value.operands());
        }
        last(general).statements().add(assign);
        Variable result = Variable.temporary(span, Basic.FLOAT);
        last(guessed).statements().add(new Stmt.Assign(result, value, span));
        last(guessed).statements().add(assign.with(new Expr.Load(result)));
        takeIfWhole(standInFor(assign.target()), result, 0, cut(span), span);
    }

    /** Tests each item and field in a sum on its own, which keeps its conversion out of the chain from round to round. */
    private Expr withWholeReads(Expr term, Block otherwise, Span span) {
        if (isSum(term)) {
            Expr left = withWholeReads(term.operands().get(0), otherwise, span);
            return ((Expr.Apply) term)
                    .with(List.of(left, withWholeReads(term.operands().get(1), otherwise, span)));
        } else if (term.isPure()
                && !(term instanceof Expr.Load load && load.variable().isField())) {
            return term;
        }
        Variable read = Variable.temporary(span, Basic.FLOAT);
        Variable whole = Variable.temporary(span, Basic.FLOAT);
        last(guessed).statements().add(new Stmt.Assign(read, term, span));
        takeIfWhole(whole, read, 0, otherwise, span);
        return new Expr.Load(whole);
    }

    private static boolean isSum(Expr value) {
        return value.is(Primitive.ADD) || value.is(Primitive.SUBTRACT) || value.is(Primitive.MULTIPLY);
    }

    private boolean isDivisionByWhole(Expr value) {
        return (value.is(Primitive.DIVIDE) || Trees.meaningOf(value) == Meaning.DIVIDE)
                && standIns.containsValue(Trees.variableOf(value.operands().get(0)))
                && value.operands().get(1) instanceof Expr.Constant divisor
                && Range.of(divisor).isSmall()
                && Range.of(divisor).low() > 0;
    }

    private Variable standInFor(Variable local) {
        return Objects.requireNonNull(standIns.get(local));
    }

    private void takeIfWhole(Variable standIn, Variable value, double least, Block otherwise, Span span) {
        Expr truncated = Invocations.of(SupportMethod.ARITHMETIC_TRUNCATE, Basic.FLOAT, span, new Expr.Load(value));
        leaveUnless(test(Relation.EQUAL, new Expr.Load(value), truncated, span), otherwise, span);
        leaveUnless(test(Relation.GREATER_OR_EQUAL, new Expr.Load(value), Expr.of(least), span), otherwise, span);
        leaveUnless(
                test(Relation.LESS_OR_EQUAL, new Expr.Load(value), Expr.of(guess.greatest()), span), otherwise, span);
        last(guessed).statements().add(new Stmt.Assign(standIn, new Expr.Load(value), span));
    }

    private void leaveUnless(Expr condition, Block otherwise, Span span) {
        Block before = last(guessed);
        before.setTerminator(new Terminator.Branch(condition, add(guessed, new Block(), before), otherwise, span));
    }

    /** Starts a new block of the original. */
    private Block cut(Span span) {
        Block before = last(general);
        before.setTerminator(new Terminator.Jump(add(general, new Block(), before), span));
        return last(general);
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (expr instanceof Expr.Load load) {
            // Ranges are kept by node, so each read is a new one.
            return new Expr.Load(standIns.getOrDefault(load.variable(), load.variable()));
        }
        return rewriteOperands(expr);
    }

    private static Expr test(Relation relation, Expr left, Expr right, Span span) {
        return Expr.typed(relation, Basic.BOOL, span, left, right);
    }

    private static Block add(List<Block> layout, Block block, Block guardedLike) {
        block.setHandler(guardedLike.handler());
        layout.add(block);
        return block;
    }

    private static Block last(List<Block> layout) {
        return layout.get(layout.size() - 1);
    }
}
