package basil.runtime.host;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the code points of one string lie. */
final class Layout {
    private static final int STRIDE = 4;

    final String text;
    final int count;

    /** The offset of every {@link #STRIDE}th code point. {@code LEN} alone never needs it. */
    private int @Nullable [] marks;

    Layout(String text) {
        this.text = text;
        this.count = text.codePointCount(0, text.length());
    }

    int offset(int index) {
        int offset = marks()[index / STRIDE];
        for (int rest = index % STRIDE; rest > 0; rest--) {
            offset += Character.charCount(text.codePointAt(offset));
        }
        return offset;
    }

    int index(int offset) {
        int[] offsets = marks();
        int found = Arrays.binarySearch(offsets, offset);
        int mark = found >= 0 ? found : -found - 2;
        return mark * STRIDE + text.codePointCount(offsets[mark], offset);
    }

    private int[] marks() {
        if (marks == null) {
            marks = new int[count / STRIDE + 1];
            for (int i = 1; i < marks.length; i++) {
                marks[i] = text.offsetByCodePoints(marks[i - 1], STRIDE);
            }
        }
        return marks;
    }
}
