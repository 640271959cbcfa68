package basil.codegen.api;

import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import basil.runtime.value.FunctionValue;
import basil.runtime.value.MemberTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** The functions in a context's bindings, as the methods of one object. Each call finds the latest definition. */
final class BoundFunctions extends BasilObject {
    private final ScriptContext context;
    private final MemberTable members;

    BoundFunctions(ScriptContext context) {
        this.context = context;
        List<MemberTable.Method> methods = new ArrayList<>();
        for (String name : EngineScript.namesIn(context)) {
            if (context.getAttribute(name) instanceof FunctionValue function && function.arity() >= 0) {
                methods.add(new MemberTable.Method(
                        name, Collections.nCopies(function.arity(), ""), function.fewestArguments()));
            }
        }
        this.members = new MemberTable("bindings", 0, List.of(), methods);
    }

    @Override
    public MemberTable members() {
        return members;
    }

    @Override
    public @Nullable Object callMethod(int index, @Nullable Object[] arguments) {
        String name = members.method(index).name();
        if (context.getAttribute(name) instanceof FunctionValue function) {
            return function.call(arguments);
        }
        throw new BasilError(name + " is no longer a function");
    }
}
