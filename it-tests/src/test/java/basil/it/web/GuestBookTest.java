package basil.it.web;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Checkout;
import basil.it.harness.Workbench;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Drives {@code examples/guestbook} over HTTP. */
@ResourceLock(ServedSite.THREADS)
class GuestBookTest {
    @Test
    void aVisitorSignsAndIsRemembered(@TempDir Path folder) throws IOException {
        Path example = Checkout.ROOT.resolve("examples/guestbook");
        for (String name : List.of("index.basil", "style.css", ".parts/request.basil", ".parts/entries.basil")) {
            new Workbench(folder).write(name, Checkout.read(example.resolve(name)));
        }
        try (ServedSite site = new ServedSite(folder)) {
            Visitor visitor = site.visitor();
            assertThat(visitor.get("/").body()).contains("Nobody has signed yet.");
            Visitor.Answer incomplete = visitor.post("/index.basil", "name=Zo%C3%AB&message=+");
            assertThat(incomplete.status()).isEqualTo(400);
            assertThat(incomplete.body()).contains("Please give both", "value=\"Zoë\"");

            String name = URLEncoder.encode("Zoë \"Z\"\r\nX-Extra: 1", StandardCharsets.UTF_8);
            String message = URLEncoder.encode("<script>'); DROP TABLE entry; --", StandardCharsets.UTF_8);
            Visitor.Answer signed = visitor.post("/index.basil", "name=" + name + "&message=" + message);
            assertThat(signed.status()).isEqualTo(303);
            assertThat(signed.header("location")).containsExactly("index.basil");
            assertThat(signed.header("x-extra")).isEmpty();

            String cookie = signed.header("set-cookie").get(0).split(";", 2)[0];
            assertThat(visitor.get("/index.basil", "Cookie: other=1; " + cookie).body())
                    .contains("value=\"Zoë &quot;Z&quot;", "<p>&lt;script&gt;&#39;); DROP TABLE entry; --</p>")
                    .doesNotContain("<script>", "Nobody");
            assertThat(visitor.get("/.entries.db").status()).isEqualTo(404);
            assertThat(site.log().lines()).hasSize(1);
        }
    }
}
