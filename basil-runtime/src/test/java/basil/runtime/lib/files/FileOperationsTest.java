package basil.runtime.lib.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import basil.runtime.value.BasilError;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileOperationsTest {
    @TempDir
    Path folder;

    private Context context;

    @BeforeEach
    void start() {
        context = new Sandbox(folder, "").context;
        Folders.create(context, "sub/inner");
        WholeFiles.write(context, "sub/a.txt", "A");
    }

    @Test
    void copyingOntoItselfLosesNothing() {
        FileOperations.copy(context, "sub/a.txt", "sub/./a.txt");
        assertThat(WholeFiles.read(context, "sub/a.txt")).isEqualTo("A");
    }

    @Test
    void renamingStaysInTheFolder() {
        FileOperations.rename(context, "sub/a.txt", "b.txt");
        FileOperations.rename(context, "sub/b.txt", "sub/c.txt");
        assertThat(Folders.list(context, "sub/*").data()).containsExactly("c.txt");
    }

    @Test
    void errorsNameThePathAtFault() {
        assertThatThrownBy(() -> FileOperations.copy(context, "none", "b"))
                .hasMessage("COPY cannot copy \"none\": no such file");
        assertThatThrownBy(() -> FileOperations.move(context, "sub/a.txt", "no/b"))
                .hasMessage("MOVE cannot move \"sub/a.txt\" to \"no/b\": no such folder");
        assertThatThrownBy(() -> FileOperations.move(context, "sub/a.txt", "sub/inner"))
                .isInstanceOf(BasilError.class);
        assertThatThrownBy(() -> FileOperations.delete(context, "sub/inner")).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> WholeFiles.read(context, "")).hasMessageEndingWith("the path is empty");
        assertThatThrownBy(() -> Folders.list(context, "no/*")).hasMessage("DIR$ cannot list \"no/\": no such folder");
        assertThat(Folders.create(context, "sub/a.txt")).isZero();
        assertThat(folder.resolve("sub/inner")).isDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "*, a, true",
        "a*b*c, aXbbYc, true",
        "a*b, abc, false",
        "?.t*, 🌿.txt, true",
        "[a], [a], true",
        "a, A, false",
        "a**, a, true",
        "a?, a, false"
    })
    void globs(String pattern, String name, boolean matches) {
        assertThat(Glob.matches(pattern, name)).isEqualTo(matches);
    }
}
