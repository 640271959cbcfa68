package basil.runtime.dialect.smallbasic.files;

import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Nil;
import basil.runtime.dialect.smallbasic.value.Table;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** {@code WRITE #} and {@code READ #}: values in a binary form of our own, each a letter and then its parts. */
public final class Records {
    private Records() {}

    @Support
    public static void write(Context context, long file, Object... values) {
        for (Object value : values) {
            write(Channels.numbered(context, file), value);
        }
    }

    @Support
    public static Object read(Context context, long file) {
        return read(Channels.numbered(context, file));
    }

    private static void write(Channel out, Object value) {
        if (value instanceof Long whole) {
            put(out, 'I', whole);
        } else if (value instanceof Double real) {
            put(out, 'R', Double.doubleToLongBits(real));
        } else if (value instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            put(out, 'T', bytes.length);
            out.write(bytes);
        } else if (value instanceof Matrix matrix) {
            put(out, 'A', matrix.rank());
            for (int i = 0; i < matrix.rank(); i++) {
                put(out, 'I', matrix.lower(i));
                put(out, 'I', matrix.length(i));
            }
            for (int i = 0; i < matrix.size(); i++) {
                write(out, matrix.get(i));
            }
        } else if (value instanceof Table table) {
            put(out, 'M', table.size());
            for (int i = 0; i < table.size(); i++) {
                write(out, table.keyAt(i));
                write(out, table.valueAt(i));
            }
        } else {
            put(out, 'N', 0);
        }
    }

    private static void put(Channel out, char kind, long number) {
        out.write(ByteBuffer.allocate(1 + Long.BYTES)
                .put((byte) kind)
                .putLong(number)
                .array());
    }

    private static Object read(Channel in) {
        int kind = in.readByte();
        if ("IRTAMN".indexOf(kind) < 0) {
            throw foreign();
        }
        long number = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            number = number << 8 | in.readByte();
        }
        return switch (kind) {
            case 'I' -> number;
            // The payload of a NaN is dropped, since it could pass for the word of an integer.
            case 'R' -> Double.isNaN(Double.longBitsToDouble(number)) ? Double.NaN : Double.longBitsToDouble(number);
            case 'T' -> text(in, count(in, number));
            case 'A' -> array(in, count(in, number));
            case 'M' -> map(in, count(in, number));
            default -> Nil.NIL;
        };
    }

    private static String text(Channel in, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) in.readByte();
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static Matrix array(Channel in, int rank) {
        if (rank == 0) {
            throw foreign();
        }
        long[] shape = new long[2 * rank];
        for (int i = 0; i < shape.length; i += 2) {
            shape[i] = Coercions.whole(read(in));
            shape[i + 1] = count(in, Coercions.whole(read(in)));
        }
        Matrix matrix = new Matrix(0, 0);
        matrix.reshape(shape);
        for (int i = 0; i < matrix.size(); i++) {
            matrix.set(i, read(in));
        }
        return matrix;
    }

    private static Table map(Channel in, int size) {
        Table table = new Table();
        for (int i = 0; i < size; i++) {
            table.put(read(in), read(in));
        }
        return table;
    }

    private static int count(Channel in, long count) {
        if (count < 0 || count > Math.min(in.size(), Integer.MAX_VALUE / 2)) {
            throw foreign();
        }
        return (int) count;
    }

    private static BasilError foreign() {
        return new BasilError("READ # found something that WRITE # did not write");
    }
}
