package basil.runtime.catalogue;

/** Lays a manual entry out for a terminal. */
final class HelpText {
    private static final int WIDTH = 80;

    private HelpText() {}

    static String of(Manual.Entry entry) {
        StringBuilder text = new StringBuilder();
        text.append(String.join("\n", entry.forms())).append('\n');
        for (String paragraph : entry.description().replace("`", "").split("\n\n", -1)) {
            text.append('\n');
            for (String item : paragraph.split("\n(?=- )", -1)) {
                wrap(text, item);
            }
        }
        if (!entry.aliases().isEmpty()) {
            wrap(text.append('\n'), "Also found under: " + String.join(", ", entry.aliases()));
        }
        section(text, "Example", entry.example());
        section(text, "Input", entry.input());
        section(text, "Output", entry.output());
        return text.toString();
    }

    private static void wrap(StringBuilder text, String paragraph) {
        String indent = paragraph.startsWith("- ") ? "  " : "";
        int lineStart = text.length();
        String separator = "";
        for (String word : paragraph.strip().split("\\s+", -1)) {
            if (text.length() - lineStart + 1 + word.length() > WIDTH) {
                lineStart = text.append('\n').length();
                separator = indent;
            }
            text.append(separator).append(word);
            separator = " ";
        }
        text.append('\n');
    }

    private static void section(StringBuilder text, String title, String body) {
        if (!body.isEmpty()) {
            text.append('\n').append(title).append(":\n");
            body.lines()
                    .forEach(line ->
                            text.append(line.isEmpty() ? "" : "  " + line).append('\n'));
        }
    }
}
