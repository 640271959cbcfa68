package basil.runtime.lib.audio;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The devices of one kind, such as "audio input", in the system's order. */
record Devices<T>(String kind, List<Device<T>> all) {
    record Device<T>(String name, String description, T handle) {
        /** The complaint reads like "is in use". */
        IOException fault(String complaint) {
            return new IOException("the device \"" + name + "\" " + complaint);
        }
    }

    List<String> names() {
        return all.stream().map(Device::name).toList();
    }

    /** On Linux a name is as terse as "USB [plughw:1,0]", and only the description has the make. */
    Device<T> find(String part) throws IOException {
        return first(Device::name, part)
                .or(() -> first(Device::description, part))
                .orElseThrow(() -> missing(part));
    }

    private Optional<Device<T>> first(Function<Device<T>, String> label, String part) {
        String wanted = part.strip().toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(device -> label.apply(device).toLowerCase(Locale.ROOT).contains(wanted))
                .findFirst();
    }

    private IOException missing(String part) {
        String existing =
                all.isEmpty() ? "there are none" : names().stream().collect(joining("\", \"", "choose from \"", "\""));
        return new IOException("no " + kind + " matches \"" + part + "\"; " + existing);
    }
}
