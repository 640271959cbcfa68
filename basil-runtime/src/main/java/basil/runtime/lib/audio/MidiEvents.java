package basil.runtime.lib.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;

/** Turns a device's events into JSON lines, and holds them so that the driver's thread never waits for a disk. */
final class MidiEvents implements Receiver {
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final long start = System.nanoTime();

    /** A device's own time stamp is optional and counts from a start of its choosing, so the arrival is timed. */
    @Override
    public void send(MidiMessage message, long timeStamp) {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        lines.add("{\"ts\":" + millis + ",\"status\":" + message.getStatus() + ",\"data1\":" + data(message, 1)
                + ",\"data2\":" + data(message, 2) + "}\n");
    }

    /** The lines that have come since the last call. */
    String take() {
        List<String> taken = new ArrayList<>();
        lines.drainTo(taken);
        return String.join("", taken);
    }

    @Override
    public void close() {}

    private static int data(MidiMessage message, int index) {
        return index < message.getLength() ? Byte.toUnsignedInt(message.getMessage()[index]) : 0;
    }
}
