package basil.runtime.lib.terminal;

import basil.runtime.host.Context;
import basil.runtime.host.StandardInput;
import basil.runtime.host.TerminalModes;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** What a run has done to the terminal, in ANSI escape sequences, and how to undo it. */
public final class Screen extends TerminalModes {
    static final String CONTROL = "\033[";

    private static final Place WITHOUT_TERMINAL = new Place(80, 25);

    /** A setting that lasts until it is undone, in the order of undoing. */
    enum Mode {
        STYLED("0m"),
        CURSOR_HIDDEN("?25h"),
        ALTERNATE("?1049l");

        private final String undoing;

        Mode(String undoing) {
            this.undoing = undoing;
        }
    }

    private final Context context;
    private final boolean hasKeyboard;
    private final Set<Mode> modes = EnumSet.noneOf(Mode.class);

    /** The last parameter of "select graphic rendition" for each aspect of the text's style. */
    private final Map<Aspect, Integer> style = new EnumMap<>(Aspect.class);

    private String error = "";

    /** The independent parts of a style. */
    enum Aspect {
        FOREGROUND,
        BACKGROUND,
        BOLD,
        UNDERLINE,
        REVERSE
    }

    private Screen(Context context) {
        this.context = context;
        this.hasKeyboard = StandardInput.isTerminal(context);
    }

    public static Screen of(Context context) {
        TerminalModes known = context.findPart(TerminalModes.class);
        return (Screen) (known != null ? known : context.addPart(TerminalModes.class, new Screen(context)));
    }

    /** Brings back the style that {@link TerminalModes#restore} took away, for the next entry at the prompt. */
    public static void resumeStyle(Context context) {
        if (context.findPart(TerminalModes.class) instanceof Screen screen
                && (context.console().isTerminal() || context.console().surface() != null)) {
            Map.copyOf(screen.style).forEach(screen::setStyle);
        }
    }

    /** Switches the keyboard between keys and lines, if there is one, and gives the earlier setting. */
    public boolean setKeyMode(boolean on) {
        return hasKeyboard
                && (on || context.findPart(Device.class) != null)
                && Device.of(context).setKeyMode(on);
    }

    /** Whether the terminal can be asked a question and its answer read. */
    boolean canAnswer() {
        return hasKeyboard
                && context.console().isTerminal()
                && Device.of(context).terminal() != null;
    }

    Place size() {
        Place size = context.console().isTerminal() ? Device.of(context).size() : WITHOUT_TERMINAL;
        return size.column() > 0 && size.row() > 0 ? size : WITHOUT_TERMINAL;
    }

    void send(String sequence) {
        context.console().printControl(CONTROL + sequence);
    }

    void moveTo(Place place) {
        send(place.row() + ";" + place.column() + "H");
    }

    void setStyle(Aspect aspect, int parameter) {
        style.put(aspect, parameter);
        enter(Mode.STYLED, parameter + "m");
    }

    boolean isIn(Mode mode) {
        return modes.contains(mode);
    }

    /** The console learns how to undo a mode before the terminal enters it, since Ctrl-C may come in between. */
    void enter(Mode mode, String sequence) {
        if (modes.add(mode)) {
            context.console().setFarewell(undoing());
        }
        send(sequence);
    }

    void leave(Mode mode) {
        send(mode.undoing);
        if (modes.remove(mode) && context.console().isTerminal()) {
            context.console().flush();
            context.console().setFarewell(undoing());
        }
    }

    void fail(String message) {
        error = message;
    }

    String takeError() {
        String last = error;
        error = "";
        return last;
    }

    /** As {@link #undo}, and the style is forgotten. */
    void end() {
        style.clear();
        undo();
    }

    @Override
    protected void leaveKeyMode() {
        setKeyMode(false);
    }

    @Override
    protected void undo() {
        leaveKeyMode();
        modes.clear();
        context.console().sayFarewell();
    }

    @Override
    public void flush() {}

    /** The console and the device look after themselves. */
    @Override
    public void onShutdown() {}

    @Override
    public void close() {
        undo();
    }

    private String undoing() {
        StringBuilder sequences = new StringBuilder();
        for (Mode mode : modes) {
            sequences.append(CONTROL).append(mode.undoing);
        }
        return context.console().isTerminal() ? sequences.toString() : "";
    }
}
