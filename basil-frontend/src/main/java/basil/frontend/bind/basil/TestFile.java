package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Operator;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.Parser;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A file of tests as a program: when its top level ends, it calls the one test that the run has chosen.
 *
 * @param tests in the order of their numbers, which is that of the source
 */
public record TestFile(Program program, List<Test> tests) {
    /** A {@code SUB} whose name starts with {@code Test}, and which has no parameters. */
    public record Test(String name, Span span) {}

    public static TestFile bind(Source source, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        Binder binder = new Binder(catalogue, reader, diagnostics);
        List<Statement> statements = Parser.parseProgram(source, catalogue, diagnostics);
        Unit unit = binder.open(source, Goal.PROGRAM, statements, new Memory(Memory.Keeper.NOBODY));
        List<Function> subs = unit.functions().declared().stream()
                .filter(each -> isTest(each.definition(), source))
                .map(Functions.Declared::function)
                .sorted(Comparator.comparingInt(sub -> sub.span().start()))
                .toList();
        subs.forEach(unit::want);
        Program program = binder.finish();
        callAtEnd(Program.topLevelOf(unit.shape()), subs);
        return new TestFile(
                program,
                subs.stream().map(sub -> new Test(sub.name(), sub.span())).toList());
    }

    private static boolean isTest(Statement.FunctionDefinition definition, Source file) {
        return definition.isSub()
                && definition.parameters().isEmpty()
                && definition.name().folded().startsWith("TEST")
                && definition.name().span().source() == file;
    }

    /** The calls are ordinary ones, so the tests are typed and optimised as the code of any program is. */
    private static void callAtEnd(Function topLevel, List<Function> tests) {
        Span start = topLevel.span();
        Block choice = new Block();
        Block end = new Block();
        end.setTerminator(new Terminator.Return(Expr.Constant.NULL, start));
        List<Block> blocks = new ArrayList<>(topLevel.blocks());
        for (Block block : blocks) {
            if (block.terminator() instanceof Terminator.Return exit) {
                if (!exit.operand().isLeaf()) {
                    block.statements().add(new Stmt.Evaluate(exit.operand(), exit.span()));
                }
                block.setTerminator(new Terminator.Jump(choice, exit.span()));
            }
        }
        SortedMap<Integer, Block> calls = new TreeMap<>();
        for (Function test : tests) {
            Block call = new Block();
            Expr self = new Expr.Self(test.owner());
            call.statements()
                    .add(new Stmt.Evaluate(Expr.untyped(new Operator.Call(test), test.span(), self), test.span()));
            call.setTerminator(new Terminator.Jump(end, test.span()));
            calls.put(calls.size(), call);
        }
        choice.setTerminator(
                calls.isEmpty()
                        ? new Terminator.Jump(end, start)
                        : Terminator.Switch.of(Expr.call(SupportMethod.CHOSEN_TEST_BEGIN, start), calls, end, start));
        blocks.add(choice);
        blocks.addAll(calls.values());
        blocks.add(end);
        topLevel.setBlocks(blocks);
    }
}
