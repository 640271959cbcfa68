package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.ir.Expr;
import basil.frontend.ir.GenericOperator.Coerce;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.ir.Variable;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.Parser;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.SupportMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Binds a script that a Java program runs: its host supplies some variables, and takes the value that it ends with. */
final class HostedScript {
    private HostedScript() {}

    static Program bind(Source source, Set<String> variables, Binder binder) {
        Span start = new Span(source, 0, 0);
        Memory memory = new Memory(Memory.Keeper.RUN);
        for (String variable : variables) {
            memory.declare(variable, start);
        }
        Unit unit = binder.open(source, Goal.ENTRY, parse(source, memory, binder), memory);
        List<Variable> supplied = new ArrayList<>();
        for (String variable : variables) {
            supplied.add(unit.globals().get(new Name(variable, start), true));
        }
        Program program = binder.finish();

        List<Stmt> prologue = new ArrayList<>();
        for (Variable variable : supplied) {
            Expr cell = Expr.call(SupportMethod.CELLS_NAMED, start, Expr.of(variable.name()));
            Expr value = Expr.call(SupportMethod.CELL_GET_OR, start, cell, Objects.requireNonNull(variable.start()));
            prologue.add(new Stmt.Assign(variable, Expr.untyped(new Coerce(variable.storage()), start, value), start));
        }
        Program.topLevelOf(unit.shape()).blocks().get(0).statements().addAll(0, prologue);
        unit.shape().restrictWritesTo(Set.copyOf(supplied));
        return program;
    }

    /** What is no valid entry may still be a template, and has its errors reported as a file has. */
    static List<Statement> parse(Source source, Memory memory, Binder binder) {
        Diagnostics asEntry = new Diagnostics();
        List<Statement> statements = Parser.parseEntry(source, memory.functions.keySet(), binder.catalogue(), asEntry);
        if (asEntry.hasErrors()) {
            return Parser.parseProgram(source, binder.catalogue(), binder.diagnostics());
        }
        binder.diagnostics().reportAll(asEntry);
        return statements;
    }
}
