package basil.runtime.lib.audio;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;

/** The built-ins that audio and MIDI share. */
public final class Daw {
    private Daw() {}

    /**
     * Ends whatever the same user's programs are playing, recording, monitoring or capturing now, in any process. Those
     * calls give 0, and later ones are not affected. If the signal cannot be sent, {@code DAW_ERR$} has the reason.
     *
     * <p>The signal passes through the folder {@code .basil/daw} in the user's home. Programs that set
     * {@code BASIL_DAW_DIR} to another folder stop only each other.
     *
     * <pre>{@code
     * SETENV BASIL_DAW_DIR = "rehearsal"
     * DAW_STOP
     * IF DAW_ERR$() = "" THEN PRINTLN "Sent"
     * --- out
     * Sent
     * }</pre>
     */
    @Builtin("DAW_STOP")
    public static void stop(Context context) {
        Studio.of(context).stopAll();
    }

    /**
     * Clears {@code DAW_ERR$}. No device or file is left to release, since each call gives back its own before it
     * returns, however it ends.
     *
     * <pre>{@code
     * _status% = AUDIO_RECORD%("usb", "take.wav", 0)
     * DAW_RESET
     * PRINTLN LEN(DAW_ERR$())
     * --- out
     * 0
     * }</pre>
     */
    @Builtin("DAW_RESET")
    public static void reset(Context context) {
        Studio.of(context).forgetError();
    }

    /**
     * Why the latest call to play, record, monitor or capture failed, or {@code ""} if it did not. When no device
     * matched, it names those that exist.
     *
     * <pre>{@code
     * IF AUDIO_RECORD%("usb", "take.wav", 0) <> 0 THEN PRINTLN DAW_ERR$()
     * --- out
     * AUDIO_RECORD%: the seconds must be more than 0
     * }</pre>
     */
    @Builtin("DAW_ERR$")
    public static String lastError(Context context) {
        return Studio.of(context).lastError();
    }
}
