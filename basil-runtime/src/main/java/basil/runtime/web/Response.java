package basil.runtime.web;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What a page answers. The body is {@code length} bytes from {@code offset}. */
@SuppressWarnings("ArrayRecordComponent") // The body is not copied.
public record Response(HeaderBlock header, byte[] bytes, int offset, int length) {
    public static final String NOT_FOUND = "404 Not Found";

    /** A response of plain text that gives only a status, such as {@code 404 Not Found}. */
    public static Response plain(String status) {
        return of(status, "text/plain; charset=utf-8", status + "\n");
    }

    public static Response of(String status, String contentType, String text) {
        byte[] header = ("Status: " + status + "\r\nContent-Type: " + contentType + "\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8);
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        return new Response(HeaderBlock.parse(header, header.length), body, 0, body.length);
    }

    /** Under some statuses, what the page printed must not be sent. */
    public int contentLength() {
        int status = header.status();
        return status == 204 || status == 205 || status == 304 ? 0 : length;
    }

    /** The fields to send. The connection is the server's business, and a page cannot count its own bytes. */
    public List<HeaderBlock.Field> fields() {
        List<HeaderBlock.Field> fields = new ArrayList<>();
        for (HeaderBlock.Field field : header.fields()) {
            if (field.is("Content-Length")) {
                if (contentLength() > 0) {
                    fields.add(new HeaderBlock.Field(field.name(), Integer.toString(contentLength())));
                }
            } else if (!field.is("Transfer-Encoding") && !field.is("Connection") && !field.is("Keep-Alive")) {
                fields.add(field);
            }
        }
        boolean needsType = contentLength() > 0 || !(header.has("Status") || header.has("Location"));
        if (needsType && !header.has("Content-Type")) {
            fields.add(new HeaderBlock.Field("Content-Type", PageHeader.CONTENT_TYPE));
        }
        return fields;
    }
}
