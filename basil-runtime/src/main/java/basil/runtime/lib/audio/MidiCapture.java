package basil.runtime.lib.audio;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import basil.runtime.lib.audio.Devices.Device;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Transmitter;

/** From a MIDI input to the end of a file. Whole lines are written as they come, so another program can follow it. */
record MidiCapture(String portName, NamedFile file) implements Job {
    private static final long STEP_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    @Override
    public void run(Transport transport) throws IOException {
        Device<MidiDevice> port = MidiPorts.inputs().find(portName);
        MidiEvents events = listen(port, transport);
        try (OutputStream log = Files.newOutputStream(file.path(), CREATE, APPEND)) {
            boolean isLast;
            do {
                LockSupport.parkNanos(STEP_NANOS);
                isLast = !transport.isRolling() || !port.handle().isOpen();
                log.write(events.take().getBytes(StandardCharsets.UTF_8));
            } while (!isLast);
        } catch (IOException e) {
            throw file.cannot("write", e);
        }
        if (transport.isRolling()) {
            throw port.fault("was closed");
        }
    }

    private static MidiEvents listen(Device<MidiDevice> port, Transport transport) throws IOException {
        MidiDevice device = port.handle();
        try {
            Transmitter transmitter = connect(device);
            transport.onRelease(() -> disconnect(device, transmitter));
            MidiEvents events = new MidiEvents();
            transmitter.setReceiver(events);
            return events;
        } catch (MidiUnavailableException e) {
            throw port.fault("cannot be opened; another program may be using it");
        }
    }

    private static Transmitter connect(MidiDevice device) throws MidiUnavailableException {
        synchronized (device) {
            if (!device.isOpen()) {
                device.open();
            }
            try {
                return device.getTransmitter();
            } catch (MidiUnavailableException | RuntimeException e) {
                closeIfUnused(device);
                throw e;
            }
        }
    }

    private static void disconnect(MidiDevice device, Transmitter transmitter) {
        synchronized (device) {
            transmitter.close();
            closeIfUnused(device);
        }
    }

    /** All runs in a process share a device, and closing it closes every transmitter. So the last to leave does it. */
    private static void closeIfUnused(MidiDevice device) {
        if (device.getTransmitters().isEmpty()) {
            device.close();
        }
    }
}
