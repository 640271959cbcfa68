package basil.runtime.catalogue.generator;

import static org.assertj.core.api.Assertions.assertThat;

import basil.runtime.catalogue.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ReferencePagesTest {
    @Test
    void theCommittedPagesAreCurrent() throws IOException {
        Map<String, String> committed = new TreeMap<>();
        for (Path page : TextFiles.under(Path.of("../docs/reference"), ".md")) {
            committed.put(page.getFileName().toString(), TextFiles.read(page));
        }
        assertThat(committed.equals(ReferencePages.render(Manual.load())))
                .withFailMessage("docs/reference is stale. Refresh it with: " + ReferencePages.COMMAND)
                .isTrue();
    }
}
