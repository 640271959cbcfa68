package basil.frontend.bind.basil;

import basil.frontend.syntax.basil.tree.Name;
import basil.runtime.value.Spelling;
import org.jspecify.annotations.Nullable;

/** The types and functions of the original's modules that we do not have. A program may still use their names for its own. */
final class LeftOut {
    private LeftOut() {}

    /** What to say about an unknown type or module; null if it is none of these. */
    static @Nullable String aboutType(Name type) {
        return switch (type.folded()) {
            case "ORM" -> advice("ORM", "org.jdbi:jdbi3-core") + ", or write SQL for a DATABASE";
            case "NET_SFTP" -> advice("SFTP module", "com.hierynomus:sshj");
            case "CRYPTO_PGP" -> advice("PGP module", "org.pgpainless:pgpainless-core");
            case "AWS", "AWS_S3", "AWS_SES", "AWS_SQS" -> advice("AWS module", "software.amazon.awssdk:s3");
            default -> null;
        };
    }

    /** The same for a function. */
    static @Nullable String aboutFunction(Name function) {
        return switch (Spelling.withoutSigil(function.folded())) {
            case "AUDIO_CLOSE",
                    "AUDIO_CONNECT_IN_TO_RING",
                    "AUDIO_CONNECT_RING_TO_OUT",
                    "AUDIO_DEFAULT_CHANS",
                    "AUDIO_DEFAULT_RATE",
                    "AUDIO_OPEN_IN",
                    "AUDIO_OPEN_OUT",
                    "AUDIO_RING_CREATE",
                    "AUDIO_RING_POP",
                    "AUDIO_RING_PUSH",
                    "AUDIO_START",
                    "AUDIO_STOP",
                    "MIDI_CLOSE",
                    "MIDI_GET_EVENT",
                    "MIDI_OPEN_IN",
                    "MIDI_POLL",
                    "SYNTH_DELETE",
                    "SYNTH_LIVE",
                    "SYNTH_NEW",
                    "SYNTH_NOTE_OFF",
                    "SYNTH_NOTE_ON",
                    "SYNTH_RENDER",
                    "WAV_READ_ALL",
                    "WAV_WRITER_CLOSE",
                    "WAV_WRITER_OPEN",
                    "WAV_WRITER_WRITE" ->
                "the original's low-level audio is left out; IMPORT from javax.sound, or name a Java library with #DEPS";
            case "RENDER" ->
                "it belongs to later editions of the original; put the template in a file, and INCLUDE that";
            default -> null;
        };
    }

    private static String advice(String module, String library) {
        return "the original's " + module + " is left out; name a Java library with #DEPS, such as " + library;
    }
}
