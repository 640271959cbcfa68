package basil.it.data;

import static org.assertj.core.api.Assertions.assertThat;

import basil.it.harness.Outcome;
import basil.it.harness.Slow;
import basil.it.harness.TestRepository;
import basil.it.harness.Workbench;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code MAIL_SMTP}, against GreenMail. */
@Slow
class MailTest {
    private GreenMail server;
    private Workbench bench;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        System.setProperty("greenmail.tls.keystore.file", Certificate.STORE.toString());
        System.setProperty("greenmail.tls.keystore.password", Certificate.PASSWORD);
        server = new GreenMail(Stream.of(ServerSetup.PROTOCOL_SMTP, ServerSetup.PROTOCOL_SMTPS)
                .map(protocol -> new ServerSetup(0, "127.0.0.1", protocol))
                .peek(setup -> setup.setServerStartupTimeout(60_000))
                .toArray(ServerSetup[]::new));
        server.start();
        server.setUser("ann@example.org", "s3cret");
        bench = new Workbench(folder);
        Certificate.writeTo(bench.path("root.pem"));
    }

    @AfterEach
    void stop() {
        server.stop();
    }

    @Test
    void sendsTextAndHtmlInAnyScript() throws Exception {
        assertThat(plain("""
                PRINTLN smtp.SendEmail("Jürgen <j@example.org>", "Grüße 🌿", "é\\n.\\nend", "", 0)
                PRINTLN smtp.SendEmail("a@example.org, b@example.org", "Hi", "<b>Hi</b>")
                """)).isEqualTo("1\n1\n");

        MimeMessage first = receivedBy("j@example.org");
        assertThat(List.of(first.getSubject(), first.getContent(), first.getHeader("From", ",")))
                .containsExactly("Grüße 🌿", "é\r\n.\r\nend", "ann@example.org");
        assertThat(first.getHeader("To", ",")).startsWith("=?UTF-8?");
        assertThat(first.getMessageID()).endsWith("@example.org>");
        assertThat(receivedBy("b@example.org").getContentType()).startsWith("text/html");
    }

    @Test
    void aSubjectArrivesAsItWasWritten() throws Exception {
        List<String> subjects = List.of("=?utf-8?Q?hi?= 🌿🌿🌿🌿🌿🌿🌿🌿🌿🌿", "x".repeat(1200));
        for (int i = 0; i < subjects.size(); i++) {
            plain("smtp.SendEmail(\"" + i + "@example.org\", \"" + subjects.get(i) + "\", \"\")");

            assertThat(receivedBy(i + "@example.org").getSubject()).isEqualTo(subjects.get(i));
            assertThat(receivedBy(i + "@example.org").getHeader("Subject", "").lines())
                    .allMatch(line -> line.length() < 78);
        }
    }

    @Test
    void anAttachmentArrivesByteForByte() throws Exception {
        byte[] content = {0, -1, '\n', '\r', '.'};
        bench.write("kräuter \"1\".txt", content);
        plain(
                "smtp.SendRaw$(smtp.MakeMime$(\"\", \"j@example.org\", \"List\", \"text\", \"<p>html\", `kräuter \"1\".txt`))");

        Multipart parts = (Multipart) receivedBy("j@example.org").getContent();
        assertThat(parts.getBodyPart(0).getContentType()).startsWith("multipart/alternative");
        assertThat(parts.getBodyPart(1).getFileName()).isEqualTo("kräuter \"1\".txt");
        assertThat(parts.getBodyPart(1).getInputStream()).hasBinaryContent(content);
    }

    @Test
    void anAttachmentsTypeGoesByItsWholeName() throws Exception {
        bench.write("invoice #7.pdf", "%PDF");
        plain("smtp.SendRaw$(smtp.MakeMime$(\"\", \"j@example.org\", \"Bill\", \"\", \"\", `invoice #7.pdf`))");

        assertThat(((Multipart) receivedBy("j@example.org").getContent())
                        .getBodyPart(1)
                        .getContentType())
                .isEqualTo("application/pdf");
    }

    @Test
    void aRawMessageReachesItsBlindCopiesUnseen() throws Exception {
        plain(
                "smtp.SendRaw$(\"From: ann@example.org\\nTo: a@example.org\\nBcc: b@example.org\\nSubject: Raw\\n\\nHello\")");

        assertThat(receivedBy("b@example.org").getHeader("Bcc")).isNull();
        assertThat(receivedBy("a@example.org").getContent()).isEqualTo("Hello");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SendEmail("a@example.org", "Hi" + break$, "")                    | SendEmail: the subject holds a line break
            SendEmail("a@example.org" + break$, "Hi", "")                    | SendEmail: the recipient holds a line break
            SendEmail("a@example.org", "Hi", "", "c@example.org" + break$)   | SendEmail: the sender holds a line break
            MakeMime$("c@example.org", "a@example.org", "Hi" + break$)       | MakeMime$: the subject holds a line break
            SendEmail("nobody", "Hi", "")                                    | SendEmail: the recipient "nobody" is no address
            SendEmail("čĊ@example.org", "Hi", "")                            | SendEmail: the recipient "čĊ@example.org" is no address
            SendEmail("j@straße.example", "Hi", "")                          | SendEmail: the recipient "j@straße.example" is no address: write
            SendRaw$("Subject: Hi")                                          | SendRaw$: the message must start with the headers From and To
            MakeMime$("c@example.org", "a@example.org", "", "", "", "none")  | MakeMime$: cannot read the attachment
            """)
    void badInputSendsNothing(String call, String message) throws IOException {
        assertThat(plain("break$ = CHR$(13) + CHR$(10) + \"Bcc: spy@example.org\"\nsmtp." + call))
                .startsWith("SMTP." + message);
        assertThat(server.getReceivedMessages()).isEmpty();
    }

    @Test
    void failuresAreExplainedWithoutThePassword() throws IOException {
        int port = server.getSmtp().getPort();
        int closed = DatabaseServer.freePort();

        assertThat(send("127.0.0.1", "wr0ng", port, "plain", ""))
                .contains(" refused the user or the password: 535")
                .doesNotContain("wr0ng");
        assertThat(send("127.0.0.1", "s3cret", closed, "plain", ""))
                .endsWith("the connection to 127.0.0.1:" + closed + " was refused");
        assertThat(send("127.0.0.1", "s3cret", port, "", ""))
                .endsWith(" offers no STARTTLS; to do without encryption, use the mode plain");
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            assertThat(send("127.0.0.1", "s3cret", silent.getLocalPort(), "plain", "smtp.TimeoutMs% = 100"))
                    .endsWith(" did not answer within 100 ms");
        }
        assertThat(server.getReceivedMessages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tls", "starttls"})
    void theServerMustProveItsName(String mode) throws Exception {
        String trust = "smtp.RootCertPath$ = \"root.pem\"";
        try (StartTlsFront front = new StartTlsFront(server.getSmtp().getPort())) {
            int port = mode.equals("tls") ? server.getSmtps().getPort() : front.port();

            assertThat(send("localhost", "s3cret", port, mode, "")).contains(" is not trusted (");
            assertThat(send("127.0.0.1", "s3cret", port, mode, trust)).endsWith(" does not have the name 127.0.0.1");
            assertThat(send("localhost", "s3cret", port, mode, trust)).isEqualTo("1");
        }
        assertThat(server.getReceivedMessages()).hasSize(1);
    }

    @Test
    void theLibraryIsFetchedOnFirstUseAndPackedIntoAJar(@TempDir Path folder) throws Exception {
        TestRepository repository = new TestRepository(folder);
        repository.publishJarOf(
                org.eclipse.angus.mail.smtp.SMTPTransport.class,
                "org.eclipse.angus",
                repository.publishJarOf(MimeMessage.class, "jakarta.mail"),
                repository.publishJarOf(jakarta.activation.DataHandler.class, "jakarta.activation"),
                repository.publishJarOf(org.eclipse.angus.activation.MailcapFile.class, "org.eclipse.angus"));
        bench.set("HOME", repository.home().toString());
        plain("PRINT smtp.SendRaw$(smtp.MakeMime$(\"\", \"a@example.org\", \"Hi\", \"a\", \"b\", \"root.pem\"))");

        assertThat(bench.shell("\"$BASIL\" app.basil").toString())
                .startsWith("1--- err\n")
                .contains("downloading angus-mail-");
        assertThat(bench.basil("build", "app.basil")).isEqualTo(Outcome.printed(""));
        assertThat(bench.jar("app.jar", List.of())).isEqualTo(Outcome.printed("1"));
        assertThat(server.getReceivedMessages()).hasSize(3);
    }

    private MimeMessage receivedBy(String address) {
        return server.findReceivedMessages(user -> user.getEmail().equals(address), message -> true)
                .findFirst()
                .orElseThrow();
    }

    private String plain(String program) throws IOException {
        return run("127.0.0.1", "s3cret", server.getSmtp().getPort(), "plain", program);
    }

    private String send(String host, String password, int port, String mode, String setting) throws IOException {
        return run(host, password, port, mode, setting + "\nPRINT smtp.SendEmail(\"a@example.org\", \"Hi\", \"\")");
    }

    /** What the program prints, and then its error. */
    private String run(String host, String password, int port, String mode, String program) throws IOException {
        bench.write("app.basil", """
                smtp = NEW MAIL_SMTP("%s", "ann@example.org", "%s", %d, "%s")
                TRY
                %s
                CATCH e$
                  PRINT e$
                END TRY
                """.formatted(host, password, port, mode, program));
        Outcome outcome = bench.basil("--no-warnings", "app.basil");
        assertThat(outcome.error()).isEmpty();
        return outcome.output();
    }
}
