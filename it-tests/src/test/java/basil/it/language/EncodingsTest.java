package basil.it.language;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Workbench;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of file gives the same result however an editor saved it. A {@code ~} stands for a blank between words. */
class EncodingsTest {
    static Stream<Named<Function<String, byte[]>>> editors() {
        return Stream.of(
                editor("plain", text -> text.getBytes(UTF_8)),
                editor("byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
                editor("UTF-16LE", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
                editor("UTF-16BE", text -> ("\uFEFF" + text.replace('\n', '\r') + "\032").getBytes(UTF_16BE)),
                editor("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252"))),
                editor("a stray byte", EncodingsTest::withStrayByte),
                editor("CR LF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
                editor("CR", text -> text.replace('\n', '\r').getBytes(UTF_8)),
                editor("no last break", text -> text.stripTrailing().getBytes(UTF_8)),
                editor("Ctrl-Z", text -> (text.replace("\n", "\r\n") + "\032").getBytes(UTF_8)),
                editor("Ctrl-Z in the last line", text -> (text.stripTrailing() + "\032").getBytes(UTF_8)),
                spacing("tabs", "\t"),
                spacing("no-break spaces", "\u00A0"));
    }

    @ParameterizedTest
    @MethodSource("editors")
    void basilWithItsClassSettingsAndData(Function<String, byte[]> editor, @TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder)
                .write("main.basil", editor.apply("""
                        loadenv%()
                        Dim~thé@~As~Class("tea.basil")
                        f%~=~FOpen("data.txt",~"r")
                        while~NOT~FEOF(f%)
                        ~PrintLn~"<"~+~FREADLINE$(f%)~+~">"
                        wend
                        PRINTLN~THÉ@.Price$(),~ENV$("HERB"),~ENV$("CUP"),~LEFT$(READFILE$("data.txt"), 5)
                        """))
                .write("tea.basil", editor.apply("FUNC~Price$()\n~RETURN~\"3 €\"\nEND~FUNC\n"))
                .write(".env", editor.apply("export~HERB=mélisse\n~CUP~=~\"tall\"\n"))
                .write("data.txt", editor.apply("crème\n\nbrûlée\n"));
        assertThat(bench.basil("main.basil"))
                .isEqualTo(Outcome.printed("<crème>\n<>\n<brûlée>\n3 €\tmélisse\ttall\tcrème\n"));
    }

    @ParameterizedTest
    @MethodSource("editors")
    void template(Function<String, byte[]> editor, @TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder)
                .write(
                        "page.basil",
                        editor.apply("<p>thé</p>\n<?basil~let~n~=~2\n~n~=~n~+~1~?><b><?=~n~?>€</b><?basil~?>\n"));
        Outcome outcome = bench.basil("page.basil");
        assertThat(outcome.error()).isEmpty();
        assertThat(outcome.output().stripTrailing()).isEqualTo("<p>thé</p>\n<b>3€</b>");
    }

    @ParameterizedTest
    @MethodSource("editors")
    void listingWithItsData(Function<String, byte[]> editor, @TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder)
                .write("main.bas", editor.apply("""
                        10~open~"data.txt"~For~Input~AS~#1
                        20~IF~EOF(1)~THEN~40
                        30~Input~#1,~CAFÉ$,~N:~print~café$;~N:~GOTO~20
                        40~READ~A$,~B:~PRINT~A$;~B
                        50~DATA~thé €~,~7
                        """))
                .write("data.txt", editor.apply("crème,1\n\"brûlée\",2\n"));
        assertThat(bench.basil("main.bas")).isEqualTo(Outcome.printed("crème 1 \nbrûlée 2 \nthé € 7 \n"));
        assertThat(bench.basil("--dialect", "viper", "main.bas"))
                .isEqualTo(Outcome.printed("crème1\nbrûlée2\nthé €7\n"));
    }

    @ParameterizedTest
    @MethodSource("editors")
    void teleBasicWithItsRecords(Function<String, byte[]> editor, @TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder)
                .write("main.bas", editor.apply("""
                        10~REM~dialect:~tele
                        20~open~"data.txt",~AS~#1
                        30~IF~EOF(1)~THEN~END
                        40~Input#~1,~A$:~print~"<"~A$~">":~GOTO~30
                        """))
                .write("data.txt", editor.apply("crème\nbrûlée\n"));
        assertThat(bench.basil("main.bas")).isEqualTo(Outcome.printed("<crème>\n<brûlée>\n"));
    }

    @ParameterizedTest
    @MethodSource("editors")
    void smallBasicWithItsUnitAndData(Function<String, byte[]> editor, @TempDir Path folder) throws IOException {
        Workbench bench = new Workbench(folder)
                .write("main.bas", editor.apply("""
                        Import~tea
                        TLoad~"data.txt",~größe
                        open~"data.txt"~FOR~input~AS~#1
                        while~NOT~eof(1)
                        ~LineInput~#1,~a:~PRINT~"<";~a;~">"
                        WEND
                        print~GRÖßE(1);~tea.Price
                        """))
                .write("tea.bas", editor.apply("UNIT~tea\nexport~price\nprice~=~\"3 €\"\n"))
                .write("data.txt", editor.apply("crème\nbrûlée\n"));
        assertThat(bench.basil("main.bas")).isEqualTo(Outcome.printed("<crème>\n<brûlée>\nbrûlée3 €\n"));
    }

    /** The first {@code è} or {@code €} is as Windows-1252 has it, and the rest is UTF-8. */
    private static byte[] withStrayByte(String text) {
        Matcher stray = Pattern.compile("[è€]").matcher(text);
        if (!stray.find()) {
            return text.getBytes(UTF_8);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(text.substring(0, stray.start()).getBytes(UTF_8));
        bytes.writeBytes(stray.group().getBytes(Charset.forName("windows-1252")));
        bytes.writeBytes(text.substring(stray.end()).getBytes(UTF_8));
        return bytes.toByteArray();
    }

    private static Named<Function<String, byte[]>> editor(String name, Function<String, byte[]> save) {
        return Named.of(name, text -> save.apply(text.replace('~', ' ')));
    }

    private static Named<Function<String, byte[]>> spacing(String name, String blank) {
        return Named.of(name, text -> text.replace("~", blank).getBytes(UTF_8));
    }
}
