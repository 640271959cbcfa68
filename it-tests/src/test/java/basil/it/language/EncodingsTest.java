package basil.it.language;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void sourcesDataAndSettingsReadTheSameAsWindowsSavesThem(Charset charset, boolean marked, @TempDir Path folder)
            throws IOException {
        String mark = marked ? "\uFEFF" : "";
        String program = """
                LOADENV%()
                f% = FOPEN("data.txt", "r")
                PRINTLN "thé €", ENV$("HERB"), FREADLINE$(f%), LEN(READFILE$("data.txt"))
                """;
        Workbench bench = new Workbench(folder)
                .write("main.basil", (mark + program.replace("\n", "\r\n")).getBytes(charset))
                .write(".env", (mark + "HERB=mélisse\r\n").getBytes(charset))
                .write("data.txt", (mark + "crème\r\n").getBytes(charset));
        assertThat(bench.basil("main.basil")).isEqualTo(Outcome.printed("thé €\tmélisse\tcrème\t7\n"));
    }
}
