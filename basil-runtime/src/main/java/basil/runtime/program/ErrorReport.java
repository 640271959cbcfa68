package basil.runtime.program;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.Passwords;
import basil.runtime.host.TerminalModes;
import basil.runtime.value.BasilError;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** Tells the user of an error that nothing caught: its message, its place and line, and the Basil callers. */
public final class ErrorReport {
    private static final int MOST_CALLERS = 20;

    private ErrorReport() {}

    public static void print(Throwable failure, Context context) {
        TerminalModes.restore(context);
        context.console().printError(of(failure, programFrames(failure), context));
    }

    /** The report, as text. For an error in a test it leaves out the call of the test, which no source has. */
    public static String of(Throwable failure, boolean isInTest, Context context) {
        List<StackTraceElement> frames = programFrames(failure);
        return of(failure, isInTest && frames.size() > 1 ? frames.subList(0, frames.size() - 1) : frames, context);
    }

    private static String of(Throwable failure, List<StackTraceElement> frames, Context context) {
        Style style = Style.of(context.colorErrors());
        StringBuilder report = new StringBuilder(
                context.console().isTerminal() && !context.console().isAtLineStart() ? "\n" : "");
        report.append(style.bold(placeOf(failure) + ":"));
        report.append(' ')
                .append(style.error("error:"))
                .append(' ')
                .append(frames.isEmpty() ? "" : LineLabels.phraseFor(context, MethodNames.lineOf(frames.get(0))))
                .append(Failures.messageOf(failure))
                .append(hintOf(failure))
                .append('\n');
        appendLine(report, frames, context);
        appendCallers(report, frames);
        if (!Environment.of(context).get("BASIL_DEBUG").isEmpty()) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            report.append(trace);
        }
        return report.toString();
    }

    /** What a report adds to the message: nothing, or a semicolon and advice. */
    public static String hintOf(Throwable failure) {
        String hint = failure instanceof BasilError error ? error.hint() : "";
        return hint.isEmpty() ? "" : "; " + hint;
    }

    /** The report of a warning about the statement that is running. */
    static String warning(Context context, String message) {
        Style style = Style.of(context.colorErrors());
        Throwable here = new Throwable();
        StringBuilder report = new StringBuilder(
                style.bold(placeOf(here) + ":") + " " + style.warning("warning:") + " " + message + "\n");
        appendLine(report, programFrames(here), context);
        return report.toString();
    }

    /** The file and line of the program at which a Java exception was made. */
    public static String placeOf(Throwable thrown) {
        List<StackTraceElement> frames = programFrames(thrown);
        return frames.isEmpty() ? "basil" : placeOf(frames.get(0));
    }

    private static List<StackTraceElement> programFrames(Throwable thrown) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().startsWith(CompiledProgram.PACKAGE) && frame.getLineNumber() > 0) {
                frames.add(frame);
            }
        }
        return frames;
    }

    private static void appendLine(StringBuilder report, List<StackTraceElement> frames, Context context) {
        String text = frames.isEmpty() ? "" : SourceLines.textOf(context, frames.get(0));
        if (!text.isEmpty()) {
            report.append("  | ").append(Passwords.masked(text)).append('\n');
        }
    }

    private static void appendCallers(StringBuilder report, List<StackTraceElement> frames) {
        int shown = 0;
        for (int i = 1; i < frames.size(); shown++) {
            if (shown == MOST_CALLERS) {
                report.append("  and further callers\n");
                return;
            }
            String call = callAt(frames, i);
            int first = i;
            while (i < frames.size() && callAt(frames, i).equals(call)) {
                i++;
            }
            // The JVM records only so many frames, so a run that reaches the last one may be longer.
            String times = " (" + (i == frames.size() ? "at least " : "") + (i - first) + " times)";
            report.append(call).append(i - first > 1 ? times : "").append('\n');
        }
    }

    private static String callAt(List<StackTraceElement> frames, int caller) {
        String callee = MethodNames.sourceName(frames.get(caller - 1).getMethodName());
        return "  in " + callee + ", called from " + placeOf(frames.get(caller));
    }

    private static String placeOf(StackTraceElement frame) {
        MethodNames.Line line = MethodNames.lineOf(frame);
        return line.file() + ":" + line.number();
    }
}
