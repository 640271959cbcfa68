package basil.runtime.lib.audio;

import basil.runtime.lib.audio.Devices.Device;
import java.io.IOException;
import javax.sound.sampled.Mixer;

/** From a file to an output. */
record Playback(String deviceName, NamedFile file) implements Job {
    @Override
    public void run(Transport transport) throws IOException {
        Device<Mixer> device = Direction.OUTPUT.devices().find(deviceName);
        try (WavReader wav = WavReader.open(file)) {
            Output output = new Output(device, wav.format(), wav.speakers(), transport);
            for (byte[] frames = wav.read(); frames.length > 0 && transport.isRolling(); frames = wav.read()) {
                output.write(frames);
            }
            output.finish();
        }
    }
}
