package basil.frontend.bind.smallbasic;

import static basil.frontend.bind.smallbasic.AbstractValue.INTEGER;
import static basil.frontend.bind.smallbasic.AbstractValue.MAP;
import static basil.frontend.bind.smallbasic.AbstractValue.NUMBER;

import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Program;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.dialect.smallbasic.value.Layouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** For {@link Unboxing}, chooses the method that reads or writes an element: by what it holds, and by its key. */
final class ElementAccess {
    /** The methods that read an element as a value, as an integer and as a word. */
    private record Readers(SupportMethod value, SupportMethod whole, SupportMethod word) {}

    private static final Readers MEMBER =
            new Readers(SupportMethod.MEMBERS_AT, SupportMethod.MEMBERS_WHOLE, SupportMethod.MEMBERS_WORD);

    private static final Readers IN_ARRAY = new Readers(
            SupportMethod.ARRAY_ELEMENTS_AT, SupportMethod.ARRAY_ELEMENTS_WHOLE, SupportMethod.ARRAY_ELEMENTS_WORD);

    private static final Map<SupportMethod, Readers> READERS = Map.of(
            SupportMethod.ELEMENTS_AT,
            new Readers(
                    SupportMethod.ELEMENTS_AT, SupportMethod.NUMBER_ELEMENTS_WHOLE, SupportMethod.NUMBER_ELEMENTS_WORD),
            SupportMethod.ELEMENTS_CELL,
            new Readers(
                    SupportMethod.ELEMENTS_CELL,
                    SupportMethod.ARRAY_ELEMENTS_WHOLE_CELL,
                    SupportMethod.ARRAY_ELEMENTS_WORD_CELL),
            SupportMethod.WALKS_ITEM,
            new Readers(
                    SupportMethod.WALKS_ITEM,
                    SupportMethod.ARRAY_ELEMENTS_WHOLE_ITEM,
                    SupportMethod.ARRAY_ELEMENTS_WORD_ITEM));

    private final Shape shape;
    private final ValueAnalysis analysis;
    private final Unboxing unboxing;

    private final MemberSlots slots;
    private final KnownElements known;

    private @Nullable Variable layouts;

    ElementAccess(Program program, ValueAnalysis analysis, Unboxing unboxing, KnownElements known) {
        this.shape = program.entry();
        this.slots = new MemberSlots(program, analysis);
        this.known = known;
        this.analysis = analysis;
        this.unboxing = unboxing;
    }

    static boolean isRead(Expr expr) {
        SupportMethod method = BoundCalls.methodOf(expr);
        return method != null && READERS.containsKey(method);
    }

    /** Null if the call is no access, or stays as it is. */
    @Nullable
    Expr rewrite(SupportMethod method, Expr.Apply apply) {
        return switch (method) {
            case ELEMENTS_AT, ELEMENTS_CELL, WALKS_ITEM -> readTyped(apply);
            case ELEMENTS_WITH ->
                isMember(apply)
                        ? write(SupportMethod.MEMBERS_WITH, SupportMethod.MEMBERS_WITH_WORD, apply)
                        : write(method, SupportMethod.NUMBER_ELEMENTS_WITH_WORD, apply);
            case ELEMENTS_WITH_CELL -> write(method, SupportMethod.NUMBER_ELEMENTS_WITH_WORD_CELL, apply);
            case ELEMENTS_OPEN -> apply.with(List.of(unboxing.rewrite(apply.operand(0)), openingKey(apply.operand(1))));
            case ELEMENTS_OPEN_AT -> openAt(apply);
            case LITERALS_MAP -> literal(apply);
            default -> null;
        };
    }

    Expr readWord(Expr.Apply read) {
        return read(readers(read).word(), read);
    }

    /** Null if there is no better way than through the word. */
    @Nullable
    Expr readReal(Expr.Apply read) {
        if (BoundCalls.methodOf(read) == SupportMethod.ELEMENTS_CELL) {
            return read(SupportMethod.ARRAY_ELEMENTS_REAL_CELL, read);
        } else if (isMember(read)) {
            return read(SupportMethod.MEMBERS_REAL, read);
        }
        return readers(read).equals(IN_ARRAY) ? read(SupportMethod.ARRAY_ELEMENTS_REAL, read) : null;
    }

    /** The element as it is held, which may be a rope. */
    Expr readHeld(Expr.Apply read) {
        if (isMember(read) || BoundCalls.methodOf(read) == SupportMethod.ELEMENTS_CELL) {
            return read(isMember(read) ? SupportMethod.APPENDING_HELD_MEMBER : SupportMethod.APPENDING_HELD_CELL, read);
        }
        return BoundCalls.call(
                SupportMethod.APPENDING_HELD,
                read.span(),
                unboxing.rewriteOperands(read).operands());
    }

