package basil.runtime.lib.audio;

import basil.runtime.lib.audio.Devices.Device;
import java.io.IOException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;

/** A device that is playing. It takes frames in the source's format, whatever its own. */
final class Output {
    private final Device<Mixer> device;
    private final Transport transport;
    private final SourceDataLine line;
    private final Conversion conversion;

    Output(Device<Mixer> device, Pcm source, int speakers, Transport transport) throws IOException {
        this.device = device;
        this.transport = transport;
        line = (SourceDataLine) Direction.OUTPUT.open(device, source, transport);
        conversion = new Conversion(source, speakers, Pcm.of(line.getFormat()).orElseThrow());
    }

    void write(byte[] frames) throws IOException {
        send(conversion.apply(frames));
    }

    /** Waits until the last frame has been heard. */
    void finish() throws IOException {
        send(conversion.finish());
        if (transport.isRolling()) {
            line.drain();
        }
    }

    private void send(byte[] bytes) throws IOException {
        for (int sent = 0; sent < bytes.length && transport.isRolling(); ) {
            int count = line.write(bytes, sent, bytes.length - sent);
            if (count <= 0 && transport.isRolling()) {
                throw device.fault("stopped playing");
            }
            sent += count;
        }
    }
}
