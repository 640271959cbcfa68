package basil.it.command;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Needs;
import basil.it.harness.Outcome;
import basil.it.harness.Prerequisite;
import basil.it.harness.Slow;
import basil.it.harness.Workbench;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a picture goes: to a PNG file, to a window, or nowhere. */
class GraphicsTest {
    @TempDir
    Path folder;

    @Test
    void theOptionAndTheVariableSaveTheSamePicture() throws Exception {
        Workbench bench = new Workbench(folder)
                .write("box.bas", "color 15, 1: cls\nprint \"text\"\nrect 50, 50, 60, 60, 4 filled\n");
        assertThat(bench.basil("run", "--png", "run.png", "box.bas")).isEqualTo(Outcome.printed("text\n"));
        bench.basil("build", "box.bas", "-o", "box.jar");
        assertThat(bench.set("BASIL_PNG", "jar.png").jar("box.jar", List.of())).isEqualTo(Outcome.printed("text\n"));

        assertThat(bench.path("jar.png")).hasSameBinaryContentAs(bench.path("run.png"));
        BufferedImage picture = read("run.png");
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(640, 480);
        assertThat(picture.getRGB(55, 55)).isEqualTo(0xFF800000);
        assertThat(picture.getRGB(639, 479)).isEqualTo(0xFF000080);
    }

    @Test
    @Needs(Prerequisite.FONTS)
    void printedTextIsDrawn() throws IOException {
        new Workbench(folder)
                .write("text.bas", "color 15, 1: cls\nprint \"text\"\npset 99, 99\n")
                .basil("run", "--png", "text.png", "text.bas");

        assertThat(read("text.png").getRGB(0, 0, 32, 16, null, 0, 32)).contains(0xFFFFFFFF);
    }

    @Test
    void basilKeepsItsOwnColourNumbersAndThoseSetBeforeItDraws() throws IOException {
        Workbench bench = new Workbench(folder).write("dot.basil", "COLOR 9, 4\nPSET 1, 1\nRAISE \"late\"\n");
        assertThat(bench.basil("run", "--png", "dot.png", "dot.basil").error())
                .isEqualTo("dot.basil:3: error: late\n  | RAISE \"late\"\n");
        assertThat(read("dot.png").getRGB(0, 1, 2, 1, null, 0, 2)).containsExactly(0xFF000080, 0xFFFF0000);
    }

    @Test
    void aPictureThatCannotBeSavedFailsTheRun() throws IOException {
        Outcome outcome =
                new Workbench(folder).write("dot.bas", "pset 1, 1").basil("run", "--png", "no/dot.png", "dot.bas");
        assertThat(outcome.error()).contains("Cannot save the picture as ", "dot.png");
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void testModeNeedsNoDisplay() throws IOException {
        Workbench bench = new Workbench(folder).write("dot.bas", "pset 1, 1, 9: print point(1, 1)");
        assertThat(bench.basil("test", "dot.bas")).isEqualTo(Outcome.printed("-255\n"));
    }

    @Test
    void aTextProgramNeitherPacksNorLoadsAwt() throws Exception {
        Workbench bench =
                new Workbench(folder).write("text.bas", "color rgb(1, 2, 3): cls: locate 1, 1: print xmax; inkey");
        bench.basil("build", "text.bas", "-o", "text.jar");
        String output = bench.shell(
                        "\"$JAVA_HOME/bin/jar\" tf text.jar; \"$JAVA_HOME/bin/java\" -verbose:class -jar text.jar")
                .output();
        assertThat(output).contains("640", "console.Display source:").doesNotContain("java.awt", "graphics/Canvas");
    }

    /** The key is sent until the program has ended, which it does at the first key after its last statement. */
    @Test
    @Slow
    @Needs({Prerequisite.XVFB, Prerequisite.XDOTOOL, Prerequisite.JAVA_WINDOWS})
    void aWindowTakesKeys() throws Exception {
        Workbench bench = new Workbench(folder)
                .write(
                        "keys.bas",
                        "circle 9, 9, 5\nrepeat: k = inkey: delay 5: until len(k)\nlogprint asc(k); \" \"; asc(right(k))\n");
        bench.basil("build", "keys.bas", "-o", "keys.jar");
        Outcome outcome = bench.shell("""
                Xvfb -displayfd 3 -nolisten tcp 3>display 2>/dev/null & server=$!
                until [ -s display ] || ! kill -0 $server; do sleep 0.1; done
                export DISPLAY=:$(cat display)
                ("$JAVA_HOME/bin/java" -jar keys.jar; echo $? >status) &
                until [ -s status ]; do xdotool mousemove 200 200 click 1 key Left 2>/dev/null; sleep 0.2; done
                kill $server; cat status
                """);
        assertThat(outcome.output()).isEqualTo("0\n");
        assertThat(outcome.error()).endsWith("27 4\n");
    }

    private BufferedImage read(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }
}
