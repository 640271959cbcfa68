package basil.frontend.ir.verify;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Generic;
import basil.frontend.ir.Logic;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Operator.GetField;
import basil.frontend.ir.Primitive;
import basil.frontend.ir.Program;
import basil.frontend.ir.Relation;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.frontend.ir.TypedOperator.Invoke;
import basil.frontend.ir.Variable;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Feeds the verifier IR with one fault each. */
class VerifierTest {
    private static final Source SOURCE = new Source("broken.basil", "first\nsecond\n");
    private static final Span AT = new Span(SOURCE, 6, 12);

    private final Shape shape = new Shape("broken", Shape.Role.PROGRAM, SOURCE);
    private final Function function = new Function("f", Function.Role.DECLARED, shape, List.of(), AT);
    private final Variable count = new Variable("count", AT, Storage.AS_IS, Expr.of(0));
    private final Variable error = Variable.temporary(AT, Type.Opaque.ERROR);
    private final Block entry = new Block();
    private final Block middle = new Block();
    private final Block last = new Block();

    /** A sound function of three blocks, from which the first may skip the second. */
    @BeforeEach
    void setUp() {
        count.setType(Basic.INT);
        entry.setTerminator(new Terminator.Branch(Expr.of(true), middle, last, AT));
        middle.setTerminator(new Terminator.Jump(last, AT));
        last.setTerminator(new Terminator.Return(Expr.Constant.NULL, AT));
        function.setResult(Basic.NULL);
        function.setBlocks(List.of(entry, middle, last));
        shape.addFunction(function);
    }

    @ParameterizedTest
    @EnumSource
    void acceptsSoundIr(Form form) {
        entry.statements().add(new Stmt.Assign(count, Expr.of(1), AT));
        evaluate(new Expr.Load(count));
        assertAccepted(form);
    }

    @Test
    void namesThePhaseAndThePlaceAndShowsTheFunction() {
        middle.statements().add(new Stmt.Assign(count, Expr.of(1.5), AT));

        assertThatThrownBy(() -> check(Form.TYPED)).hasMessage("""
        invalid IR after test, at broken.basil:2:1: the value that is assigned is double but must be long
        func f() -> Null
          var count: long
           2  b0:  if true goto b1 else b2
              b1:  count = 1.5
                   goto b2
              b2:  return null
        """);
    }

    @Test
    void anEdgeStaysInsideTheFunction() {
        middle.setTerminator(new Terminator.Jump(new Block(), AT));
        assertRejected(Form.BOUND, "an edge leaves the function");
    }

    @Test
    void soDoesAHandler() {
        middle.setHandler(new Block.Handler(error, new Block()));
        assertRejected(Form.BOUND, "an edge leaves the function");
    }

    @Test
    void nothingJumpsToTheEntry() {
        middle.setTerminator(new Terminator.Jump(entry, AT));
        assertRejected(Form.BOUND, "an edge leads to the entry");
    }

    @Test
    void everyBlockCanBeReached() {
        entry.setTerminator(new Terminator.Jump(last, AT));
        assertRejected(Form.BOUND, "b1 cannot be reached");
    }

    @Test
    void aBlockBelongsToOneFunction() {
        new Function("g", Function.Role.DECLARED, shape, List.of(), AT).setBlocks(List.of(last));
        assertRejected(Form.BOUND, "a block's index is not its position");
    }

    @Test
    void aSwitchHasAscendingKeysAndABlockForEach() {
        entry.setTerminator(new Terminator.Switch(Expr.small(1), List.of(2, 2), List.of(middle, last, last), AT));
        assertRejected(Form.BOUND, "the keys of a switch do not ascend");

        entry.setTerminator(new Terminator.Switch(Expr.small(1), List.of(1, 2), List.of(middle, last), AT));
        assertRejected(Form.BOUND, "a switch needs a block for each key");
    }

    @Test
    void aHandlerStoresTheErrorInOneLocalOfItsType() {
        entry.setHandler(new Block.Handler(count, last));
        assertRejected(Form.BOUND, "a handler needs a local of type Throwable");

        entry.setHandler(new Block.Handler(error, last));
        middle.setHandler(new Block.Handler(error.copy(error.type()), last));
        assertRejected(Form.BOUND, "one handler stores its error in two variables");
    }

