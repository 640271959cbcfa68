package basil.runtime.lib.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file without a mark gives the same text as a whole, by lines and by characters. */
class UnmarkedTextTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"café", "CAFÉ", "à", "NACIÓN", "Żubr", "π", "мята", "紫蘇", "草", "🌿", "3 €", "a—b", "știr"})
    void aStrayByteLeavesTheUtf8AroundItWhole(String word) throws IOException {
        assertReads(word, "’s ", word + "\n");
        assertReads(word + "\n", "é", "");
        assertReads("", "ÿ\n", word);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "«CAFÉ»",
                "„Gruß“",
                "NESTLÉ®\nthé",
                "thé\nJOSÉ’S",
                "«\u00A0café\u00A0»",
                "“IRMÃ”",
                "2×½\nthé",
                "TÉŽ\ná",
                "crème brûlée Ã©",
                "é Ã©\nà"
            })
    void windows1252ThatIsPartlyValidUtf8(String text) throws IOException {
        assertReads("", text, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ɻ", "SÓ", "Ș", "é\uFFFD"})
    void validUtf8IsNeverDoubted(String text) throws IOException {
        assertReads(text, "", "");
    }

    @Test
    void linesThatDifferentProgramsWroteKeepTheirOwnEncodings() throws IOException {
        assertReads("thé\n", "crème brûlée à côté\n", "café\n");
    }

    @Test
    void theEvidenceMayLieBuffersAway() throws IOException {
        assertReads("", "NESTLÉ®\n" + "plain\n".repeat(20_000) + "thé\n", "");
    }

    @Test
    void aSequenceMayStraddleTwoBuffers() throws IOException {
        assertReads("x".repeat((1 << 14) - 1) + "€ ", "é", "\n");
    }

    private void assertReads(String utf8, String windows, String moreUtf8) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(utf8.getBytes(UTF_8));
        bytes.writeBytes(windows.getBytes(WINDOWS));
        bytes.writeBytes(moreUtf8.getBytes(UTF_8));
        Files.write(folder.resolve("f"), bytes.toByteArray());
        String text = utf8 + windows + moreUtf8;
        try (Context context = new Sandbox(folder, "").context) {
            assertThat(WholeFiles.read(context, "f")).isEqualTo(text);
            List<String> lines = new ArrayList<>();
            for (long file = Handles.open(context, "f", "r"); !Transfers.atEnd(context, file); ) {
                lines.add(Transfers.readLine(context, file));
            }
            assertThat(lines).isEqualTo(text.lines().toList());
            StringBuilder characters = new StringBuilder();
            for (long file = Handles.open(context, "f", "r"); !Transfers.atEnd(context, file); ) {
                characters.append(Transfers.read(context, file, 1));
            }
            assertThat(characters).hasToString(text);
        }
    }
}
