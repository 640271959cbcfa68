package basil.runtime.dialect.smallbasic.files;

import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Nil;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.dialect.smallbasic.value.Table;
import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
    /** Users keep such files, so these bytes never change. */
    private static final byte[] STORED = HexFormat.of().parseHex("""
            49 fffffffffffffffe
            52 3fb999999999999a
            54 0000000000000005 c3a90d0a1a
            41 0000000000000001 49 0000000000000001 49 0000000000000002
               49 0000000000000007
               4d 0000000000000001 54 0000000000000001 6b 4e 0000000000000000
            """.replaceAll("\\s", ""));

    @TempDir
    Path folder;

    @Test
    void writesTheStoredForm() {
        try (Context context = new Sandbox(folder, "").context) {
            Channels.open(context, "f", "OUTPUT", 1);
            Records.write(context, 1, values().toArray());
        }
        assertThat(folder.resolve("f")).hasBinaryContent(STORED);
    }

    @Test
    void readsTheStoredForm() throws IOException {
        Files.write(folder.resolve("f"), STORED);
        try (Context context = new Sandbox(folder, "").context) {
            Channels.open(context, "f", "INPUT", 1);
            for (Object value : values()) {
                Object read = Records.read(context, 1);
                assertThat(read).hasSameClassAs(value);
                assertThat(Notation.of(read)).isEqualTo(Notation.of(value));
            }
            assertThat(Channels.atEnd(context, 1)).isTrue();
        }
    }

    private static List<Object> values() {
        Table table = new Table();
        table.put("k", Nil.NIL);
        Matrix array = new Matrix(0, 0);
        array.reshape(new long[] {1, 2});
        array.set(0, 7L);
        array.set(1, table);
        return List.of(-2L, 0.1, "é\r\n\032", array);
    }
}
