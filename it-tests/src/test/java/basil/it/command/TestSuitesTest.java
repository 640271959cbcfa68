package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code basil test} on folders and on files of tests. */
class TestSuitesTest {
    private static final String PASSING = "SUB TestOne()\nEND SUB\nSUB TestTwo()\nEND SUB\n";
    private static final String FAILING = "SUB TestBad()\n  RAISE \"bad\"\nEND SUB\n";

    private Workbench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--seed=1", "--no-optimize"})
    void eachTestHasAFreshRunInTestMode(String option) throws IOException {
        String body = """
                  APPEND items, 1
                  runs = runs + 1
                  IF LEN(items) <> 1 OR runs <> 1 OR ENV$("TEST_MODE") <> "1" THEN RAISE "not fresh"
                  APPENDFILE "log", RND() + INPUT$() + "\\n"
                END SUB
                """;
        bench.write("a_test.basil", "items = []\nruns = 0\nSUB TestA()\n" + body + "SUB test_b()\n" + body);

        assertThat(bench.basil("test", option)).isEqualTo(Outcome.printed("2 passed, 0 failed\n"));
        assertThat(Files.readAllLines(bench.path("log")))
                .hasSize(2)
                .containsOnly(Files.readAllLines(bench.path("log")).get(0));
    }

    @Test
    void aFailureShowsItsLineItsCallersAndWhatWasPrinted() throws IOException {
        bench.write("t/lib.basil", "SUB Check(n)\n  RAISE \"Wrong: n\\n  left:  1\\n  right: 2\"\nEND SUB")
                .write("t/a_test.basil", """
                        lib = CLASS("lib")
                        SUB TestQuiet()
                          PRINTLN "unseen"
                        END SUB
                        SUB TestLoud()
                          PRINTLN "out": EPRINTLN "err": PRINT "open"
                          TestWith(1)
                        END SUB
                        SUB TestWith(n)
                          lib.Check(n)
                        END SUB
                        """);

        assertThat(bench.basil("test", "t")).isEqualTo(new Outcome("""
                FAIL t/a_test.basil: TestLoud
                t/lib.basil:2: error: Wrong: n
                  left:  1
                  right: 2
                  | RAISE "Wrong: n\\n  left:  1\\n  right: 2"
                  in Check, called from t/a_test.basil:10
                  in TestWith, called from t/a_test.basil:7
                  output:
                    out
                    err
                    open

                1 passed, 1 failed
                """, "", 1));
    }

    @Test
    void filesRunByNameAndHiddenOnesDoNot() throws IOException {
        for (String file : new String[] {"z", "b/deep/c", "a", ".git/x", "b/.y"}) {
            bench.write(file + "_test.basil", FAILING);
        }
        bench.write("other.basil", FAILING);
        Files.createSymbolicLink(bench.path("b/loop"), bench.path(""));

        assertThat(bench.basil("test").output().lines().filter(line -> line.startsWith("FAIL")))
                .containsExactly(
                        "FAIL a_test.basil: TestBad",
                        "FAIL b/deep/c_test.basil: TestBad",
                        "FAIL z_test.basil: TestBad");
        assertThat(bench.basil("test", "./z_test.basil", "b", "z_test.basil").output())
                .endsWith("0 passed, 2 failed\n");
    }

    @Test
    void aFileThatDoesNotCompileFailsAndTheOthersRun() throws IOException {
        bench.write("a_test.basil", "PRINTLN 1\nSUB TestA()\n  Qqq(1)\nEND SUB").write("b_test.basil", PASSING);

        assertThat(bench.basil("test")).isEqualTo(new Outcome("""
                FAIL a_test.basil
                a_test.basil:3:3: error: there is no function or array named Qqq
                    Qqq(1)
                    ^~~

                2 passed, 1 failed
                """, "", 1));
    }

    @Test
    void aRunThatEndsEarlyHasFailed() throws IOException {
        bench.write("a_test.basil", "SUB TestExit()\n  EXIT\nEND SUB")
                .write("b_test.basil", "EXIT 3\nSUB TestB()\nEND SUB")
                .write("c_test.basil", "RAISE \"early\"\nSUB TestC()\nEND SUB");

        assertThat(bench.basil("test").output()).isEqualTo("""
                FAIL a_test.basil: TestExit
                a_test.basil:1: error: The program exited with status 0 before the test had ended

                FAIL b_test.basil: TestB
                b_test.basil:2: error: The top level exited with status 3 before the test began

                FAIL c_test.basil: TestC
                c_test.basil:1: error: early
                  | RAISE "early"
                  at the top level, before the test began

                0 passed, 3 failed
                """);
    }

