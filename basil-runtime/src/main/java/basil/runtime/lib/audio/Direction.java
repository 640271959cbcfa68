package basil.runtime.lib.audio;

import basil.runtime.lib.audio.Devices.Device;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** Finds the mixers that play or that record, and opens their lines. */
enum Direction {
    INPUT("audio input", TargetDataLine.class),
    OUTPUT("audio output", SourceDataLine.class);

    private static final double BUFFER_SECONDS = 0.25;

    private final String kind;
    private final Class<? extends DataLine> lineType;

    Direction(String kind, Class<? extends DataLine> lineType) {
        this.kind = kind;
        this.lineType = lineType;
    }

    Devices<Mixer> devices() {
        List<Device<Mixer>> found = new ArrayList<>();
        for (Mixer.Info info : AudioSystem.getMixerInfo()) {
            try {
                Mixer mixer = AudioSystem.getMixer(info);
                if (lines(mixer).length > 0) {
                    found.add(new Device<>(info.getName(), String.valueOf(info.getDescription()), mixer));
                }
            } catch (IllegalArgumentException unplugged) {
                // It went after it was listed.
            }
        }
        return new Devices<>(kind, found);
    }

    /** A started line in the nearest format that the device takes. The transport closes it. */
    DataLine open(Device<Mixer> device, Pcm wanted, Transport transport) throws IOException {
        List<AudioFormat> declared = Arrays.stream(lines(device.handle()))
                .flatMap(info -> info instanceof DataLine.Info data ? Arrays.stream(data.getFormats()) : null)
                .toList();
        String complaint = "takes no format that Basil can convert";
        // A driver declares any rate, and tells the truth only when it is opened.
        for (Pcm format : Formats.nearestFirst(wanted, declared)) {
            try {
                DataLine line = open(device.handle(), format);
                transport.onRelease(() -> close(line));
                line.start();
                return line;
            } catch (LineUnavailableException | SecurityException e) {
                complaint = "cannot be opened; another program may be using it";
            } catch (IllegalArgumentException unsupported) {
                // The next format may do.
            }
        }
        throw device.fault(complaint);
    }

    private DataLine open(Mixer mixer, Pcm pcm) throws LineUnavailableException {
        AudioFormat format = pcm.format();
        DataLine line = (DataLine) mixer.getLine(new DataLine.Info(lineType, format));
        if (this == INPUT) {
            ((TargetDataLine) line).open(format, pcm.bytesIn(BUFFER_SECONDS));
        } else {
            ((SourceDataLine) line).open(format, pcm.bytesIn(BUFFER_SECONDS));
        }
        return line;
    }

    /** Some drivers play out their buffer before they close. */
    private static void close(DataLine line) {
        try (line) {
            line.stop();
            line.flush();
        }
    }

    private Line.Info[] lines(Mixer mixer) {
        Line.Info any = new Line.Info(lineType);
        return this == INPUT ? mixer.getTargetLineInfo(any) : mixer.getSourceLineInfo(any);
    }
}
