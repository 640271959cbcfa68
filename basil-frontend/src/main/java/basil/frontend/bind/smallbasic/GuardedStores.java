package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.smallbasic.value.InPlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays out the blocks of a function while {@link Unboxing} rewrites them, so that an assignment to an element first tries
 * {@link InPlace}. What {@link Place} has emitted runs only if that gives up.
 */
final class GuardedStores {
    private static final int MOST_INDICES = 3;

    private final ValueAnalysis analysis;
    private final Unboxing unboxing;
    private final ElementAccess elements;

    private final KnownElements known;
    private final AppendedElements appends;

    /** How often each temporary of the function is read. */
    private final Map<Variable, Integer> reads = new HashMap<>();

    private List<Block> layout = new ArrayList<>();
    private Block current = new Block();

    GuardedStores(ValueAnalysis analysis, Unboxing unboxing, ElementAccess elements, KnownElements known) {
        this.known = known;
        this.appends = new AppendedElements(analysis, unboxing, elements);
        this.analysis = analysis;
        this.unboxing = unboxing;
        this.elements = elements;
    }

    void convert(Function function) {
        layout = new ArrayList<>();
        reads.clear();
        function.blocks().forEach(block -> block.expressions().forEach(this::countReads));
        known.enter(function);
        function.blocks().forEach(this::convert);
        function.setBlocks(layout);
    }

    private void countReads(Expr expr) {
        if (expr instanceof Expr.Load load && load.variable().name().isEmpty()) {
            reads.merge(load.variable(), 1, Integer::sum);
        }
        expr.operands().forEach(this::countReads);
    }

    private void convert(Block block) {
        List<Stmt> statements = block.statements();
        Terminator terminator = block.terminator();
        block.setStatements(new ArrayList<>());
        layout.add(block);
        current = block;
        known.enter(block);
        int start = 0;
        while (start < statements.size()) {
            List<Stmt> store = BoundStores.storeAt(statements, start);
            if (store.isEmpty() && appendsForStore(statements, start)) {
                append(statements.get(start));
            } else if (store.isEmpty()) {
                plain(statements.get(start));
            } else if (store.stream()
                    .allMatch(step ->
                            BoundStores.indices((Expr.Apply) step.value()).size() <= MOST_INDICES)) {
                guarded(store);
            } else {
                store.forEach(this::plain);
            }
            start += Math.max(1, store.size());
        }
        Expr operand = terminator.operand();
        if (operand != null) {
            known.before(operand, current.statements());
        }
        current.setTerminator(operand == null ? terminator : terminator.with(unboxing.rewrite(operand)));
        known.leave(terminator);
    }

    /** Whether a statement appends to an element, and only the store that follows reads the result. */
    private boolean appendsForStore(List<Stmt> statements, int position) {
        List<Stmt> store = position + 1 < statements.size() ? BoundStores.storeAt(statements, position + 1) : List.of();
        if (store.isEmpty() || !(statements.get(position) instanceof Stmt.Assign assign)) {
            return false;
        }
        List<Expr> written = store.get(store.size() - 1).value().operands();
        return reads.getOrDefault(assign.target(), 0) == 1
                && written.get(written.size() - 1).equals(new Expr.Load(assign.target()))
                && appends.isAppendTo(store.get(0).value().operands().get(0), assign.value());
    }

    private void append(Stmt statement) {
        known.before(statement.value(), current.statements());
        current.statements().add(statement.with(appends.rewrite(statement.value())));
        known.after(statement);
    }

