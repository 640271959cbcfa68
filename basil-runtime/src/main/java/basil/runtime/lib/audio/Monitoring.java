package basil.runtime.lib.audio;

import basil.runtime.lib.audio.Devices.Device;
import java.io.IOException;
import javax.sound.sampled.Mixer;

/** From an input to an output. */
record Monitoring(String inputName, String outputName) implements Job {
    /** Silence that the output starts with. Without it, the least delay of the input would be a gap. */
    static final double CUSHION_SECONDS = 0.04;

    @Override
    public void run(Transport transport) throws IOException {
        Device<Mixer> source = Direction.INPUT.devices().find(inputName);
        Device<Mixer> sink = Direction.OUTPUT.devices().find(outputName);
        Input input = new Input(source, transport);
        Pcm format = input.format();
        Output output = new Output(sink, format, Remix.USUAL_SPEAKERS, transport);
        // What piled up while the output opened would stay as a delay for good.
        input.skipBacklog();
        output.write(format.encode(new double[format.bytesIn(CUSHION_SECONDS) / format.width()]));
        while (transport.isRolling()) {
            output.write(input.read(Long.MAX_VALUE));
        }
    }
}
