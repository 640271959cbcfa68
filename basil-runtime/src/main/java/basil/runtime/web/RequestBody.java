package basil.runtime.web;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import java.io.IOException;
import java.io.InputStream;

/** A CGI program's standard input. The server need not end it after the body, and may send more. */
public final class RequestBody extends InputStream {
    private final InputStream server;
    private long left;

    private RequestBody(InputStream server, long length) {
        this.server = server;
        this.left = length;
    }

    /** Makes the page's standard input end where the body does. */
    public static void install(Context page) {
        page.routeInput(new RequestBody(page.input(), declaredLength(Environment.of(page))));
    }

    /** 0 for a request without a body. */
    public static long declaredLength(Environment environment) {
        try {
            return Math.max(0, Long.parseLong(environment.get("CONTENT_LENGTH").trim()));
        } catch (NumberFormatException absent) {
            return 0;
        }
    }

    @Override
    public int available() throws IOException {
        return (int) Math.min(left, server.available());
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (left == 0) {
            return -1;
        }
        int count = server.read(target, offset, (int) Math.min(left, length));
        if (count < 0) {
            throw new IOException("the request's body is shorter than CONTENT_LENGTH says");
        }
        left -= count;
        return count;
    }
}
