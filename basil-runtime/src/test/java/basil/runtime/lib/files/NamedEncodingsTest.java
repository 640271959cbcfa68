package basil.runtime.lib.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedEncodingsTest {
    @TempDir
    Path folder;

    private Context context;

    @BeforeEach
    void start() {
        context = new Sandbox(folder, "é\né").context;
    }

    @AfterEach
    void finish() {
        context.close();
    }

    @ParameterizedTest
    @CsvSource({
        "cp437,        ╔ü,  c981,",
        "latin-1,      Ã©,  c3a9,",
        "Windows 1251, мя,  ecff,",
        "Shift_JIS,    表ｱ,  955cb1,",
        "utf8,         é🌿, c3a9f09f8cbf,",
        "UTF-8-BOM,    aé,  61c3a9,           efbbbf",
        "UTF-16,       a🌿, 61003cd83fdf,     fffe",
        "UTF-16BE,     ਊa,  0a0a0061,",
        "UTF-32,       a🌿, 610000003ff30100, fffe0000"
    })
    void everyWayWritesAndReadsTheSameBytes(String encoding, String text, String hex, String mark) throws IOException {
        String twice = (mark == null ? "" : mark) + hex + hex;
        WholeFiles.write(context, "whole", text + text, encoding);
        WholeFiles.append(context, "appended", text, encoding);
        WholeFiles.append(context, "appended", text, encoding);
        for (String mode : new String[] {"w", "a"}) {
            long file = Handles.open(context, "handle", mode, encoding);
            Transfers.write(context, file, text);
            Handles.close(context, file);
        }
        assertThat(new String[] {hexOf("whole"), hexOf("appended"), hexOf("handle")})
                .containsOnly(twice);
        assertThat(WholeFiles.read(context, "whole", encoding)).isEqualTo(text + text);
        long file = Handles.open(context, "whole", "r", encoding);
        assertThat(Transfers.read(context, file, 2)).isEqualTo(text);
        assertThat(Handles.position(context, file)).isEqualTo((twice.length() - hex.length()) / 2);
        Handles.seek(context, file, 0, 0);
        assertThat(Transfers.readLine(context, file)).isEqualTo(text + text);
        assertThat(Transfers.atEnd(context, file)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "EUC-JP", "ISO-2022-JP", "GB18030"})
    void linesEndInAnyWay(String encoding) throws IOException {
        Files.write(folder.resolve("f"), "紫\r\n蘇\r\n\ra\n草\032".getBytes(Charset.forName(encoding)));
        long file = Handles.open(context, "f", "r", encoding);
        for (String line : new String[] {"紫", "蘇", "", "a", "草"}) {
            assertThat(Transfers.atEnd(context, file)).isFalse();
            assertThat(Transfers.readLine(context, file)).isEqualTo(line);
        }
        assertThat(Transfers.atEnd(context, file)).isTrue();
    }

    @Test
    void theMarkOfAFileWinsAndStays() throws IOException {
        Files.write(folder.resolve("f"), HexFormat.of().parseHex("feff0061"));
        WholeFiles.append(context, "f", "é", "UTF-16");
        Transfers.write(context, Handles.open(context, "f", "a", "CP437"), "€");
        Transfers.write(context, Handles.open(context, "f", "r+", "CP437"), "b");
        assertThat(WholeFiles.read(context, "f", "CP437")).isEqualTo("bé€");
        assertThat(hexOf("f")).isEqualTo("feff006200e920ac");
    }

    @Test
    void aHandleReadsBackWhatItWrote() {
        long file = Handles.open(context, "f", "w+", "UTF-16");
        Transfers.writeLine(context, file, "é");
        Transfers.writeLine(context, file, "ü");
        Handles.seek(context, file, 0, 0);
        assertThat(Transfers.readLine(context, file)).isEqualTo("é");
        Transfers.write(context, file, "ö");
        assertThat(WholeFiles.read(context, "f")).isEqualTo("é\nö\n");
    }

    @Test
    void aRefusalLeavesTheFileWhole() {
        WholeFiles.write(context, "f", "old");
        for (String name : new String[] {"", "klingon", "a/b", "CP437-BOM"}) {
            String reason = "there is no encoding \"" + name + "\"";
            assertThatThrownBy(() -> WholeFiles.write(context, "f", "new", name))
                    .hasMessageContaining(reason);
            assertThatThrownBy(() -> Handles.open(context, "f", "w", name)).hasMessageContaining(reason);
        }
        assertThatThrownBy(() -> Handles.open(context, "f", "wb", "CP437")).hasMessageEndingWith("takes no encoding");
        String reason = "\"f\": character 2 of the text (\"🌿\", U+1F33F) is not in CP437";
        assertThatThrownBy(() -> WholeFiles.write(context, "f", "a🌿", "CP437")).hasMessageEndingWith(reason);
        assertThatThrownBy(() -> WholeFiles.append(context, "f", "a🌿", "CP437"))
                .hasMessageEndingWith(reason);
        long file = Handles.open(context, "f", "a", "CP437");
        assertThatThrownBy(() -> Transfers.writeLine(context, file, "a🌿")).hasMessageEndingWith(reason);
        assertThat(WholeFiles.read(context, "f")).isEqualTo("old");
    }

    @Test
    void anInvalidByteIsNamedWithItsLine() throws IOException {
        Files.write(folder.resolve("f"), HexFormat.of().parseHex("610d0a62e9630a640ac3"));
        String reason = "\"f\": line 2 has the byte 0xE9, which is not valid there in UTF-8";
        assertThatThrownBy(() -> WholeFiles.read(context, "f", "UTF-8")).hasMessageEndingWith(reason);
        long file = Handles.open(context, "f", "r", "UTF-8");
        assertThat(Transfers.readLine(context, file)).isEqualTo("a");
        assertThatThrownBy(() -> Transfers.readLine(context, file)).hasMessageEndingWith(reason);
        assertThat(Transfers.readLine(context, file)).isEqualTo("d");
        assertThatThrownBy(() -> Transfers.read(context, file, 1)).hasMessageContaining("line 4 has the byte 0xC3");
        assertThat(Transfers.atEnd(context, file)).isTrue();
    }

    @Test
    void standardInputHasAnEncodingToo() {
        assertThat(Transfers.readLine(context, Handles.open(context, "/dev/stdin", "r", "CP437")))
                .isEqualTo("├⌐");
        assertThat(WholeFiles.read(context, "/dev/stdin", "latin1")).isEqualTo("Ã©");
    }

    private String hexOf(String name) throws IOException {
        return HexFormat.of().formatHex(Files.readAllBytes(folder.resolve(name)));
    }
}