    /** Makes the program begin by creating its layouts, if it needs any. */
    void start() {
        if (layouts != null) {
            Function top = Program.topLevelOf(shape);
            top.blocks()
                    .get(0)
                    .statements()
                    .add(
                            0,
                            new Stmt.Assign(
                                    layouts,
                                    BoundCalls.call(
                                            SupportMethod.LAYOUTS_CREATE,
                                            top.span(),
                                            Expr.of(String.join(Layouts.SEPARATOR, slots.spellings()))),
                                    top.span()));
        }
    }

    /** A key for the methods that take a word as one. */
    Expr key(Expr key, Span span) {
        return unboxing.isWord(key)
                ? BoundCalls.call(SupportMethod.WORDS_KEY, span, unboxing.word(key, span))
                : unboxing.rewrite(key);
    }

    private Readers readers(Expr.Apply read) {
        SupportMethod method = BoundCalls.methodOf(read);
        if (isMember(read)) {
            return MEMBER;
        }
        return method == SupportMethod.ELEMENTS_AT
                        && !analysis.of(read.operand(0)).mayBe(MAP)
                ? IN_ARRAY
                : Objects.requireNonNull(READERS.get(method));
    }

    /** The element with its own type, if it can have only one. */
    private Expr readTyped(Expr.Apply read) {
        AbstractValue element = analysis.of(read);
        if (element.isOnly(INTEGER)) {
            return read(readers(read).whole(), read);
        } else if (element.isOnly(AbstractValue.REAL)) {
            Expr real = readReal(read);
            return real != null ? real : readWord(read);
        }
        Expr value = read(readers(read).value(), read);
        return element.isOnly(AbstractValue.TEXT)
                ? Expr.untyped(new Coerce(Storage.TEXT), read.span(), value)
                : known.orElse(read, value);
    }

    private Expr read(SupportMethod method, Expr.Apply read) {
        return BoundCalls.call(method, read.span(), place(read, read.operands().size()));
    }

    private Expr write(SupportMethod plain, SupportMethod ofWord, Expr.Apply write) {
        int last = write.operands().size() - 1;
        Expr value = write.operand(last);
        List<Expr> arguments = placeToChange(write, last);
        boolean isWord = unboxing.isWord(value);
        arguments.add(isWord ? unboxing.word(value, write.span()) : unboxing.rewrite(value));
        return BoundCalls.call(isWord ? ofWord : plain, write.span(), arguments);
    }

    private Expr openAt(Expr.Apply opening) {
        List<Expr> arguments = placeToChange(opening, 2);
        arguments.add(openingKey(opening.operand(2)));
        return BoundCalls.call(
                isMember(opening) ? SupportMethod.MEMBERS_OPEN_AT : SupportMethod.ELEMENTS_OPEN_AT,
                opening.span(),
                arguments);
    }

    /** Opening a container asks only whether the key is a name. */
    private Expr openingKey(Expr key) {
        return key.isLeaf() && analysis.of(key).isOnly(NUMBER) ? Expr.of(0) : unboxing.rewrite(key);
    }

    /** Storing in a new map cannot fail, so each value may be stored as soon as it is known. */
    private @Nullable Expr literal(Expr.Apply literal) {
        Span span = literal.span();
        for (int i = 0; i < literal.operands().size(); i += 2) {
            if (BoundCalls.nameOf(literal.operand(i)) == null) {
                return null;
            }
        }
        Expr map = BoundCalls.call(SupportMethod.LAYOUTS_EMPTY_MAP, span, layouts(span));
        for (int i = 0; i < literal.operands().size(); i += 2) {
            Expr name = literal.operand(i);
            Expr value = literal.operand(i + 1);
            boolean isWord = unboxing.isWord(value);
            map = BoundCalls.call(
                    isWord ? SupportMethod.MEMBERS_WITH_WORD : SupportMethod.MEMBERS_WITH,
                    span,
                    map,
                    name,
                    codeOf(name),
                    layouts(span),
                    isWord ? unboxing.word(value, span) : unboxing.rewrite(value));
        }
        return map;
    }

    /** The arguments for the container and the keys, which are the first {@code count} operands. */
    private List<Expr> place(Expr.Apply access, int count) {
        List<Expr> arguments = new ArrayList<>(List.of(unboxing.rewrite(access.operand(0))));
        for (Expr key : access.operands().subList(1, count)) {
            arguments.add(key(key, access.span()));
        }
        if (isMember(access)) {
            arguments.add(codeOf(access.operand(1)));
        }
        return arguments;
    }

    private List<Expr> placeToChange(Expr.Apply access, int count) {
        List<Expr> arguments = place(access, count);
        if (isMember(access)) {
            arguments.add(layouts(access.span()));
        }
        return arguments;
    }

    /** The indices of a cell and the position of an item are converted first, and so are never constant names. */
    private static boolean isMember(Expr.Apply access) {
        return BoundCalls.nameOf(access.operand(1)) != null;
    }

    Expr codeOf(Expr name) {
        return slots.codeOf(name);
    }

    private Expr layouts(Span span) {
        if (layouts == null) {
            layouts = Variable.temporary(span, Type.Any.ALL);
            shape.addField(layouts);
        }
        return new Expr.Load(layouts);
    }
}
