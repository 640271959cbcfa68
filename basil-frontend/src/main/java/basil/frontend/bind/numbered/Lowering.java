package basil.frontend.bind.numbered;

import basil.frontend.bind.FlowBuilder;
import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Terminator;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.numbered.Listing;
import basil.frontend.syntax.numbered.Profile;
import basil.frontend.syntax.numbered.Step;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.SupportMethod;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The lowering of one program: the state and the services that its parts share. */
final class Lowering {
    private static final int UNDEFINED_LINE = 8;

    final Profile profile;
    final Catalogue catalogue;
    final Diagnostics diagnostics;
    final Declarations declarations;
    final StepGraph graph;

    /** Whether every line could be parsed. If not, what seems to be missing may stand in one that could not. */
    final boolean isReadable;

    final Span start;
    final Shape shape;
    final FlowBuilder flow;
    final Coercions coercions;
    final Variables variables;
    final TermLowering terms;
    final UserFunctions functions = new UserFunctions(this);
    private final Map<Integer, Block> blocks = new HashMap<>();

    Lowering(
            Source source,
            Listing listing,
            Declarations declarations,
            Profile profile,
            Catalogue catalogue,
            Diagnostics diagnostics) {
        this.profile = profile;
        this.catalogue = catalogue;
        this.diagnostics = diagnostics;
        this.declarations = declarations;
        this.isReadable = !diagnostics.hasErrors();
        this.graph = new StepGraph(listing, diagnostics);
        this.start = new Span(source, 0, 0);
        this.shape = new Shape(source.baseName(), Shape.Role.PROGRAM, source);
        Function topLevel = new Function("", Function.Role.TOP_LEVEL, shape, List.of(), start);
        shape.addFunction(topLevel);
        this.flow = new FlowBuilder(topLevel);
        this.coercions = new Coercions(profile, diagnostics);
        this.variables = new Variables(profile, declarations, coercions);
        this.terms = new TermLowering(this);
    }

    /** The block that a statement starts. */
    Block blockAt(int position) {
        blocks.putIfAbsent(position, new Block());
        return Objects.requireNonNull(blocks.get(position));
    }

    /** For a line that does not exist, a block that raises. */
    Block blockOf(Step.Target target) {
        if (graph.exists(target)) {
            return blockAt(graph.positionOf(target));
        }
        Block missing = new Block();
        Block onwards = new Block();
        flow.end(new Terminator.Jump(onwards, target.span()), missing);
        raise(UNDEFINED_LINE, target.span());
        flow.place(onwards, target.span());
        return missing;
    }

    void emit(Stmt statement) {
        flow.current().statements().add(statement);
    }

    void call(SupportMethod supportMethod, Span span, Expr... arguments) {
        flow.evaluate(Expr.call(supportMethod, span, arguments), span);
    }

    /** Raises the error with Microsoft's number. */
    void raise(int code, Span span) {
        flow.raise(Expr.call(SupportMethod.FAULTS_NUMBERED, span, Expr.of(code)), span);
    }
}
