package basil.it.java;

import static org.assertj.core.api.Assertions.assertThat;

import basil.codegen.api.Run;
import basil.codegen.api.ScriptCompiler;
import basil.it.harness.Slow;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Runs alone, since it measures the whole JVM. */
@Slow
@Isolated
class UnloadingTest {
    private final ScriptCompiler compiler = new ScriptCompiler();

    @Test
    void droppedScriptsLeaveNoMetaspaceBehind() {
        compileAndDrop(200);
        long before = metaspace();

        compileAndDrop(10_000);

        assertThat(metaspace() - before).isLessThan(2 << 20);
    }

    private void compileAndDrop(int count) {
        IntStream.range(0, count).parallel().forEach(i -> {
            try (Run run = compiler.compile("s.basil", "IMPORT java.util.List\nList.of(" + i + ").get(0)")
                    .newRun()) {
                assertThat(run.execute()).isEqualTo((long) i);
            }
        });
    }

    private static long metaspace() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .map(MemoryPoolMXBean::getUsage)
                .findFirst()
                .orElseThrow()
                .getUsed();
    }
}
