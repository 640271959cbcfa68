package basil.runtime.lib.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Rows in a private temporary file, which are first all written and then read. The file goes when it is closed. */
final class Spool implements AutoCloseable {
    private static final int NULL = 0;
    private static final int INT = 1;
    private static final int FLOAT = 2;
    private static final int BOOL = 3;
    private static final int TEXT = 4;
    private static final int BYTES = 5;

    private final FileChannel file;
    private final DataOutputStream out;
    private final int width;
    private @Nullable DataInputStream in;
    private long unread;

    Spool(int width) throws IOException {
        this.width = width;
        this.file = FileChannel.open(
                Files.createTempFile("basil", ".rows"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        this.out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
    }

    void add(@Nullable Object[] row) throws IOException {
        for (Object cell : row) {
            if (cell == null) {
                out.write(NULL);
            } else if (cell instanceof Long whole) {
                out.write(INT);
                out.writeLong(whole);
            } else if (cell instanceof Double number) {
                out.write(FLOAT);
                out.writeDouble(number);
            } else if (cell instanceof Boolean truth) {
                out.write(BOOL);
                out.writeBoolean(truth);
            } else {
                byte[] bytes = cell instanceof String text ? text.getBytes(UTF_8) : (byte[]) cell;
                out.write(cell instanceof String ? TEXT : BYTES);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
        unread++;
    }

    /** Null after the last. */
    @Nullable
    Object @Nullable [] next() throws IOException {
        if (unread == 0) {
            return null;
        } else if (in == null) {
            out.flush();
            in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0)), 1 << 16));
        }
        unread--;
        @Nullable Object[] row = new Object[width];
        for (int i = 0; i < width; i++) {
            row[i] = cellFrom(in);
        }
        return row;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static @Nullable Object cellFrom(DataInputStream in) throws IOException {
        return switch (in.read()) {
            case NULL -> null;
            case INT -> in.readLong();
            case FLOAT -> in.readDouble();
            case BOOL -> in.readBoolean();
            case TEXT -> new String(in.readNBytes(in.readInt()), UTF_8);
            case BYTES -> in.readNBytes(in.readInt());
            default -> throw new IOException("the file is damaged");
        };
    }
}
