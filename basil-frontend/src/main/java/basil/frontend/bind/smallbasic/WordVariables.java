package basil.frontend.bind.smallbasic;

import static basil.frontend.bind.smallbasic.AbstractValue.NUMBER;
import static basil.frontend.bind.smallbasic.AbstractValue.STORED;

import basil.frontend.ir.Block;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Storage;
import basil.frontend.ir.Terminator;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The variables that hold {@linkplain Words words}. Each has a companion for an integer that is too large for one. */
final class WordVariables {
    private final Program program;
    private final ValueAnalysis analysis;
    private final Map<Variable, Variable> companions = new LinkedHashMap<>();

    /** Where each is given its starting value. */
    private final Map<Variable, Function> homes = new HashMap<>();

    /** A parameter stays as it is, since its function is compiled for each type of argument. */
    WordVariables(Program program, ValueAnalysis analysis) {
        this.program = program;
        this.analysis = analysis;
        for (Function function : program.functions()) {
            for (Block block : function.blocks()) {
                for (Stmt statement : block.statements()) {
                    if (statement instanceof Stmt.Assign assign
                            && !includes(assign.target())
                            && suit(analysis.of(assign.target()))
                            && assign.target().storage().equals(Storage.AS_IS)
                            && !function.parameters().contains(assign.target())) {
                        add(assign.target(), function);
                    }
                }
            }
        }
    }

    /** Whether only the run can tell if a value is an integer or a real, and it is one of the two. */
    static boolean suit(AbstractValue value) {
        return value.isOnly(NUMBER)
                && value.mayBe(AbstractValue.INTEGER)
                && value.mayBe(AbstractValue.REAL)
                && value.mayBe(STORED);
    }

    boolean includes(Variable variable) {
        return companions.containsKey(variable);
    }

    Expr read(Variable variable) {
        return BoundCalls.call(
                SupportMethod.WORDS_RESTORED,
                variable.span(),
                new Expr.Load(variable),
                new Expr.Load(companionOf(variable)));
    }

    void assign(Variable variable, Expr word, Span span, List<Stmt> out) {
        out.add(new Stmt.Assign(variable, word, span));
        out.add(new Stmt.Assign(
                companionOf(variable),
                BoundCalls.call(SupportMethod.WORDS_SAVED, span, new Expr.Load(variable)),
                span));
    }

    /** The word of 0 is a NaN, which as a constant might lose its payload. */
    void start() {
        Set<Function> started = new HashSet<>();
        for (Variable variable : companions.keySet()) {
            if (analysis.mayShowStart(variable)) {
                Function home = Objects.requireNonNull(homes.get(variable));
                Expr zero = BoundCalls.call(SupportMethod.WORDS_OF, home.span(), Expr.of(0));
                home.blocks().get(0).statements().add(0, new Stmt.Assign(variable, zero, home.span()));
                started.add(home);
            }
        }
        started.forEach(WordVariables::addEntry);
    }

    /** Ordinary starting values go at the end of the entry block, where they would undo those of words. */
    private static void addEntry(Function function) {
        Block entry = new Block();
        entry.setTerminator(new Terminator.Jump(function.blocks().get(0), function.span()));
        List<Block> layout = new ArrayList<>(function.blocks());
        layout.add(0, entry);
        function.setBlocks(layout);
    }

    private void add(Variable variable, Function function) {
        Variable companion = Lowering.variable("", variable.span());
        if (variable.isField()) {
            program.entry().addField(companion);
        }
        variable.setStart(Expr.of(0.0));
        companions.put(variable, companion);
        homes.put(variable, variable.isField() ? Program.topLevelOf(program.entry()) : function);
    }

    private Variable companionOf(Variable variable) {
        return Objects.requireNonNull(companions.get(variable));
    }
}
