package basil.it.random;

import java.util.ArrayList;
import java.util.List;

/** A piece of a program that remembers how it was derived, so that the shrinker can simplify it. */
final class Phrase {
    private final String rule;
    private final String simplest;
    private final String text;
    private List<Phrase> parts;

    private Phrase(String rule, String simplest, String text, List<Phrase> parts) {
        this.rule = rule;
        this.simplest = simplest;
        this.text = text;
        this.parts = parts;
    }

    static Phrase of(String text) {
        return new Phrase("", null, text, List.of());
    }

    /** {@code simplest} is null if nothing may take the place of the parts. */
    static Phrase derived(String rule, String simplest, List<Phrase> parts) {
        return new Phrase(rule, simplest, "", parts);
    }

    /** Joins phrases and strings. */
    static Phrase sequence(Object... pieces) {
        List<Phrase> parts = new ArrayList<>();
        for (Object piece : pieces) {
            parts.add(piece instanceof Phrase phrase ? phrase : of((String) piece));
        }
        return derived("", null, parts);
    }

    static Phrase joined(List<Phrase> phrases, String separator) {
        List<Phrase> parts = new ArrayList<>();
        for (Phrase phrase : phrases) {
            if (!parts.isEmpty()) {
                parts.add(of(separator));
            }
            parts.add(phrase);
        }
        return derived("", null, parts);
    }

    static Phrase lines(List<Phrase> phrases) {
        return joined(phrases, "\n");
    }

    Phrase removable() {
        return derived("removable", "", List.of(this));
    }

    List<Phrase> parts() {
        return parts;
    }

    void setParts(List<Phrase> parts) {
        this.parts = parts;
    }

    /** What could stand here: the rule's simplest text, and the nearest uses of the same rule within. */
    List<Phrase> substitutes() {
        List<Phrase> found = new ArrayList<>();
        if (simplest != null) {
            found.add(of(simplest));
            collect(rule, found);
        }
        return found;
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        render(out, "");
        return out.toString();
    }

    private void collect(String wanted, List<Phrase> found) {
        for (Phrase part : parts) {
            if (part.rule.equals(wanted)) {
                found.add(part);
            } else {
                part.collect(wanted, found);
            }
        }
    }

    /** A part's further lines are indented like the line on which it starts. */
    private void render(StringBuilder out, String indent) {
        out.append(text.replace("\n", "\n" + indent));
        String inner = indent;
        for (Phrase part : parts) {
            part.render(out, part.parts.isEmpty() ? indent : inner);
            int lastBreak = part.text.lastIndexOf('\n');
            if (lastBreak >= 0) {
                String tail = part.text.substring(lastBreak + 1);
                inner = indent + " ".repeat(tail.length() - tail.stripLeading().length());
            }
        }
    }
}
