package basil.runtime.lib.audio;

import basil.runtime.lib.audio.Devices.Device;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;

/** Finds the MIDI devices that send events. */
final class MidiPorts {
    private MidiPorts() {}

    static Devices<MidiDevice> inputs() {
        List<Device<MidiDevice>> found = new ArrayList<>();
        for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
            try {
                MidiDevice device = MidiSystem.getMidiDevice(info);
                // The JDK's sequencer can transmit too, but nobody plays on it.
                if (device.getMaxTransmitters() != 0 && !(device instanceof Sequencer)) {
                    found.add(new Device<>(info.getName(), String.valueOf(info.getDescription()), device));
                }
            } catch (MidiUnavailableException | IllegalArgumentException unplugged) {
                // It went after it was listed.
            }
        }
        return new Devices<>("MIDI input", found);
    }
}
