package basil.runtime.lib.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import basil.runtime.value.BasilError;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandlesTest {
    @TempDir
    Path folder;

    private Sandbox run;
    private Context context;

    @BeforeEach
    void start() {
        run = new Sandbox(folder, "typed\n");
        context = run.context;
    }

    @AfterEach
    void finish() {
        context.close();
    }

    /** Two handles take turns on one file, and an array of bytes says what each must see. */
    @Test
    void readsWritesAndSeeksAgreeWithAModel() {
        Random random = new Random(9);
        long[] handles = {Handles.open(context, "f", "wb+"), Handles.open(context, "f", "rb+")};
        int[] positions = new int[2];
        StringBuilder model = new StringBuilder();
        for (int step = 0; step < 5000; step++) {
            int who = random.nextInt(8) / 7;
            int at = positions[who];
            int count = random.nextInt(1 << random.nextInt(16));
            switch (random.nextInt(4)) {
                case 0 -> {
                    String text = Character.toString(random.nextInt(256)).repeat(count);
                    Transfers.write(context, handles[who], text);
                    model.replace(at, at + count, text);
                    positions[who] += count;
                }
                case 1 -> {
                    positions[who] = Math.min(model.length(), at + count);
                    assertThat(Transfers.read(context, handles[who], count))
                            .isEqualTo(model.substring(at, positions[who]));
                }
                case 2 -> {
                    positions[who] = random.nextInt(model.length() + 1);
                    int whence = random.nextInt(3);
                    Handles.seek(
                            context, handles[who], positions[who] - new int[] {0, at, model.length()}[whence], whence);
                }
                default -> assertThat(Transfers.atEnd(context, handles[who])).isEqualTo(at == model.length());
            }
            assertThat(Handles.position(context, handles[who])).isEqualTo(positions[who]);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void positionsAreExactInEveryEncoding(String name, boolean marked) throws IOException {
        Charset charset = Charset.forName(name);
        String word = name.startsWith("UTF") ? "é€🌿" : "é€x";
        String first = (marked ? "\uFEFF" : "") + word.repeat(9000) + "\r\n";
        Files.write(folder.resolve("f"), (first + word + "\nend").getBytes(charset));
        long file = Handles.open(context, "f", "r");
        Handles.seek(context, file, first.getBytes(charset).length, 0);
        assertThat(Transfers.read(context, file, 3)).isEqualTo(word);
        Handles.seek(context, file, 0, 0);
        assertThat(Transfers.readLine(context, file)).isEqualTo(word.repeat(9000));
        assertThat(Handles.position(context, file)).isEqualTo(first.getBytes(charset).length);
        assertThat(Transfers.read(context, file, 99)).isEqualTo(word + "\nend");
        assertThat(Transfers.atEnd(context, file)).isTrue();
    }

    @Test
    void appendingAlwaysWritesAtTheEnd() {
        WholeFiles.write(context, "f", "one\n");
        long file = Handles.open(context, "f", "a+");
        assertThat(Transfers.read(context, file, 1)).isEqualTo("o");
        Transfers.writeLine(context, file, 2L);
        assertThat(Handles.position(context, file)).isEqualTo(6);
        Handles.seek(context, file, 0, 0);
        assertThat(Transfers.read(context, file, 99)).isEqualTo("one\n2\n");
    }

    @Test
    void anOpenReaderSeesLaterWholeFileWrites() {
        WholeFiles.write(context, "f", "a\nb\n");
        long file = Handles.open(context, "f", "r");
        assertThat(Transfers.readLine(context, file)).isEqualTo("a");
        WholeFiles.write(context, "f", "x\ny\n");
        assertThat(Transfers.readLine(context, file)).isEqualTo("y");
        assertThat(Transfers.atEnd(context, file)).isTrue();
        WholeFiles.append(context, "f", "z");
        assertThat(Transfers.readLine(context, file)).isEqualTo("z");
    }

    @Test
    void theEndOfTheRunFlushesEvenWhenInterrupted() {
        Transfers.write(context, Handles.open(context, "f", "w"), "kept");
        Thread.currentThread().interrupt();
        context.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.resolve("f")).hasContent("kept");
    }

    @Test
    void theStandardStreamsAreTheRunsOwn() {
        String line = Transfers.readLine(context, Handles.open(context, "/dev/stdin", "r"));
        context.console().print("1");
        WholeFiles.write(context, "/dev/stdout", "2");
        Transfers.writeLine(context, Handles.open(context, "/dev/stderr", "w"), line);
        assertThat(run.output()).isEqualTo("12");
        assertThat(run.error()).isEqualTo("typed\n");
    }

    @Test
    void misuseIsExplained() {
        long file = Handles.open(context, "f", "wb");
        assertThatThrownBy(() -> Handles.open(context, "f", "rw")).hasMessageStartingWith("FOPEN has no mode \"rw\"");
        assertThatThrownBy(() -> Handles.open(context, ".", "r")).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> Handles.open(context, "no/f", "w")).hasMessageEndingWith("no such folder");
        assertThatThrownBy(() -> Handles.open(context, "a\0", "w")).isInstanceOf(BasilError.class);
        assertThatThrownBy(() -> Transfers.readLine(context, file)).hasMessageEndingWith("not open for reading");
        assertThatThrownBy(() -> Transfers.write(context, file, "€")).hasMessageEndingWith("up to 255, not 8364");
        assertThatThrownBy(() -> Handles.seek(context, file, -1, 0)).hasMessageEndingWith("before the start");
        Handles.close(context, file);
        assertThatThrownBy(() -> Transfers.write(context, file, "")).hasMessageEndingWith("its file is closed");
    }
}
