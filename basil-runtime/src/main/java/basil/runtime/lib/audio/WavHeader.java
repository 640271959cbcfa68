package basil.runtime.lib.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;

/** What stands before a WAV file's samples. The JDK's reader fails if that is over 8 KB, as it is with cover art. */
record WavHeader(AudioFormat format, int speakers, long dataBytes) {
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int LONGEST_FORMAT = 40;
    private static final int MASK_OFFSET = 20;

    /** Leaves the stream at the first sample. */
    static WavHeader read(InputStream in) throws IOException {
        if (!new String(in.readNBytes(12), StandardCharsets.ISO_8859_1).matches("(?s)RIFF....WAVE")) {
            throw new IOException("it is not a WAV file");
        }
        try {
            return chunks(in);
        } catch (EOFException | BufferUnderflowException e) {
            throw new IOException("it is damaged or cut short", e);
        }
    }

    private static WavHeader chunks(InputStream in) throws IOException {
        AudioFormat format = null;
        int speakers = Remix.USUAL_SPEAKERS;
        while (true) {
            String name = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            long size = Integer.toUnsignedLong(next(in, 4).getInt());
            if (name.equals("data") && format != null) {
                return new WavHeader(format, speakers, size);
            }
            int used = 0;
            if (name.equals("fmt ")) {
                used = (int) Math.min(size, LONGEST_FORMAT);
                ByteBuffer chunk = next(in, used);
                format = format(chunk);
                speakers = Short.toUnsignedInt(chunk.getShort(0)) == EXTENSIBLE
                        ? chunk.getInt(MASK_OFFSET)
                        : Remix.USUAL_SPEAKERS;
            }
            // A chunk of odd size is followed by a byte of padding.
            in.skipNBytes(size - used + size % 2);
        }
    }

    private static AudioFormat format(ByteBuffer chunk) throws IOException {
        int tag = Short.toUnsignedInt(chunk.getShort());
        int channels = Short.toUnsignedInt(chunk.getShort());
        int rate = chunk.getInt();
        chunk.getInt(); // Bytes a second.
        int frameSize = Short.toUnsignedInt(chunk.getShort());
        if (channels == 0 || frameSize == 0) {
            throw new IOException("it is damaged");
        }
        chunk.getShort(); // Bits that count. They are the high ones, so the size of the whole sample serves.
        if (tag == EXTENSIBLE) {
            chunk.getLong(); // The size of the extension, those bits again, and the speakers' places.
            tag = Short.toUnsignedInt(chunk.getShort());
        }
        int width = frameSize / channels;
        return new AudioFormat(encoding(tag, width), rate, 8 * width, channels, frameSize, rate, false);
    }

    private static Encoding encoding(int tag, int width) throws IOException {
        return switch (tag) {
            case 1 -> width == 1 ? Encoding.PCM_UNSIGNED : Encoding.PCM_SIGNED;
            case 3 -> Encoding.PCM_FLOAT;
            case 6 -> Encoding.ALAW;
            case 7 -> Encoding.ULAW;
            default -> throw new IOException("its encoding is not PCM, float, A-law or mu-law");
        };
    }

    private static ByteBuffer next(InputStream in, int count) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(count)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
