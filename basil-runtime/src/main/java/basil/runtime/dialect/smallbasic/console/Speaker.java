package basil.runtime.dialect.smallbasic.console;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.Resource;
import basil.runtime.lib.system.Clock;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** Plays tones one after another, on a thread of its own. Without a sound device it is silent, and takes no time. */
public final class Speaker implements Resource {
    private static final int RATE = 22_050;
    private final ExecutorService player = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "basil-speaker");
        thread.setDaemon(true);
        return thread;
    });
    private final @Nullable SourceDataLine line = openLine();
    /** Goes up to drop the tones that are queued. */
    private final java.util.concurrent.atomic.AtomicInteger generation =
            new java.util.concurrent.atomic.AtomicInteger();

    private final Tune tune = new Tune();

    private Speaker() {}

    /**
     * Plays a short tone.
     *
     * <pre>{@code
     * beep
     * print "done"
     * --- out
     * done
     * }</pre>
     */
    @Builtin(value = "BEEP", dialects = "smallbasic")
    public static void beep(Context context) {
        sound(context, 880, 100);
    }

    /**
     * Plays a tone of some hertz for some milliseconds, at a volume from 0 to 100. With {@code BG} after the last
     * argument the program goes on meanwhile.
     *
     * <pre>{@code
     * sound 440, 10, 50 bg
     * print "playing"
     * --- out
     * playing
     * }</pre>
     */
    @Builtin(value = "SOUND", dialects = "smallbasic")
    public static void sound(Context context, double hertz, double milliseconds) {
        sound(context, hertz, milliseconds, 100);
    }

    @Builtin(value = "SOUND", dialects = "smallbasic")
    public static void sound(Context context, double hertz, double milliseconds, double volume) {
        sound(context, hertz, milliseconds, volume, false);
    }

    @Builtin(value = "SOUND", dialects = "smallbasic")
    public static void sound(Context context, double hertz, double milliseconds, double volume, boolean background) {
        Speaker speaker = of(context);
        SourceDataLine device = speaker.line;
        if (device != null) {
            int queuedIn = speaker.generation.get();
            Future<?> played = speaker.player.submit(() -> speaker.play(device, hertz, milliseconds, volume, queuedIn));
            while (!background && !played.isDone()) {
                Clock.sleep(context, 1);
            }
        }
    }

    /**
     * Stops the tones that are playing in the background.
     *
     * <pre>{@code
     * nosound
     * print "hush"
     * --- out
     * hush
     * }</pre>
     */
    @Builtin(value = "NOSOUND", dialects = "smallbasic")
    public static void stop(Context context) {
        of(context).generation.incrementAndGet();
    }

    /**
     * Plays a tune. {@code A} to {@code G} are notes, with {@code #} or {@code +} for sharp, {@code -} for flat, a
     * length and dots. {@code O} sets the octave and {@code <} and {@code >} change it; {@code N} is a note by number,
     * {@code P} a pause, {@code L} the length, {@code T} the tempo and {@code V} the volume. {@code MS}, {@code MN}
     * and {@code ML} are staccato, normal and legato; {@code MB} and {@code MF} play in the background or not.
     *
     * <pre>{@code
     * play "MB T200 L16 C E G"
     * print "playing"
     * --- out
     * playing
     * }</pre>
     */
    @Builtin(value = "PLAY", dialects = "smallbasic")
    public static void play(Context context, String notes) {
        of(context).tune.play(context, notes);
    }

    private void play(SourceDataLine device, double hertz, double milliseconds, double volume, int queuedIn) {
        byte[] chunk = new byte[RATE / 50];
        long total = (long) (milliseconds * RATE / 1000);
        for (long done = 0; done < total && queuedIn == generation.get(); done += chunk.length) {
            for (int i = 0; i < chunk.length; i++) {
                chunk[i] = (byte) (Math.max(0, Math.min(100, volume))
                        * Math.sin(2 * Math.PI * hertz * (double) (done + i) / RATE));
            }
            device.write(chunk, 0, (int) Math.min(chunk.length, total - done));
        }
    }

    private static @Nullable SourceDataLine openLine() {
        AudioFormat format = new AudioFormat(RATE, 8, 1, true, false);
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(format);
            line.open(format, RATE / 20);
            line.start();
            return line;
        } catch (LineUnavailableException | IllegalArgumentException noDevice) {
            return null;
        }
    }

    private static Speaker of(Context context) {
        return context.part(Speaker.class, Speaker::new);
    }

    @Override
    public void flush() {}

    @Override
    public void onShutdown() {}

    @Override
    public void close() {
        generation.incrementAndGet();
        player.shutdown();
        if (line != null) {
            line.drain();
            line.close();
        }
    }
}
