package basil.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A shell in a real pseudo-terminal of 80 by 24, which a private tmux server draws. */
public final class Pane implements AutoCloseable {
    /** Only there to turn a hang into a failure. */
    private static final long TIME_LIMIT_NANOS = TimeUnit.MINUTES.toNanos(2);

    private final Workbench bench;

    public Pane(Workbench bench) throws IOException, InterruptedException {
        Launcher.build();
        this.bench = bench.set("XDG_STATE_HOME", bench.path("state").toString())
                .set("XDG_CACHE_HOME", bench.path("cache").toString());
        tmux("-u -f /dev/null new-session -d -x 80 -y 24 'PS1=\"$ \" sh'");
        await("$");
    }

    /** Types a line and presses Enter. */
    public Pane enter(String line) throws IOException, InterruptedException {
        return type(line).press("Enter");
    }

    public Pane type(String text) throws IOException, InterruptedException {
        bench.set("KEYS", text);
        tmux("send-keys -l -- \"$KEYS\"");
        return this;
    }

    /** Presses keys by tmux's names for them. */
    public Pane press(String keys) throws IOException, InterruptedException {
        tmux("send-keys " + keys);
        return this;
    }

    /** Waits until the screen shows the text. Blanks at the ends of lines do not count. */
    public Pane await(String text) throws IOException, InterruptedException {
        return awaitScreen(screen -> screen.contains(text), text);
    }

    /** Waits until the last text on the screen is this. */
    public Pane awaitEnd(String text) throws IOException, InterruptedException {
        return awaitScreen(screen -> screen.stripTrailing().endsWith(text), text);
    }

    public String screen() throws IOException, InterruptedException {
        return tmux("capture-pane -p");
    }

    /** The screen with the escape sequences of its colours and attributes. */
    public String styledScreen() throws IOException, InterruptedException {
        return tmux("capture-pane -p -e");
    }

    /** One of tmux's facts about the pane, such as {@code alternate_on}. */
    public String fact(String name) throws IOException, InterruptedException {
        return tmux("display-message -p '#{" + name + "}'").strip();
    }

    public void resize(int columns, int rows) throws IOException, InterruptedException {
        tmux("resize-window -x " + columns + " -y " + rows);
    }

    @Override
    public void close() throws IOException, InterruptedException {
        tmux("kill-server");
    }

    private Pane awaitScreen(Predicate<String> isReady, String wanted) throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (String screen = screen(); !isReady.test(screen); screen = screen()) {
            if (System.nanoTime() - start > TIME_LIMIT_NANOS) {
                throw new AssertionError("the screen never showed\n" + wanted + "\nbut\n" + screen);
            }
            Thread.sleep(40);
        }
        return this;
    }

    private String tmux(String command) throws IOException, InterruptedException {
        Outcome outcome = bench.shell("tmux -S ./tmux.socket " + command);
        assertThat(outcome.error()).isEmpty();
        return outcome.output();
    }
}
