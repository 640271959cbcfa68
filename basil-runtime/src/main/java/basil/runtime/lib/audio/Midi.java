package basil.runtime.lib.audio;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Fallible;
import basil.runtime.host.Context;
import basil.runtime.value.StringArray;

/** The built-ins for MIDI. */
public final class Midi {
    private Midi() {}

    /**
     * Appends the events of the first MIDI input whose name contains {@code port$} to a file, until {@code DAW_STOP}.
     * Each is one line, a JSON object of {@code ts}, {@code status}, {@code data1} and {@code data2}; {@code ts} is in
     * milliseconds since the capture began. It gives 0, or on failure 1, and {@code DAW_ERR$} has the reason.
     *
     * <pre>{@code
     * IF MIDI_CAPTURE%("pianola", "notes.jsonl") <> 0 THEN PRINTLN "No keyboard"
     * --- out
     * No keyboard
     * }</pre>
     */
    @Builtin("MIDI_CAPTURE%")
    @Fallible
    public static long capture(Context context, String port, String path) {
        return Studio.of(context).run("MIDI_CAPTURE%", () -> new MidiCapture(port, NamedFile.in(context, path)));
    }

    /**
     * The names of the MIDI inputs, indexed from 0, in the order in which they are matched.
     *
     * <pre>{@code
     * PRINTLN CONTAINS(JOIN$(MIDI_PORTS$(), ", "), "Pianola")
     * --- out
     * false
     * }</pre>
     */
    @Builtin("MIDI_PORTS$")
    public static StringArray ports() {
        return StringArray.of(MidiPorts.inputs().names());
    }
}
