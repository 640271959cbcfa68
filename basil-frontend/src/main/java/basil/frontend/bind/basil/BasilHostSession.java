package basil.frontend.bind.basil;

import basil.frontend.bind.Goal;
import basil.frontend.bind.HostSession;
import basil.frontend.ir.Expr;
import basil.frontend.ir.Function;
import basil.frontend.ir.GenericOperator.FunctionReference;
import basil.frontend.ir.Program;
import basil.frontend.ir.Stmt;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.source.Span;
import basil.frontend.syntax.basil.tree.Name;
import basil.frontend.syntax.basil.tree.Statement;
import basil.runtime.catalogue.Catalogue;
import basil.runtime.catalogue.SupportMethod;
import basil.runtime.value.MemberTable;
import basil.runtime.value.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Basil in a script engine. As at the prompt, a text is compiled together with those earlier definitions that it reaches. */
public final class BasilHostSession implements HostSession {
    private static final Span NOWHERE = new Span(new Source("<bindings>", ""), 0, 0);

    private record Added(Memory memory) implements Additions {
        @Override
        public Set<String> variables() {
            return memory.globals.keySet();
        }

        @Override
        public List<MemberTable.Method> functions() {
            return memory.functions.values().stream()
                    .map(Memory.Routine::definition)
                    .map(each -> new MemberTable.Method(
                            each.name().text(),
                            each.parameters().stream().map(Name::text).toList(),
                            each.parameters().size() - each.defaults().size()))
                    .toList();
        }

        @Override
        public boolean hasDefinitions() {
            return !memory.functions.isEmpty() || !memory.types.isEmpty() || !memory.classes.isEmpty();
        }
    }

    private final Catalogue catalogue;
    private final Memory memory = new Memory(Memory.Keeper.ENGINE);

    public BasilHostSession(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public Text bind(Source source, SourceReader reader, Diagnostics diagnostics) {
        Binder binder = new Binder(catalogue, reader, diagnostics);
        Unit unit = binder.open(source, Goal.ENTRY, HostedScript.parse(source, memory, binder), memory);
        return new Text(binder.finish(), unit.globals().variables(), new Added(unit.additions()));
    }

    @Override
    public Text bindFunction(Source source, SourceReader reader, Diagnostics diagnostics) {
        Binder binder = new Binder(catalogue, reader, diagnostics);
        Unit unit = binder.open(source, Goal.ENTRY, List.of(), memory);
        Span span = new Span(source, 0, 0);
        Function function = unit.functionForHost(new Name(source.text(), span));
        Program program = binder.finish();
        Expr value = Expr.untyped(new FunctionReference(function), span, new Expr.Self(unit.shape()));
        Program.topLevelOf(unit.shape())
                .blocks()
                .get(0)
                .statements()
                .add(new Stmt.Evaluate(Expr.call(SupportMethod.CELLS_KEEP, span, value), span));
        return new Text(program, unit.globals().variables(), new Added(unit.additions()));
    }

    @Override
    public void remember(Additions additions) {
        memory.addAll(((Added) additions).memory());
    }

    @Override
    public void declare(String variable) {
        memory.declare(variable, NOWHERE);
    }

    @Override
    public void forgetVariable(String variable) {
        memory.globals.remove(variable);
    }

    @Override
    public void forgetFunction(String name) {
        memory.functions.remove(Spelling.fold(name));
    }

    /** A definition's span stands for all its text. */
    @Override
    public Object footprint(Predicate<String> isMentioned) {
        Set<Object> parts = new HashSet<>();
        for (Memory.Global global : memory.globals.values()) {
            if (isMentioned.test(global.name().folded())) {
                parts.add(List.of(
                        global.name().text(),
                        global.isArray(),
                        global.storage(),
                        Optional.ofNullable(global.constant())));
            }
        }
        for (Memory.Routine routine : memory.functions.values()) {
            parts.add(List.of(routine.definition().span(), routine.globalsAssigned()));
        }
        for (Statement.TypeDefinition type : memory.types.values()) {
            parts.add(type.span());
        }
        for (Statement.ClassDefinition definition : memory.classes.values()) {
            parts.add(definition.span());
        }
        parts.add(Map.copyOf(memory.imports));
        return parts;
    }
}
