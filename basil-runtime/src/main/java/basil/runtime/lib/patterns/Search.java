package basil.runtime.lib.patterns;

import basil.runtime.host.Cancellation;
import basil.runtime.host.Context;
import basil.runtime.value.BasilList;
import java.util.regex.Matcher;

/** The matches of one pattern in one text, from left to right. */
final class Search {
    private final String builtin;
    private final String text;
    private final Regex regex;
    private final Matcher matcher;

    Search(Context context, String builtin, String text, Regex regex) {
        this.builtin = builtin;
        this.text = text;
        this.regex = regex;
        this.matcher = regex.pattern(builtin)
                .matcher(context.cancellation().isExpected() ? new WatchedText(context, text) : text);
    }

    /** Moves to the next match, and says whether there is one. */
    boolean advance() {
        try {
            boolean isFound = matcher.find();
            // After an empty match Java steps on by one UTF-16 unit, which may be half a character.
            while (isFound && splitsCharacter(matcher.start())) {
                isFound = matcher.find(matcher.start() + 1);
            }
            return isFound;
        } catch (StackOverflowError tooDeep) {
            throw regex.refusal(
                    builtin,
                    "a group repeats too often in this text; repeat a class, as in [ab]*, or give nothing back, as in (a|b)*+");
        }
    }

    Matcher matcher() {
        return matcher;
    }

    /** The present match and then its groups. */
    BasilList groups() {
        int count = matcher.groupCount() + 1;
        BasilList groups = BasilList.forObjects(count);
        for (int i = 0; i < count; i++) {
            int start = matcher.start(i);
            groups.add(start < 0 ? "" : text.substring(start, matcher.end(i)));
        }
        return groups;
    }

    private boolean splitsCharacter(int offset) {
        return offset > 0
                && offset < text.length()
                && Character.isLowSurrogate(text.charAt(offset))
                && Character.isHighSurrogate(text.charAt(offset - 1));
    }

    /** A matcher heeds no interrupt, but it keeps reading its text while it backtracks. */
    private static final class WatchedText implements CharSequence {
        private final Context context;
        private final String text;

        WatchedText(Context context, String text) {
            this.context = context;
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            Cancellation.check(context);
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
