package basil.runtime.lib.audio;

import basil.runtime.catalogue.Builtin;
import basil.runtime.catalogue.Fallible;
import basil.runtime.host.Context;
import basil.runtime.value.StringArray;

/** The built-ins for sound. */
public final class Audio {
    private Audio() {}

    /**
     * Plays a WAV file, and returns at its end or on {@code DAW_STOP}. It uses the first output whose name contains
     * {@code device$} in any letter case; {@code ""} means the first of all. The sample rate, channels and sample size
     * are converted if the device needs it.
     *
     * <p>It gives 0, or on failure 1, and {@code DAW_ERR$} has the reason.
     *
     * <pre>{@code
     * IF AUDIO_PLAY%("gramophone", "bell.wav") <> 0 THEN PRINTLN "No sound"
     * --- out
     * No sound
     * }</pre>
     */
    @Builtin("AUDIO_PLAY%")
    @Fallible
    public static long play(Context context, String device, String path) {
        return Studio.of(context).run("AUDIO_PLAY%", () -> new Playback(device, NamedFile.in(context, path)));
    }

    /**
     * Records from the first input whose name contains {@code device$} to a 16-bit WAV file. The seconds may have a
     * fraction. {@code DAW_STOP} and Ctrl-C end it early, and the file then holds what was recorded.
     *
     * <p>It gives 0, or on failure 1, and {@code DAW_ERR$} has the reason. A failure leaves an existing file as it was.
     *
     * <pre>{@code
     * IF AUDIO_RECORD%("gramophone", "take.wav", 2.5) <> 0 THEN PRINTLN "Nothing was recorded"
     * --- out
     * Nothing was recorded
     * }</pre>
     */
    @Builtin("AUDIO_RECORD%")
    @Fallible
    public static long record(Context context, String device, String path, double seconds) {
        return Studio.of(context)
                .run(
                        "AUDIO_RECORD%",
                        () -> new Recording(device, NamedFile.in(context, path), seconds, Take.MOST_BYTES));
    }

    /**
     * Passes the sound of the first input whose name contains {@code input$} to the first output whose name contains
     * {@code output$}, until {@code DAW_STOP}. It gives 0, or on failure 1, and {@code DAW_ERR$} has the reason.
     *
     * <pre>{@code
     * IF AUDIO_MONITOR%("gramophone", "horn") <> 0 THEN PRINTLN "Nothing to listen to"
     * --- out
     * Nothing to listen to
     * }</pre>
     */
    @Builtin("AUDIO_MONITOR%")
    @Fallible
    public static long monitor(Context context, String input, String output) {
        return Studio.of(context).run("AUDIO_MONITOR%", () -> new Monitoring(input, output));
    }

    /**
     * The names of the devices that can play, indexed from 0, in the order in which they are matched.
     *
     * <pre>{@code
     * FOR EACH name$ IN AUDIO_OUTPUTS$()
     *   IF CONTAINS(name$, "Gramophone") THEN PRINTLN name$
     * NEXT
     * PRINTLN "Searched"
     * --- out
     * Searched
     * }</pre>
     */
    @Builtin("AUDIO_OUTPUTS$")
    public static StringArray outputs() {
        return StringArray.of(Direction.OUTPUT.devices().names());
    }

    /**
     * The names of the devices that can record, indexed from 0, in the order in which they are matched.
     *
     * <pre>{@code
     * PRINTLN CONTAINS(JOIN$(AUDIO_INPUTS$(), ", "), "Gramophone")
     * --- out
     * false
     * }</pre>
     */
    @Builtin("AUDIO_INPUTS$")
    public static StringArray inputs() {
        return StringArray.of(Direction.INPUT.devices().names());
    }
}
