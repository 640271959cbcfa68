package basil.codegen.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.io.output.WriterOutputStream;

/** A run reads and writes UTF-8. These are such streams for a host that has text. */
final class TextStreams {
    private TextStreams() {}

    static InputStream of(Reader text) {
        try {
            return ReaderInputStream.builder()
                    .setReader(text)
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static OutputStream of(Writer text) {
        try {
            return WriterOutputStream.builder()
                    .setWriter(text)
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
