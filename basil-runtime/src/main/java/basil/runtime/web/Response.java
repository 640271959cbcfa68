package basil.runtime.web;

import java.nio.charset.StandardCharsets;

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
}
