package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;

/** The numbers that a line-numbered program gives its lines, which an error shows beside the line of the file. */
public final class LineLabels {
    private String sourceName = "";

    /** A number and a comma for each line of the file; a line without a number has only the comma. */
    private String numbers = "";

    @Support
    public static void declare(Context context, String sourceName, String numbers) {
        LineLabels known = context.findPart(LineLabels.class);
        LineLabels labels = known != null ? known : context.addPart(LineLabels.class, new LineLabels());
        labels.sourceName = sourceName;
        labels.numbers = numbers;
    }

    public static String sourceName(Context context) {
        LineLabels labels = context.findPart(LineLabels.class);
        return labels == null ? "" : labels.sourceName;
    }

    /** A phrase such as {@code "in line 250: "}, or nothing. */
    static String phraseFor(Context context, MethodNames.Line place) {
        int line = place.number();
        LineLabels labels = context.findPart(LineLabels.class);
        String[] numbers = labels == null || !labels.sourceName.equals(place.file())
                ? new String[0]
                : labels.numbers.split(",", -1);
        return line > numbers.length || numbers[line - 1].isEmpty() ? "" : "in line " + numbers[line - 1] + ": ";
    }
}
