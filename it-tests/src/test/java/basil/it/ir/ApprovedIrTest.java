package basil.it.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import basil.codegen.BasilCompiler;
import basil.codegen.Options;
import basil.codegen.Phase;
import basil.frontend.Dialects;
import basil.frontend.ir.print.IrPrinter;
import basil.frontend.source.SourceReader;
import basil.it.harness.Approval;
import basil.it.harness.Checkout;
import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import basil.runtime.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the IR of each program in {@code it-tests/ir/PHASE} with the approved text beside it. */
class ApprovedIrTest {
    private static final Path FOLDER = Checkout.ROOT.resolve("it-tests/ir");

    /** The names of the programs that their phase must leave as they are start with this. */
    private static final String UNCHANGED = "no-";

    /** So small that a few lines show the splitter's work. */
    private static final int TINY_METHOD = 200;

    private record Case(Phase phase, Path file) {
        String name() {
            return file.getFileName().toString();
        }

        Path approved() {
            return file.resolveSibling(name().substring(0, name().lastIndexOf('.')) + ".ir");
        }

        String irAfter(Phase last) throws IOException {
            SourceReader reader = SourceReader.in(file.getParent());
            Options options = new Options(true, phase == Phase.SPLIT ? TINY_METHOD : Options.DEFAULT.methodLimit())
                    .cancellable(phase == Phase.POLL)
                    .verifying();
            return IrPrinter.print(
                    new BasilCompiler(Catalogue.load(), reader, options).irAfter(last, reader.read(name())));
        }

        @Override
        public String toString() {
            return FOLDER.relativize(file).toString();
        }
    }

    static Stream<Case> cases() {
        return Stream.of(Phase.values()).flatMap(ApprovedIrTest::casesOf);
    }

    static Stream<Case> casesOfPasses() {
        return cases().filter(each -> each.phase() != Phase.BIND);
    }

    /** A folder may hold class files too, in a folder named {@code parts}. */
    private static Stream<Case> casesOf(Phase phase) {
        return Stream.of(".basil", ".bas")
                .flatMap(suffix -> Checkout.files(FOLDER.resolve(phase.toString()), suffix).stream())
                .filter(file -> !file.getParent().endsWith("parts"))
                .map(file -> new Case(phase, file));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void isAsApproved(Case each) throws IOException {
        Approval.check(each.approved(), each.irAfter(each.phase()));
    }

    /** Approving new output cannot hide that a pass has stopped firing, or has started to. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("casesOfPasses")
    void changesTheProgramUnlessItsNameSaysNo(Case each) throws IOException {
        String before = each.irAfter(new TreeSet<>(List.of(Phase.values())).lower(each.phase()));
        String after = each.irAfter(each.phase());
        if (each.name().startsWith(UNCHANGED)) {
            assertEquals(before, after);
        } else {
            assertThat(after).isNotEqualTo(before);
        }
    }

    /** Nor can it hide a wrong result. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void runsAsItDoesUnoptimised(Case each) {
        Workbench bench = new Workbench(each.file().getParent()).input("12\nab\n");
        Outcome expected = bench.basil("run", "--no-cache", "--no-optimize", each.name());

        assertThat(expected.status()).as(expected.error()).isZero();
        assertThat(expected.output()).isNotEmpty();
        assertThat(bench.basil("run", "--no-cache", each.name())).isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource
    void everyPhaseHasCasesAndEveryPassOneThatItLeavesAlone(Phase phase) {
        assertThat(casesOf(phase).map(Case::name)).anyMatch(name -> !name.startsWith(UNCHANGED));
        // These four change every program, so their cases show what they leave alone within one.
        if (!Set.of(Phase.BIND, Phase.INFER, Phase.SIMPLIFY, Phase.POLL).contains(phase)) {
            assertThat(casesOf(phase).map(Case::name)).anyMatch(name -> name.startsWith(UNCHANGED));
        }
    }

    @Test
    void everyDialectHasACaseOfItsBinder() {
        assertThat(casesOf(Phase.BIND)
                        .map(each -> each.file().getParent().getFileName().toString()))
                .hasSameElementsAs(Dialects.NAMES);
    }

    @Test
    void everyApprovedFileHasItsProgram() {
        assertThat(cases().map(Case::approved)).containsAll(Checkout.files(FOLDER, ".ir"));
    }
}
