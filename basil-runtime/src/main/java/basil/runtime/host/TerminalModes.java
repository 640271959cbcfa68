package basil.runtime.host;

/** The part of a run that has changed how the terminal behaves. Most runs have none. */
public abstract class TerminalModes implements Resource {
    /** Puts the keyboard back to lines with echo, as {@code INPUT$} and other programs expect it. */
    protected abstract void leaveKeyMode();

    /** Undoes every change, so that what is shown next can be read and stays on the screen. */
    protected abstract void undo();

    /** Call it before printing a prompt, or what is typed as soon as the prompt shows is neither echoed nor edited. */
    public static void expectLines(Context context) {
        TerminalModes modes = context.findPart(TerminalModes.class);
        if (modes != null) {
            modes.leaveKeyMode();
        }
    }

    public static void restore(Context context) {
        TerminalModes modes = context.findPart(TerminalModes.class);
        if (modes != null) {
            modes.undo();
        }
    }
}