    @Test
    void noGenericOperatorOutlivesInference() {
        evaluate(Expr.untyped(Generic.ADD, AT, Expr.of(1), Expr.of(2)));
        assertAccepted(Form.INITIALIZED);
        assertRejected(Form.TYPED, "a generic operator is left after inference");
    }

    @Test
    void noTypedOperatorPrecedesIt() {
        evaluate(Expr.typed(Primitive.ADD, Basic.INT, AT, Expr.of(1), Expr.of(2)));
        assertAccepted(Form.TYPED);
        assertRejected(Form.INITIALIZED, "a node is typed before inference");
    }

    @Test
    void aGenericOperatorHasItsNumberOfOperands() {
        evaluate(Expr.untyped(Generic.NEGATE, AT, Expr.of(1), Expr.of(2)));
        assertRejected(Form.BOUND, "the wrong number of operands");
    }

    static Stream<Arguments> illTypedExpressions() {
        Expr one = Expr.of(1);
        Expr half = Expr.of(0.5);
        Expr text = Expr.of("a");
        Expr boxed = Expr.typed(Primitive.CONVERT, Type.Any.ALL, AT, one);
        Invoke equalText =
                new Invoke(SupportMethod.COMPARISON_EQUAL_TEXT.overloads().get(0));
        return Stream.of(
                Arguments.of(new Expr.Constant(1L, Basic.FLOAT), "a constant is double but must be long"),
                Arguments.of(
                        Expr.typed(Primitive.ADD, Basic.INT, AT, one, half), "an operand is double but must be long"),
                Arguments.of(Expr.typed(Primitive.ADD, Basic.INT, AT, one), "the wrong number of operands"),
                Arguments.of(Expr.typed(Primitive.ADD, Basic.STRING, AT, text, text), "arithmetic gives no number"),
                Arguments.of(
                        Expr.typed(Primitive.CHECKED_NEGATE, Basic.FLOAT, AT, half),
                        "an operand is double but must be long"),
                Arguments.of(
                        Expr.typed(Primitive.CONCAT, Basic.STRING, AT, text, half),
                        "only Strings and integers can be joined"),
                Arguments.of(
                        Expr.typed(Primitive.CONVERT, Basic.STRING, AT, one), "long cannot be converted to String"),
                Arguments.of(Expr.typed(Primitive.CONVERT, Basic.INT, AT, text), "String cannot be converted to long"),
                Arguments.of(Expr.typed(Primitive.CONVERT, Basic.BOOL, AT, one), "long cannot be converted to boolean"),
                Arguments.of(Expr.typed(Primitive.CONVERT, Basic.SMALL, AT, boxed), "Any cannot be converted to int"),
                Arguments.of(
                        Expr.typed(Primitive.UNFINISHED, Basic.NONE, AT, one),
                        "every operand of an unfinished operation finishes"),
                Arguments.of(
                        Expr.typed(Relation.LESS, Basic.BOOL, AT, one, Expr.small(1)),
                        "comparison is int but must be long"),
                Arguments.of(Expr.typed(Relation.LESS, Basic.BOOL, AT, text, text), "references have no order"),
                Arguments.of(
                        Expr.typed(Relation.EQUAL, Basic.INT, AT, one, one), "a result is long but must be boolean"),
                Arguments.of(Expr.typed(Logic.NOT, Basic.BOOL, AT, one), "an operand is long but must be boolean"),
                Arguments.of(
                        Expr.typed(Logic.CHOOSE, Basic.INT, AT, Expr.of(true), one, half),
                        "an operand is double but must be long"),
                Arguments.of(
                        Expr.typed(equalText, Basic.BOOL, AT, text, boxed),
                        "the operands do not fit Comparison.equalText"),
                Arguments.of(Expr.typed(equalText, Basic.INT, AT, text, text), "a result is long but must be boolean"),
                Arguments.of(
                        Expr.typed(new Operator.New(Type.Opaque.ERROR), Basic.STRING, AT),
                        "a result is String but must be Throwable"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("illTypedExpressions")
    void operandsAndResultsHaveTheirTypes(Expr expr, String fault) {
        evaluate(expr);
        assertRejected(Form.TYPED, fault);
    }

    @Test
    void soDoTheOperandsOfTerminators() {
        middle.setTerminator(new Terminator.Branch(Expr.of(1), last, last, AT));
        assertRejected(Form.TYPED, "a condition is long but must be boolean");

        middle.setTerminator(new Terminator.Switch(Expr.of(1), List.of(), List.of(last), AT));
        assertRejected(Form.TYPED, "a selector is long but must be int");

        middle.setTerminator(new Terminator.Return(Expr.of(1), AT));
        assertRejected(Form.TYPED, "the value that is returned is long but must be Null");

        middle.setTerminator(new Terminator.Throw(Expr.of("oops"), AT));
        assertRejected(Form.TYPED, "what is thrown is no exception");
    }

    @Test
    void aCallFitsItsCallee() {
        function.setParameters(List.of(count));
        Operator.Call call = new Operator.Call(function);
        Expr self = new Expr.Self(shape);

        evaluate(Expr.typed(call, Basic.NULL, AT, self, Expr.of(1)));
        assertAccepted(Form.TYPED);
        evaluate(Expr.typed(call, Basic.NULL, AT, self, Expr.small(1)));
        assertRejected(Form.TYPED, "an operand is int but must be long");
        evaluate(Expr.typed(call, Basic.INT, AT, self, Expr.of(1)));
        assertRejected(Form.TYPED, "a result is long but must be Null");
        evaluate(Expr.typed(call, Basic.NULL, AT, self));
        assertRejected(Form.TYPED, "the wrong number of operands");
    }

    @Test
    void whatIsUsedIsInTheProgram() {
        Shape other = new Shape("other", Shape.Role.RECORD, SOURCE);
        other.addField(count);
        Function lost = new Function("lost", Function.Role.DECLARED, shape, List.of(), AT);

        evaluate(Expr.untyped(new Operator.Call(lost), AT, new Expr.Self(shape)));
        assertRejected(Form.BOUND, "a function that is used is not in the program");
        evaluate(Expr.typed(new GetField(count), Basic.INT, AT, new Expr.Self(shape)));
        assertRejected(Form.TYPED, "a field that is used is not in the program");
        evaluate(new Expr.Load(count));
        assertRejected(Form.BOUND, "a field of another shape");
        evaluate(new Expr.Self(other));
        assertRejected(Form.BOUND, "self is of another shape");
    }

    @Test
    void aLocalIsWrittenOnEveryPathOnceStartingValuesAreIn() {
        middle.statements().add(new Stmt.Assign(count, Expr.of(1), AT));
        evaluate(new Expr.Load(count));

        assertAccepted(Form.BOUND);
        assertRejected(Form.INITIALIZED, "count may be read before it is written");
        assertRejected(Form.TYPED, "count may be read before it is written");
    }

    @Test
    void aTemporaryIsFromTheStart() {
        evaluate(new Expr.Load(Variable.temporary(AT, Basic.INT)));
        assertRejected(Form.BOUND, "a temporary may be read before it is written");
    }

    @Test
    void aHandlerHasItsErrorButNothingThatItsBlockAssigns() {
        entry.setTerminator(new Terminator.Jump(middle, AT));
        middle.statements().add(new Stmt.Assign(count, Expr.of(1), AT));
        middle.setTerminator(new Terminator.Return(Expr.Constant.NULL, AT));
        middle.setHandler(new Block.Handler(error, last));

        evaluate(new Expr.Load(error));
        assertAccepted(Form.TYPED);
        evaluate(new Expr.Load(count));
        assertRejected(Form.TYPED, "count may be read before it is written");
    }

    @Test
    void aConditionalTemporaryIsTakenOnTrust() {
        Variable result = Variable.conditional(AT, Basic.INT);
        middle.statements().add(new Stmt.Assign(result, Expr.of(1), AT));
        evaluate(new Expr.Load(result));
        assertAccepted(Form.TYPED);
    }

    /** Makes this the one statement of the last block. */
    private void evaluate(Expr expr) {
        last.setStatements(List.of(new Stmt.Evaluate(expr, AT)));
    }

    private void check(Form form) {
        Verifier.check(new Program(List.of(shape)), form, "test");
    }

    private void assertAccepted(Form form) {
        assertThatCode(() -> check(form)).doesNotThrowAnyException();
    }

    private void assertRejected(Form form, String fault) {
        assertThatThrownBy(() -> check(form))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining(fault);
    }
}
