package basil.it.java;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which calls are compiled directly, and that threads can share a program. */
class DirectCallsTest {
    @TempDir
    Path folder;

    @Test
    void aKnownReceiverNeedsNoSite() throws IOException {
        String code = bytecodeOf("""
                IMPORT java.time.LocalDate
                IMPORT java.util.HashMap
                d = LocalDate.now().plusDays(1)
                NEW HashMap().put(d.year, EVAL("1"))
                """);

        assertThat(code)
                .contains("INVOKEVIRTUAL java/time/LocalDate.plusDays (J)", "INVOKEVIRTUAL java/util/HashMap.put")
                .doesNotContain("MemberSite");
    }

    @Test
    void anUnknownReceiverHasOne() throws IOException {
        assertThat(bytecodeOf("IMPORT java.util.List\nPRINTLN List.of(\"a\").get(0).length()"))
                .contains("MemberSite.callee");
    }

    @Test
    void moreCallsThanOneClassOfLinksHolds() throws IOException {
        Workbench bench = new Workbench(folder)
                .write(
                        "main.basil",
                        "IMPORT java.lang.Math\n" + "n% = Math.addExact(n%, 1)\n".repeat(1200) + "PRINT n%");

        assertThat(bench.basil("main.basil")).isEqualTo(Outcome.printed("1200"));
    }

    @Test
    void threadsCanPrintAndScanText() throws IOException {
        Workbench bench = new Workbench(folder).write("main.basil", """
                IMPORT java.util.concurrent.Executors
                SUB Work()
                  FOR i = 1 TO 5000
                    PRINT MID$(STRING$(40 + i MOD 7, "😀") + "x", 41 + i MOD 7, 1)
                  NEXT
                END SUB
                pool = Executors.newFixedThreadPool(4)
                pool.invokeAll([Work, Work, Work, Work])
                pool.shutdown()
                """);

        assertThat(bench.basil("main.basil")).isEqualTo(Outcome.printed("x".repeat(20_000)));
    }

    @Test
    void anotherThreadReportsItsErrorAndCanEndTheProcess() throws Exception {
        Workbench bench = new Workbench(folder).write("main.basil", """
            IMPORT java.lang.Thread
            SUB Fail()
              RAISE "no"
            END SUB
            SUB Leave()
              PRINT "bye"
              EXIT 4
            END SUB
            FOR EACH work IN [Fail, Leave]
              worker = NEW Thread(work)
              worker.start()
              worker.join()
            NEXT
            """);
        bench.basil("build", "main.basil");

        assertThat(bench.jar("main.jar", List.of()))
                .isEqualTo(new Outcome("bye", "main.basil:3: error: no\n  | RAISE \"no\"\n", 4));
    }

    private String bytecodeOf(String program) throws IOException {
        return new Workbench(folder)
                .write("main.basil", program)
                .basil("explain", "--bytecode", "main.basil")
                .output();
    }
}
