package basil.runtime.web;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.value.BasilError;
import java.io.OutputStream;
import java.util.Arrays;

/** Holds all that a page prints, so that an error can still change the response's status. */
public final class PageOutput extends OutputStream {
    private final int limit;
    private byte[] bytes = {};
    private int length;
    private boolean isOverLimit;

    public PageOutput(int limit) {
        this.limit = limit;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    /** Past the limit this ends the program, in a way that no {@code TRY} can catch. */
    @Override
    public void write(byte[] source, int offset, int count) {
        if (isOverLimit || count > limit - length) {
            isOverLimit = true;
            throw new ExitSignal(1);
        } else if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(limit, Math.max(2L * bytes.length, length + count)));
        }
        System.arraycopy(source, offset, bytes, length, count);
        length += count;
    }

    /** The response of a page that has ended. Raises if it printed too much, or no valid header where one was due. */
    public Response toResponse(Context context) {
        if (isOverLimit) {
            throw new BasilError("The page printed more than the limit of " + limit + " bytes");
        }
        HeaderBlock chosen = PageHeader.blockFor(context);
        if (chosen != null) {
            return new Response(chosen, bytes, 0, length);
        }
        HeaderBlock header = HeaderBlock.parse(bytes, length);
        return new Response(header, bytes, header.size(), length - header.size());
    }
}
