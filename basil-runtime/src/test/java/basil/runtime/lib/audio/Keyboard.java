package basil.runtime.lib.audio;

import static basil.runtime.lib.audio.Rack.doing;
import static basil.runtime.lib.audio.Rack.partial;

import java.util.List;
import java.util.Map;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;

/** A MIDI input that sends its messages as soon as it has a receiver. */
final class Keyboard extends MidiDevice.Info {
    Runnable afterPlaying = () -> {};
    boolean isBusy;
    volatile boolean isOpen;
    volatile boolean isTransmitting;
    volatile boolean hasOtherListener;

    private final List<MidiMessage> messages;

    Keyboard(String name, MidiMessage... messages) {
        super(name, "Basil", "", "1");
        this.messages = List.of(messages);
    }

    MidiDevice device() {
        Transmitter transmitter = partial(
                Transmitter.class,
                Map.of(
                        "setReceiver",
                        asked -> play((Receiver) asked[0]),
                        "close",
                        doing(() -> isTransmitting = false)));
        return partial(
                MidiDevice.class,
                Map.of(
                        "getMaxTransmitters", asked -> -1,
                        "getTransmitter", asked -> transmitter,
                        "getTransmitters",
                                asked -> isTransmitting || hasOtherListener ? List.of(transmitter) : List.of(),
                        "isOpen", asked -> isOpen,
                        "open", asked -> open(),
                        "close", doing(() -> isOpen = false)));
    }

    private Void open() throws MidiUnavailableException {
        if (isBusy) {
            throw new MidiUnavailableException();
        }
        isOpen = true;
        return null;
    }

    private Void play(Receiver receiver) {
        isTransmitting = true;
        messages.forEach(message -> receiver.send(message, -1));
        afterPlaying.run();
        return null;
    }
}