    @Test
    void onlyTheEndOfALongOutputIsKept() throws IOException {
        bench.write("a_test.basil", "SUB TestA()\nFOR i = 1 TO 99999: PRINTLN \"é\" + i: NEXT\nRAISE \"x\"\nEND SUB");

        assertThat(bench.basil("test").output())
                .contains("earlier bytes are left out)\n", "    é99999\n")
                .doesNotContain("é1\n", "\uFFFD");
    }

    @Test
    void testsAreSelectedByNameOrFile() throws IOException {
        bench.write("good_test.basil", PASSING).write("poor_test.basil", FAILING);

        assertThat(bench.basil("test", "-k", "two")).isEqualTo(Outcome.printed("1 passed, 0 failed, 2 not selected\n"));
        assertThat(bench.basil("test", "-k", "good"))
                .isEqualTo(Outcome.printed("2 passed, 0 failed, 1 not selected\n"));
        assertThat(bench.basil("test", "-k", "six"))
                .isEqualTo(Outcome.failed("basil: error: -k six selects no test of the 3 in this folder\n", 1));
    }

    @Test
    void aFileWithoutTestsIsAProgramOnlyWhenItIsNamed() throws IOException {
        bench.write("a_test.basil", "PRINTLN ARGS$()(0)").write("plain.basil", "PRINTLN 1\n" + FAILING);

        assertThat(bench.basil("test", "a_test.basil", "word")).isEqualTo(Outcome.printed("word\n"));
        assertThat(bench.basil("test", "plain.basil")).isEqualTo(Outcome.printed("1\n"));
        assertThat(bench.basil("test")).isEqualTo(Outcome.failed("""
                a_test.basil: note: it has no SUB Test…, so it was not run
                basil: error: there are no tests in this folder; a test is a SUB Test… in a file named *_test.basil
                """, 1));
        assertThat(bench.basil("test", "plain.basil", "-k", "Bad").status()).isEqualTo(2);
    }

    @Test
    void whatIsMissingOrCannotBeWrittenIsNamed() throws IOException {
        bench.write("a_test.basil", PASSING);

        assertThat(bench.basil("test", "none"))
                .isEqualTo(Outcome.failed("basil: error: cannot read none: no such file\n", 1));
        assertThat(bench.basil("test", ".", "none"))
                .isEqualTo(Outcome.failed("basil: error: cannot read none: no such file or folder\n", 1));
        assertThat(bench.basil("test", "--junit", "."))
                .isEqualTo(new Outcome("2 passed, 0 failed\n", "basil: error: cannot write .: it is a folder\n", 1));
        assertThat(bench.basil("test", "--junit", "a_test.basil").status()).isEqualTo(2);
        assertThat(bench.path("a_test.basil")).hasContent(PASSING);
    }

    @Test
    void theXmlHoldsAnyNameAndMessage() throws Exception {
        bench.write("a<&\">_test.basil", PASSING + """
                        SUB TestOdd()
                          PRINT CHR$(27) + "[1m🌿"
                          RAISE "<b>&]]>" + CHR$(0) + "\\nmore"
                        END SUB
                        """).write("b_test.basil", "x = (");

        assertThat(bench.basil("test", "--junit", "reports/all.xml").status()).isEqualTo(1);
        assertThat(inXml("concat(/testsuites/@tests, /testsuites/@failures, /testsuites/@errors)"))
                .isEqualTo("411");
        assertThat(inXml("//testsuite[1]/@name")).isEqualTo("a<&\">_test.basil");
        assertThat(inXml("//testcase[failure]/@line")).isEqualTo("5");
        assertThat(inXml("//failure/@message")).isEqualTo("<b>&]]>\\u0000");
        assertThat(inXml("//failure")).contains(":7: error: <b>&]]>\\u0000\nmore\n");
        assertThat(inXml("//system-out")).isEqualTo("\\u001B[1m🌿");
        assertThat(inXml("//testsuite[2]//error")).startsWith("b_test.basil:1:");
    }

    private String inXml(String query) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        query,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(bench.path("reports/all.xml").toFile()));
    }
}
