package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.StandIn;
import basil.runtime.host.TerminalModes;
import basil.runtime.lib.console.LineInput;
import basil.runtime.program.ErrorReport;
import basil.runtime.value.BasilError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The {@code INPUT} statement. It asks once for all its variables, which then take their values one by one. */
public final class Answers {
    /** In a list of the kinds of variable, one that holds text. */
    public static final char TEXT = '$';

    private final Deque<Fields.Field> pending = new ArrayDeque<>();

    private static Answers of(Context context) {
        Answers known = context.findPart(Answers.class);
        return known != null ? known : context.addPart(Answers.class, new Answers());
    }

    /** Asks until there is a value of the right kind for each variable. {@code kinds} has a character for each. */
    @Support
    public static void askUntilValid(Context context, String prompt, String kinds) {
        List<Fields.Field> fields = Fields.split(line(context, prompt, kinds.length()));
        while (!fit(fields, kinds)) {
            Teletype.of(context).item("?Redo from start\n");
            fields = Fields.split(line(context, prompt, kinds.length()));
        }
        of(context).replace(fields);
    }

    /** Asks once. The last variable takes the rest of the line, and any that are left over take nothing. */
    @Support
    public static void askOnce(Context context, String prompt, String kinds) {
        List<Fields.Field> fields = new ArrayList<>();
        for (String part : line(context, prompt, kinds.length()).split(",", kinds.length())) {
            fields.add(new Fields.Field(part, false));
        }
        fields.addAll(Collections.nCopies(kinds.length() - fields.size(), new Fields.Field("", false)));
        of(context).replace(fields);
    }

    /** {@code LINE INPUT}. */
    @Support
    public static String askLine(Context context, String prompt) {
        return line(context, prompt, 1);
    }

    @Support
    public static String nextText(Context context) {
        return of(context).pending.remove().text();
    }

    /** Says that nothing more can be typed, and gives what ends the program. A handler would only ask again. */
    public static ExitSignal ended(Context context, String request) {
        if (!context.console().isAtLineStart()) {
            context.console().newline();
        }
        ErrorReport.print(new BasilError("The input ended at " + request), context);
        return new ExitSignal(1);
    }

    private static String line(Context context, String prompt, int values) {
        TerminalModes.expectLines(context);
        Teletype screen = Teletype.of(context);
        screen.item(prompt);
        if (LineInput.atEnd(context)) {
            throw ended(context, "INPUT");
        }
        StringBuilder line = new StringBuilder(LineInput.read(context, "INPUT"));
        for (int i = 1; i < values && context.findPart(StandIn.class) != null; i++) {
            line.append(',').append(LineInput.read(context, "INPUT"));
        }
        screen.setColumn(0);
        return line.toString();
    }

    private static boolean fit(List<Fields.Field> fields, String kinds) {
        boolean fit = fields.size() == kinds.length();
        for (int i = 0; fit && i < fields.size(); i++) {
            fit = kinds.charAt(i) == TEXT || !Double.isNaN(fields.get(i).number());
        }
        return fit;
    }

    private void replace(List<Fields.Field> fields) {
        pending.clear();
        pending.addAll(fields);
    }
}
