package basil.runtime.lib.audio;

import basil.runtime.lib.audio.Devices.Device;
import java.io.IOException;
import java.util.Arrays;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;

/** A device that is recording. */
final class Input {
    private static final Pcm WANTED = Pcm.sixteenBit(48_000, 2);
    private static final double STEP_SECONDS = 0.01;

    private final Device<Mixer> device;
    private final Transport transport;
    private final TargetDataLine line;
    private final Pcm format;

    Input(Device<Mixer> device, Transport transport) throws IOException {
        this.device = device;
        this.transport = transport;
        line = (TargetDataLine) Direction.INPUT.open(device, WANTED, transport);
        format = Pcm.of(line.getFormat()).orElseThrow();
    }

    Pcm format() {
        return format;
    }

    void skipBacklog() {
        line.flush();
    }

    /** Waits for a few more frames, up to {@code mostFrames}. It gives none only after a stop. */
    byte[] read(long mostFrames) throws IOException {
        int step = format.bytesIn(STEP_SECONDS) / format.frameSize();
        byte[] frames = new byte[(int) Math.min(step, mostFrames) * format.frameSize()];
        int count = line.read(frames, 0, frames.length);
        if (count <= 0 && transport.isRolling()) {
            throw device.fault("stopped recording");
        }
        return Arrays.copyOf(frames, Math.max(0, count));
    }
}
