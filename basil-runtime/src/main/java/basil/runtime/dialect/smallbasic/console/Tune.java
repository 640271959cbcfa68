package basil.runtime.dialect.smallbasic.console;

import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The little language of {@code PLAY}, and what it remembers from one call to the next. */
final class Tune {
    private static final Pattern STEP =
            Pattern.compile("\\s*(M[SNLFB]|O?[<>]|[A-GONPLTVQ])([#+-]?)(\\d{0,4})(\\.*)\\s*");
    /** Each letter stands at its number of semitones above C. */
    private static final String SCALE = "C D EF G A B";

    private static final int CONCERT_A = 3 * 12 + 9;

    private int octave = 3;
    private int length = 4;
    private int tempo = 120;
    private int volume = 75;
    private double sounding = 0.75;
    private boolean isBackground;

    void play(Context context, String notes) {
        String text = notes.strip().toUpperCase(Locale.ROOT);
        Matcher step = STEP.matcher(text);
        for (int at = 0; at < text.length(); at = step.end()) {
            if (!step.region(at, text.length()).lookingAt()) {
                throw new BasilError("PLAY cannot read " + Values.quote(text.substring(at)));
            }
            String command = step.group(1);
            int number = (int) Coercions.whole(step.group(3));
            double dots = Math.pow(1.5, step.group(4).length());
            switch (command) {
                case "O" -> octave = number;
                case "<", "O<" -> octave--;
                case ">", "O>" -> octave++;
                case "L" -> length = Math.max(1, number);
                case "T" -> tempo = Math.max(32, number);
                case "V" -> volume = number;
                case "Q" -> Speaker.stop(context);
                case "MS", "MN", "ML" -> sounding = command.equals("MS") ? 0.5 : command.equals("MN") ? 0.75 : 1;
                case "MB", "MF" -> isBackground = command.equals("MB");
                case "P" -> note(context, -1, number, dots);
                case "N" -> note(context, number - 1, 0, dots);
                default ->
                    note(
                            context,
                            12 * octave
                                    + SCALE.indexOf(command)
                                    + (step.group(2).isEmpty()
                                            ? 0
                                            : step.group(2).equals("-") ? -1 : 1),
                            number,
                            dots);
            }
        }
    }

    /** A negative semitone is a rest. */
    private void note(Context context, int semitone, int ownLength, double dots) {
        double milliseconds = dots * 240_000 / tempo / (ownLength > 0 ? ownLength : length);
        Speaker.sound(
                context,
                440 * Math.pow(2, (semitone - CONCERT_A) / 12.0),
                milliseconds * sounding,
                semitone < 0 ? 0 : volume,
                isBackground);
        Speaker.sound(context, 0, milliseconds * (1 - sounding), 0, isBackground);
    }
}
