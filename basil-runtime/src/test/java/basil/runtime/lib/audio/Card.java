package basil.runtime.lib.audio;

import static basil.runtime.lib.audio.Rack.doing;
import static basil.runtime.lib.audio.Rack.partial;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/**
 * A sound card with one line. Like a real one, it declares any rate and opens only in its own, and a blocked line
 * ignores interrupts and returns when it is closed.
 */
final class Card extends Mixer.Info {
    final ByteArrayOutputStream played = new ByteArrayOutputStream();
    final List<String> calls = new CopyOnWriteArrayList<>();

    /** How many bytes an output takes before it blocks. An input blocks when it has given all its sound. */
    int room = Integer.MAX_VALUE;

    Runnable whenBlocked = () -> {};
    boolean isBusy;

    private final Class<? extends DataLine> lineType;
    private final AudioFormat format;
    private final ByteArrayInputStream sound;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    private Card(String name, Class<? extends DataLine> lineType, AudioFormat format, byte[] sound) {
        super(name, "Basil", "Acme " + name, "1");
        this.lineType = lineType;
        this.format = format;
        this.sound = new ByteArrayInputStream(sound);
    }

    static Card output(String name, AudioFormat format) {
        return new Card(name, SourceDataLine.class, format, new byte[0]);
    }

    static Card input(String name, AudioFormat format, byte[] sound) {
        return new Card(name, TargetDataLine.class, format, sound);
    }

    void unplug() {
        closed.complete(null);
    }

    Mixer mixer() {
        AudioFormat declared = new AudioFormat(
                format.getEncoding(),
                AudioSystem.NOT_SPECIFIED,
                format.getSampleSizeInBits(),
                format.getChannels(),
                format.getFrameSize(),
                AudioSystem.NOT_SPECIFIED,
                format.isBigEndian());
        Line.Info own = new DataLine.Info(lineType, declared);
        Rack.Method lines = asked -> ((Line.Info) asked[0]).matches(own) ? new Line.Info[] {own} : new Line.Info[0];
        return partial(Mixer.class, Map.of("getSourceLineInfo", lines, "getTargetLineInfo", lines, "getLine", asked -> {
            if (!((Line.Info) asked[0]).matches(own)) {
                throw new IllegalArgumentException();
            }
            return line();
        }));
    }

    private DataLine line() {
        return partial(
                lineType,
                Map.of(
                        "open", asked -> open((AudioFormat) asked[0]),
                        "getFormat", asked -> format,
                        "read", asked -> read((byte[]) asked[0], (int) asked[1], (int) asked[2]),
                        "write", asked -> write((byte[]) asked[0], (int) asked[1], (int) asked[2]),
                        "start", doing(() -> calls.add("start")),
                        "drain", doing(() -> calls.add("drain")),
                        "stop", doing(() -> {}),
                        "flush", doing(() -> {}),
                        "close",
                                doing(() -> {
                                    calls.add("close");
                                    unplug();
                                })));
    }

    private boolean open(AudioFormat asked) throws LineUnavailableException {
        if (isBusy || !asked.matches(format)) {
            throw new LineUnavailableException();
        }
        return calls.add("open");
    }

    private int read(byte[] bytes, int offset, int length) {
        requireWholeFrames(length);
        return sound.available() == 0 ? block() : sound.read(bytes, offset, length);
    }

    private int write(byte[] bytes, int offset, int length) {
        requireWholeFrames(length);
        int count = Math.min(length, room - played.size());
        played.write(bytes, offset, count);
        return count == 0 ? block() : count;
    }

    private int block() {
        whenBlocked.run();
        closed.join();
        return 0;
    }

    private void requireWholeFrames(int length) {
        if (length % format.getFrameSize() != 0) {
            throw new IllegalArgumentException("part of a frame");
        }
    }
}