    private void guarded(List<Stmt> store) {
        Span span = store.get(0).span();
        Variable root = ((Stmt.Assign) store.get(0)).target();
        if (store.size() == 1) {
            known.forget(root);
        }
        Expr owner = new Expr.Load(root);
        for (int i = 1; i < store.size() - 1; i++) {
            Expr.Apply opening = (Expr.Apply) store.get(i).value();
            SupportMethod step = isInArray(opening) ? SupportMethod.IN_PLACE_ELEMENT : SupportMethod.IN_PLACE_VALUE;
            Variable inner = Lowering.variable("", span);
            Expr held = known.holderOf(opening);
            Expr found = held != null
                    ? BoundCalls.call(SupportMethod.IN_PLACE_WITHIN, span, owner, held)
                    : BoundCalls.call(step, span, owner, place(owner, opening));
            current.statements().add(new Stmt.Assign(inner, found, span));
            owner = new Expr.Load(inner);
        }
        Expr.Apply write = (Expr.Apply) store.get(store.size() - 1).value();
        Expr value = write.operand(write.operands().size() - 1);
        boolean isWord = unboxing.isWord(value);
        boolean isMember = !isInArray(write) && BoundCalls.nameOf(write.operand(1)) != null;
        Expr isDone = BoundCalls.call(
                setterFor(isInArray(write), isMember, isWord),
                span,
                owner,
                isMember ? elements.codeOf(write.operand(1)) : place(owner, write),
                isWord ? unboxing.word(value, span) : unboxing.rewrite(value));
        unless(isDone, span, () -> {
            store.forEach(statement -> unboxing.rewrite(statement, current.statements()));
            known.renew(root, current.statements(), span);
        });
    }

    private static SupportMethod setterFor(boolean isInArray, boolean isMember, boolean isWord) {
        if (isInArray) {
            return isWord ? SupportMethod.IN_PLACE_SET_ELEMENT_WORD : SupportMethod.IN_PLACE_SET_ELEMENT;
        } else if (isMember) {
            return isWord ? SupportMethod.IN_PLACE_SET_MEMBER_WORD : SupportMethod.IN_PLACE_SET_MEMBER;
        }
        return isWord ? SupportMethod.IN_PLACE_SET_VALUE_WORD : SupportMethod.IN_PLACE_SET_VALUE;
    }

    /** Where the element of an access lies in {@code owner}. */
    private Expr place(Expr owner, Expr.Apply access) {
        Span span = access.span();
        Expr key = access.operand(1);
        if (isInArray(access)) {
            List<Expr> arguments = new ArrayList<>(List.of(owner));
            BoundStores.indices(access).forEach(index -> arguments.add(elements.key(index, span)));
            return BoundCalls.call(SupportMethod.IN_PLACE_OFFSET, span, arguments);
        }
        return BoundCalls.nameOf(key) != null
                ? BoundCalls.call(SupportMethod.IN_PLACE_MEMBER, span, owner, elements.codeOf(key))
                : BoundCalls.call(SupportMethod.IN_PLACE_POSITION, span, owner, unboxing.rewrite(key));
    }

    /** A wrong guess only makes the attempt give up. */
    private boolean isInArray(Expr.Apply access) {
        AbstractValue owner = analysis.of(access.operand(0));
        return BoundStores.indices(access).size() > 1
                || !owner.mayBe(AbstractValue.MAP)
                || (owner.mayBe(AbstractValue.ARRAY)
                        && analysis.of(access.operand(1)).isOnly(AbstractValue.NUMBER));
    }

    private void plain(Stmt statement) {
        known.before(statement.value(), current.statements());
        assign(statement);
        known.after(statement);
    }

    /** Storing a reference in a field costs a write barrier, so an array that is appended to is stored only if it is new. */
    private void assign(Stmt statement) {
        if (!(statement instanceof Stmt.Assign assign
                && assign.target().isField()
                && BoundCalls.methodOf(assign.value()) == SupportMethod.REARRANGING_APPEND)) {
            unboxing.rewrite(statement, current.statements());
            return;
        }
        Span span = assign.span();
        Variable longer = Lowering.variable("", span);
        current.statements().add(new Stmt.Assign(longer, unboxing.rewrite(assign.value()), span));
        Expr isSame = BoundCalls.call(
                SupportMethod.ELEMENTS_IS_SAME, span, new Expr.Load(assign.target()), new Expr.Load(longer));
        unless(isSame, span, () -> current.statements().add(assign.with(new Expr.Load(longer))));
    }

    private void unless(Expr condition, Span span, Runnable work) {
        Block otherwise = newBlock();
        Block after = newBlock();
        current.setTerminator(new Terminator.Branch(condition, after, otherwise, span));
        current = otherwise;
        work.run();
        otherwise.setTerminator(new Terminator.Jump(after, span));
        current = after;
    }

    private Block newBlock() {
        Block block = new Block();
        block.setHandler(current.handler());
        layout.add(block);
        return block;
    }
}
