package basil.runtime.dialect.tele;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.dialect.numbered.Channel;
import basil.runtime.dialect.numbered.OpenFiles;
import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFilesTest {
    /** Users keep such files, so these bytes never change. */
    private static final String STORED = "7\té\n\nlast\n";

    @TempDir
    Path folder;

    @Test
    void writesTheStoredForm() {
        try (Context context = new Sandbox(folder, "").context) {
            RecordFiles.open(context, "f", 1);
            Channel file = OpenFiles.channel(context, 1);
            file.item("7");
            file.nextZone();
            file.item("é");
            RecordFiles.seek(context, 1, 3);
            file.item("last");
        }
        assertThat(folder.resolve("f")).hasBinaryContent(STORED.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void readsTheStoredFormAndKeepsItsLineBreaks(String lineBreak) throws IOException {
        Path file = Files.writeString(folder.resolve("f"), STORED.replace("\n", lineBreak));
        try (Context context = new Sandbox(folder, "").context) {
            RecordFiles.open(context, "f", 1);
            for (String item : new String[] {"7", "é", "", "last"}) {
                assertThat(RecordFiles.readItem(context, 1)).isEqualTo(item);
            }
            OpenFiles.channel(context, 1).item("more");
        }
        assertThat(file)
                .hasBinaryContent((STORED + "more\n").replace("\n", lineBreak).getBytes(UTF_8));
    }
}
