package basil.runtime.dialect.smallbasic.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ChannelsTest {
    @TempDir
    Path folder;

    @Test
    void closingAllReportsTheHighestNumberThatFails() throws IOException {
        try (Context context = new Sandbox(folder, "").context) {
            long[] numbers = {16, 1, 2};
            for (long number : numbers) {
                Files.createSymbolicLink(folder.resolve("f" + number), Path.of("/dev/full"));
                Channels.open(context, "f" + number, "OUTPUT", number);
            }
            for (long number : numbers) {
                Channels.print(context, number, "x");
            }
            assertThatThrownBy(() -> Channels.closeAll(context)).hasMessageStartingWith("Cannot write \"f16\"");
            assertThat(Channels.free(context)).isEqualTo(1);
        }
    }
}
