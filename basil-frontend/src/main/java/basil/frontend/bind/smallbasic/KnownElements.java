package basil.frontend.bind.smallbasic;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator;
import basil.frontend.ir.GenericOperator.Library;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.optimize.Trees;
import basil.frontend.source.Span;
import basil.runtime.catalogue.Signature;
import basil.runtime.catalogue.SupportMethod;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets the accesses to one array or map inside another, as in {@code a(i).x + a(i).y}, share their look-up. It follows the blocks
 * of a function in layout order, and knows at each point which temporaries hold an element that is still in its place.
 *
 * <p>A look-up never fails, so it can go ahead of the statement that needs it; an access that finds nothing in the temporary
 * takes its usual way. No two named variables share an array unless it is claimed, so only a statement that names a variable, or
 * one that calls a routine, can put another element there.
 */
final class KnownElements {
    private static final String VALUES = "basil/runtime/dialect/smallbasic/value/";

    /** More than this are not kept at once, so that a statement costs no more than this to follow. */
    private static final int MOST_KNOWN = 16;

    /** {@code index} is a variable, or the value of a constant. */
    private record Key(Variable root, Object index) {}

    private final WordVariables words;
    private final Map<Key, Variable> holders = new HashMap<>();

    /** What is known after every earlier block that leads to one. */
    private final Map<Block, Set<Key>> onEntry = new HashMap<>();

    /** The blocks that a later one or an error leads to, where nothing is known. */
    private final Set<Block> unknown = new HashSet<>();

    /** Within a block, the temporaries that have the value of a variable. */
    private final Map<Variable, Variable> copies = new HashMap<>();

    private BitSet repeating = new BitSet();
    private Set<Key> known = new LinkedHashSet<>();
    private boolean isWorthIt;

    KnownElements(WordVariables words) {
        this.words = words;
    }

    void enter(Function function) {
        holders.clear();
        onEntry.clear();
        unknown.clear();
        repeating = Trees.repeatingBlocks(function);
        for (Block block : function.blocks()) {
            block.terminator().successors().stream()
                    .filter(next -> next.index() <= block.index())
                    .forEach(unknown::add);
            unknown.add(block.handlerTarget());
        }
    }

    void enter(Block block) {
        Set<Key> before = onEntry.remove(block);
        known = before == null || unknown.contains(block) ? new LinkedHashSet<>() : before;
        copies.clear();
        isWorthIt = repeating.get(block.index());
    }

    void leave(Terminator terminator) {
        for (Block next : terminator.successors()) {
            onEntry.computeIfAbsent(next, unused -> new LinkedHashSet<>(known)).retainAll(known);
        }
    }

    /** Prepares for an expression that is about to be rewritten, adding the look-ups that it needs to {@code out}. */
    void before(Expr expr, List<Stmt> out) {
        Set<Variable> changed = new HashSet<>();
        if (!isCalm(expr, changed)) {
            known.clear();
            copies.clear();
            return;
        }
        changed.forEach(this::forget);
        if (isWorthIt) {
            lookUpIn(expr, changed, out);
        }
    }

    void after(Stmt statement) {
        if (statement instanceof Stmt.Assign assign) {
            forget(assign.target());
            if (assign.target().name().isEmpty()
                    && assign.value() instanceof Expr.Load source
                    && copies.size() < MOST_KNOWN) {
                copies.put(assign.target(), copies.getOrDefault(source.variable(), source.variable()));
            }
        }
    }

    void forget(Variable variable) {
        known.removeIf(key -> key.root() == variable || key.index() == variable);
        copies.remove(variable);
        copies.values().removeIf(source -> source == variable);
    }

    /** What stands for a read: its temporary where that holds something, and otherwise {@code value}. */
    Expr orElse(Expr.Apply read, Expr value) {
        Key key = BoundCalls.methodOf(read) == SupportMethod.ELEMENTS_AT ? keyOf(read) : null;
        if (key == null || !known.contains(key)) {
            return value;
        }
        Expr held = new Expr.Load(Objects.requireNonNull(holders.get(key)));
        return Expr.untyped(
                Logic.CHOOSE,
                read.span(),
                BoundCalls.call(SupportMethod.IN_PLACE_IS_FOUND, read.span(), held),
                held,
                value);
    }

    /** The temporary for the element that a store opens first; null if it has none. */
    @Nullable
    Expr holderOf(Expr.Apply opening) {
        Key key = keyOf(opening);
        return key != null && known.contains(key) ? new Expr.Load(Objects.requireNonNull(holders.get(key))) : null;
    }

    /** Looks up once more what is known of a variable whose elements may have been copied. */
    void renew(Variable root, List<Stmt> out, Span span) {
        known.stream().filter(key -> key.root() == root).forEach(key -> out.add(lookUp(key, span)));
    }

    private void lookUpIn(Expr expr, Set<Variable> changed, List<Stmt> out) {
        expr.operands().forEach(operand -> lookUpIn(operand, changed, out));
        if (ElementAccess.isRead(expr) && BoundCalls.methodOf(expr.operands().get(0)) == SupportMethod.ELEMENTS_AT) {
            Expr.Apply inner = (Expr.Apply) expr.operands().get(0);
            Key key = keyOf(inner);
            if (key != null && !changed.contains(key.root()) && known.size() < MOST_KNOWN && known.add(key)) {
                out.add(lookUp(key, inner.span()));
            }
        }
    }

    private Stmt lookUp(Key key, Span span) {
        Expr index = key.index() instanceof Variable variable ? new Expr.Load(variable) : Expr.literal(key.index());
        return new Stmt.Assign(
                holders.computeIfAbsent(key, unused -> Lowering.variable("", span)),
                BoundCalls.call(SupportMethod.IN_PLACE_PEEK, span, new Expr.Load(key.root()), index),
                span);
    }

    /** A constant name is left out, since a member is found as quickly without. */
    private @Nullable Key keyOf(Expr.Apply access) {
        if (!(access.operand(0) instanceof Expr.Load root)
                || root.variable().name().isEmpty()
                || words.includes(root.variable())) {
            return null;
        } else if (access.operand(1) instanceof Expr.Load index) {
            Variable source = copies.getOrDefault(index.variable(), index.variable());
            return words.includes(source) || source == root.variable() ? null : new Key(root.variable(), source);
        }
        return access.operand(1) instanceof Expr.Constant constant && constant.value() instanceof Long index
                ? new Key(root.variable(), index)
                : null;
    }

    /** Whether an expression runs no code of the program. Adds the variables whose elements it may replace to {@code changed}. */
    private static boolean isCalm(Expr expr, Set<Variable> changed) {
        if (!(expr instanceof Expr.Apply apply)) {
            return true;
        }
        GenericOperator operator = BoundCalls.general(apply);
        boolean isCalm = !(operator instanceof Operator.Call || operator instanceof GenericOperator.FunctionReference);
        if (operator instanceof Library library
                && !ElementAccess.isRead(apply)
                && !library.overloads().get(0).has(Signature.Trait.PURE)) {
            String owner = library.overloads().get(0).owner();
            isCalm = owner.startsWith(VALUES) && !owner.equals(VALUES + "References");
            if (!apply.operands().isEmpty()
                    && apply.operand(0) instanceof Expr.Load first
                    && owner.equals(VALUES + "Elements")) {
                changed.add(first.variable());
            }
        }
        for (Expr operand : apply.operands()) {
            isCalm = isCalm && isCalm(operand, changed);
        }
        return isCalm;
    }
}
