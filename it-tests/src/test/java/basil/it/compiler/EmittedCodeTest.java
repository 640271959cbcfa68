package basil.it.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.Options;
import basil.frontend.bind.Goal;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.it.harness.VerifyingCompiler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceMethodVisitor;

class EmittedCodeTest {
    private static final Options UNOPTIMIZED = Options.DEFAULT.optimizing(false);
    private static final Set<Integer> ALLOCATIONS =
            Set.of(Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY, Opcodes.INVOKEDYNAMIC);
    private static final String FIB = """
            FUNC fib(n)
              IF n < 2 THEN RETURN n
              RETURN fib(n - 1) + fib(n - 2)
            END FUNC
            PRINTLN fib(VAL(INPUT$()))
            """;

    @Test
    void aRecursiveFunctionWithoutSigilsGoesFromDoubleToDouble() {
        assertThat(methodsOf(FIB, Options.DEFAULT))
                .filteredOn(method -> method.name.equals("fib"))
                .singleElement()
                .satisfies(fib -> {
                    assertThat(fib.desc).isEqualTo("(D)D");
                    assertThat(allocations(List.of(fib.instructions.toArray()))).isEmpty();
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DIM a(n%)\nFOR i = 0 TO n%\na(i) = i * 2\nt = t + a(i)\nNEXT\nPRINTLN t",
                "DIM a%(n%)\nFOR i% = 1 TO n%\na%(i%) = a%(i% - 1) + i% MOD 7\nNEXT\nPRINTLN a%(n%)",
                "DIM a(n%, n%)\nFOR r = 0 TO n%\nFOR c = 0 TO n%\na(r, c) = r / (c + 1)\nNEXT\nNEXT\nPRINTLN a(1, 1)",
                "FUNC sum(v)\nDIM t = 0\nFOR EACH x IN v\nt = t + x\nNEXT\nRETURN t\nEND\nDIM a(n%)\nPRINTLN sum(a)"
            })
    void aNumericLoopOverAnArrayNeitherBoxesNorAllocates(String loop) {
        String program = "n% = VAL(INPUT$())\n" + loop;
        assertThat(inLoops(program, Options.DEFAULT)).isNotEmpty();
        assertThat(allocations(inLoops(program, Options.DEFAULT))).isEmpty();
        assertThat(allocations(inLoops(program, UNOPTIMIZED)))
                .as("what the test would notice")
                .isNotEmpty();
    }

    /** Each row has a loop, something that its optimised code has, and something that it has not. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DIM a(99): FOR i = 1 TO n: a(i - 1) = 1: NEXT                                  | IF_ICMPLE   | DADD
            DIM a(99): FOR i = 1 TO 99: a(i) = 1: NEXT: i = n / 2: PRINT i                  | IADD        | DADD
            FOR i = 1 TO 999: t = (t + i * i) MOD 7: NEXT                                  | IREM        | remainder
            FOR i% = 1 TO 999: t% = i% * i% + 1: NEXT                                      | IMUL        | Exact
            FOR i = 1 TO 9: GOSUB S: GOSUB S: NEXT: EXIT: S: t = t + n: RETURN             | DADD        | GosubStack.
            DO: SELECT CASE n: CASE 1: n = 2: CASE 2: n = 3: CASE 3, 4: n = 5: CASE 5: EXIT: END SELECT: LOOP | TABLESWITCH | DCMP
            FOR i = 1 TO n: s$ = s$ + i + ",": IF s$ = "" OR LEN(s$) > 9 THEN EXIT: NEXT   | append      | TextBuffer.text
            s$ = INPUT$(): FOR i = 1 TO LEN(s$): IF MID$(s$, i, 1) = "я" THEN EXIT: NEXT   | Codes.at    | equalText
            l = [0.5]: FOR i = 1 TO n: APPEND l, l[i] / 2: NEXT                            | getFloat    | valueOf
            TYPE P: DIM x: END TYPE: DIM p AS P: FOR i = 1 TO n: p.x = p.x + 1: NEXT       | P.x : D     | Access
            FOR i% = 1 TO 9: PRINTLN "row", i%: NEXT                                       | print       | StringBuilder
            """)
    void aLoopIsOptimised(String loop, String present, String absent) {
        Textifier text = new Textifier();
        inLoops("n = VAL(INPUT$())\n" + loop, Options.DEFAULT)
                .forEach(instruction -> instruction.accept(new TraceMethodVisitor(text)));
        assertThat(text.getText().toString()).contains(present).doesNotContain(absent);
    }

    @Test
    void aFunctionIsSpecialisedForEachTypeOfArgument() {
        assertThat(methodsOf("FUNC twice(v): RETURN v + v: END: PRINTLN twice(RND), twice(INPUT$())", Options.DEFAULT))
                .filteredOn(method -> method.name.startsWith("twice"))
                .extracting(method -> method.desc)
                .containsExactlyInAnyOrder("(D)D", "(Ljava/lang/String;)Ljava/lang/String;");
    }

    private static List<AbstractInsnNode> inLoops(String program, Options options) {
        return methodsOf(program, options).stream()
                .flatMap(method -> Loops.instructionsIn(method).stream())
                .toList();
    }

    /** The instructions that make an object, and the calls that give or take a value that may be a box. */
    private static List<String> allocations(List<AbstractInsnNode> instructions) {
        List<String> found = new ArrayList<>();
        for (AbstractInsnNode instruction : instructions) {
            if (ALLOCATIONS.contains(instruction.getOpcode())) {
                found.add("opcode " + instruction.getOpcode());
            } else if (instruction instanceof MethodInsnNode call
                    && call.desc.matches(".*Ljava/lang/(Object|Number|Double|Long|Integer|Boolean);.*")) {
                found.add(call.owner + "." + call.name + call.desc);
            }
        }
        return found;
    }

    private static List<MethodNode> methodsOf(String program, Options options) {
        List<MethodNode> methods = new ArrayList<>();
        VerifyingCompiler compiler = new VerifyingCompiler(SourceReader.in(Path.of("")), options);
        for (byte[] bytes : compiler.compile(new Source("main.basil", program), Goal.PROGRAM)
                .classes()
                .classes()
                .values()) {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, 0);
            methods.addAll(node.methods);
        }
        return methods;
    }
}
