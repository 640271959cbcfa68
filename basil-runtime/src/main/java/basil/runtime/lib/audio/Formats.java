package basil.runtime.lib.audio;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.sound.sampled.AudioFormat;

/** Chooses the formats in which to try a device. */
final class Formats {
    private static final List<Integer> USUAL_RATES = List.of(48_000, 44_100, 96_000, 32_000, 16_000, 8000);

    private Formats() {}

    /** The wanted format, then those that the device declares, with what loses least before the rest. */
    static List<Pcm> nearestFirst(Pcm wanted, List<AudioFormat> declared) {
        List<Pcm> formats = new ArrayList<>(List.of(wanted));
        for (AudioFormat format : declared) {
            for (int rate : choices(Math.round(format.getSampleRate()), wanted.rate(), USUAL_RATES)) {
                for (int channels : choices(format.getChannels(), wanted.channels(), List.of(2, 1))) {
                    if (isPacked(format)) {
                        Pcm.of(format, rate, channels).ifPresent(formats::add);
                    }
                }
            }
        }
        return formats.stream().distinct().sorted(byDistanceFrom(wanted)).toList();
    }

    private static List<Integer> choices(int declared, int wanted, List<Integer> usual) {
        if (declared != NOT_SPECIFIED) {
            return List.of(declared);
        }
        List<Integer> all = new ArrayList<>(usual);
        all.add(wanted);
        return all;
    }

    /** Drivers disagree on where 24 bits lie in four bytes. */
    private static boolean isPacked(AudioFormat format) {
        int bits = format.getSampleSizeInBits();
        return bits % 8 == 0
                && (format.getChannels() == NOT_SPECIFIED
                        || format.getFrameSize() == NOT_SPECIFIED
                        || format.getFrameSize() == format.getChannels() * bits / 8);
    }

    private static Comparator<Pcm> byDistanceFrom(Pcm wanted) {
        return Comparator.comparing((Pcm pcm) -> pcm.width() < Math.min(wanted.width(), 2))
                .thenComparing(pcm -> pcm.channels() < Math.min(wanted.channels(), 2))
                .thenComparing(pcm -> pcm.rate() < wanted.rate())
                .thenComparingInt(pcm -> Math.abs(pcm.rate() - wanted.rate()))
                .thenComparingInt(pcm -> Math.abs(pcm.channels() - wanted.channels()))
                .thenComparing(pcm -> pcm.width() < wanted.width())
                .thenComparingInt(pcm -> Math.abs(pcm.width() - wanted.width()));
    }
}
