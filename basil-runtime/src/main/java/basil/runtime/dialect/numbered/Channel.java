package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;

/** Where {@code PRINT} writes: the screen or a file. It knows its column, for zones and {@code TAB}. */
public abstract class Channel {
    /** The width of a line that never wraps. */
    public static final int ENDLESS = Integer.MAX_VALUE;

    private int zone = 14;
    private int width = ENDLESS;

    /** From 0. */
    private int column;

    /** How much of an escape sequence has gone by, which takes no room: 0 none, 1 its escape, 2 its bracket. */
    private int escape;

    protected abstract void write(String text);

    public final void setLayout(int zoneWidth, int lineWidth) {
        zone = zoneWidth;
        width = lineWidth;
    }

    public final void setWidth(int lineWidth) {
        width = lineWidth;
    }

    public final int column() {
        return column;
    }

    public final void setColumn(int fromZero) {
        column = fromZero;
    }

    /** An item that does not fit what is left of the line starts the next. */
    @Support
    public final void item(String text) {
        int before = column;
        int length = advance(text);
        if (before > 0 && length > width - before) {
            write("\n");
            column = length;
        }
        column = column > width ? column % width : column;
        write(text);
    }

    @Support
    public void endLine() {
        write("\n");
        column = 0;
    }

    /** A comma. A zone that would not fit whole is not begun. */
    @Support
    public void nextZone() {
        int next = (column / zone + 1) * zone;
        if (next > width - zone) {
            endLine();
        } else {
            blanks(next - column);
        }
    }

    /** Moves to a column, counted from 1, on the next line if this one is past it. */
    @Support
    public final void tab(long position) {
        int target = (int) ((Math.max(1, Faults.requireAtMost("TAB", position, Short.MAX_VALUE)) - 1) % width);
        if (target < column) {
            endLine();
        }
        blanks(target - column);
    }

    @Support
    public final void skip(long count) {
        blanks((int) (Math.max(0, Faults.requireAtMost("SPC", count, Short.MAX_VALUE)) % width));
    }

    private void blanks(int count) {
        item(" ".repeat(count));
    }

    /** Moves the column over a text, and gives the room that it takes; 0 if it has a line break. */
    private int advance(String text) {
        int start = column;
        boolean breaks = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\033') {
                escape = 1;
            } else if (escape > 0) {
                escape = (escape == 1 && c == '[') || c < '0' || (escape == 2 && c < '@') ? 2 : 0;
            } else if (c == '\n' || c == '\r') {
                breaks = true;
                column = 0;
            } else if (c == '\b') {
                column = Math.max(0, column - 1);
            } else if (c == '\t') {
                column = (column / 8 + 1) * 8;
            } else if (c >= ' ' && !Character.isLowSurrogate(c)) {
                column++;
            }
        }
        return breaks ? 0 : column - start;
    }
}
