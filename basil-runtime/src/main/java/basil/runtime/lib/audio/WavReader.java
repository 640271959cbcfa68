package basil.runtime.lib.audio;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** The frames of a WAV file, a few at a time. A file whose samples end early is read as far as it goes. */
final class WavReader implements Closeable {
    private static final double STEP_SECONDS = 0.02;

    private final NamedFile file;
    private final AudioInputStream stream;
    private final Pcm format;
    private final int speakers;

    private WavReader(NamedFile file, InputStream in) throws IOException {
        this.file = file;
        WavHeader header = WavHeader.read(in);
        speakers = header.speakers();
        AudioFormat stored = header.format();
        AudioInputStream frames = new AudioInputStream(in, stored, header.dataBytes() / stored.getFrameSize());
        boolean isCompanded = List.of(Encoding.ULAW, Encoding.ALAW).contains(stored.getEncoding())
                && stored.getFrameSize() == stored.getChannels();
        stream = isCompanded ? AudioSystem.getAudioInputStream(Encoding.PCM_SIGNED, frames) : frames;
        format = Pcm.of(stream.getFormat())
                .filter(pcm -> pcm.frameSize() == stream.getFormat().getFrameSize())
                .orElseThrow(() -> new IOException("its sample rate, sample size or channels are out of range"));
    }

    static WavReader open(NamedFile file) throws IOException {
        try {
            InputStream in = new BufferedInputStream(Files.newInputStream(file.path()));
            try {
                return new WavReader(file, in);
            } catch (IOException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw file.cannot("play", e);
        }
    }

    Pcm format() {
        return format;
    }

    /** The channel mask, as {@link Remix} takes it. */
    int speakers() {
        return speakers;
    }

    /** Empty at the end. */
    byte[] read() throws IOException {
        byte[] frames = new byte[format.bytesIn(STEP_SECONDS)];
        try {
            return Arrays.copyOf(frames, stream.readNBytes(frames, 0, frames.length));
        } catch (IOException e) {
            throw file.cannot("play", e);
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
