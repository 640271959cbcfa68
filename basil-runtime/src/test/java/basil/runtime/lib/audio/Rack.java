package basil.runtime.lib.audio;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.Sandbox;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.spi.MixerProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A test's run and devices. The JDK finds the devices through the providers here, from any thread the test starts. */
@Timeout(60)
abstract class Rack {
    private static final ThreadLocal<List<Object>> DEVICES = new InheritableThreadLocal<>();

    @TempDir
    Path folder;

    @TempDir
    Path home;

    Context context;

    @BeforeEach
    void install() {
        DEVICES.set(new ArrayList<>());
        context = newRun();
    }

    @AfterEach
    void remove() {
        DEVICES.remove();
    }

    Context newRun() {
        Context run = new Sandbox(folder, "").context;
        Environment.of(run).set("HOME", home.toString());
        Environment.of(run).set("BASIL_DAW_DIR", "");
        return run;
    }

    <T> T plugIn(T device) {
        DEVICES.get().add(device);
        return device;
    }

    void stopFromAnotherRun() {
        Daw.stop(newRun());
    }

    String error() {
        return Daw.lastError(context);
    }

    List<String> files() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    interface Method {
        Object call(Object[] arguments) throws Exception;
    }

    /** An implementation of a wide interface that has only the named methods. */
    static <T> T partial(Class<T> type, Map<String, Method> methods) {
        return type.cast(Proxy.newProxyInstance(
                Rack.class.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> methods.get(method.getName()).call(arguments)));
    }

    static Method doing(Runnable action) {
        return arguments -> {
            action.run();
            return null;
        };
    }

    private static <T> Stream<T> plugged(Class<T> type) {
        return Stream.ofNullable(DEVICES.get())
                .flatMap(List::stream)
                .filter(type::isInstance)
                .map(type::cast);
    }

    public static final class Mixers extends MixerProvider {
        @Override
        public Mixer.Info[] getMixerInfo() {
            return plugged(Card.class).toArray(Mixer.Info[]::new);
        }

        @Override
        public Mixer getMixer(Mixer.Info info) {
            if (info instanceof Card card) {
                return card.mixer();
            }
            throw new IllegalArgumentException();
        }
    }

    public static final class Ports extends MidiDeviceProvider {
        @Override
        public MidiDevice.Info[] getDeviceInfo() {
            return plugged(Keyboard.class).toArray(MidiDevice.Info[]::new);
        }

        @Override
        public MidiDevice getDevice(MidiDevice.Info info) {
            return ((Keyboard) info).device();
        }
    }
}
