package basil.runtime.lib.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import basil.runtime.lib.files.MediaTypes;
import basil.runtime.lib.files.NamedFile;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** A multipart form with one file, which is read while it is sent. An empty {@code type} goes by the file's name. */
record FileForm(NamedFile file, String field, String type) implements Payload {
    @Override
    public HttpRequest.BodyPublisher attachTo(HttpRequest.Builder request) throws IOException {
        if (!RequestDefaults.isHeaderValue(type)) {
            throw new IOException("the file's type holds a line break, or another character that a header cannot");
        }
        Path path = file.path();
        String name = String.valueOf(path.getFileName());
        String boundary = "basil-" + UUID.randomUUID();
        String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=" + quoted(field) + "; filename="
                + quoted(name) + "\r\nContent-Type: " + (type.isEmpty() ? MediaTypes.ofName(name) : type) + "\r\n\r\n";
        request.setHeader("Content-Type", "multipart/form-data; boundary=" + boundary);
        return BodyPublishers.concat(
                BodyPublishers.ofString(head, UTF_8),
                content(path),
                BodyPublishers.ofString("\r\n--" + boundary + "--\r\n", UTF_8));
    }

    private HttpRequest.BodyPublisher content(Path path) {
        try {
            path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
            if (!Files.isRegularFile(path)) {
                throw file.failure(Files.isDirectory(path) ? "it is a folder" : "it is not an ordinary file");
            }
            return BodyPublishers.ofFile(path);
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** As browsers write it, except that a last backslash must not be taken to escape the quote. */
    private static String quoted(String name) {
        return '"'
                + name.replace("\"", "%22")
                        .replace("\r", "%0D")
                        .replace("\n", "%0A")
                        .replaceFirst("\\\\$", "%5C")
                + '"';
    }
}
