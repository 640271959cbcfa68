package basil.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.ProgramCase;
import basil.it.harness.Way;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each {@code basil} block of the written pages, and compares it with the {@code text} block after it. */
class PagesTest {
    private static final List<String> PAGES = List.of(
            "README.md",
            "docs/language.md",
            "docs/web.md",
            "docs/data.md",
            "docs/databases.md",
            "docs/mail.md",
            "docs/http.md",
            "docs/java.md",
            "docs/ai.md",
            "docs/audio.md",
            "docs/graphics.md");
    private static final Pattern EXAMPLE =
            Pattern.compile("(?m)^```basil\n((?:(?!```).*\n)*+)```\n\n```text\n((?:(?!```).*\n)*+)```");

    static Stream<Arguments> examples() {
        return Way.combine(PAGES.stream().flatMap(PagesTest::examplesIn).toList(), Way.IN_MEMORY, Way.UNOPTIMIZED);
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("examples")
    void printsWhatThePageShows(ProgramCase example, Way way, @TempDir Path folder) throws Exception {
        way.check(example, folder);
    }

    @Test
    void everyProgramShowsItsOutput() {
        for (String page : PAGES) {
            long programs = textOf(page).lines().filter("```basil"::equals).count();
            assertThat(examplesIn(page).count()).as(page).isPositive().isEqualTo(programs);
        }
    }

    private static Stream<ProgramCase> examplesIn(String page) {
        String text = textOf(page);
        return EXAMPLE.matcher(text).results().map(found -> {
            String title =
                    page + ":" + text.substring(0, found.start(1)).lines().count();
            return ProgramCase.snippet(title, found.group(1), "", found.group(2));
        });
    }

    private static String textOf(String page) {
        return Checkout.read(Checkout.ROOT.resolve(page));
    }
}
