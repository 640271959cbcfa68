package basil.runtime.lib.terminal;

import basil.runtime.catalogue.Borrowed;
import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.Surface;
import basil.runtime.value.BasilError;
import basil.runtime.value.Conversions;
import basil.runtime.value.Values;
import org.jspecify.annotations.Nullable;

/** Where text goes on the screen. */
public final class Cursor {
    private Cursor() {}

    /**
     * Clears the screen in the background colour, and puts the cursor at the top left.
     *
     * <pre>{@code
     * CLS
     * PRINTLN "A fresh bed"
     * --- out
     * A fresh bed
     * }</pre>
     */
    @Builtin(
            value = "CLS",
            aliases = {"CLEAR", "HOME"})
    public static void clear(Context context) {
        Screen.of(context).send("2J");
        Screen.of(context).send("H");
        context.console().noteLineStart();
    }

    /**
     * Moves the cursor to a column and a row, counted from 1 and kept inside the screen. A value that is no number
     * changes nothing and sets {@code TERM_ERR$}.
     *
     * <pre>{@code
     * LOCATE 10, 3
     * PRINTLN "Column 10, row 3"
     * --- out
     * Column 10, row 3
     * }</pre>
     */
    @Builtin("LOCATE")
    public static void locate(Context context, @Borrowed @Nullable Object column, @Borrowed @Nullable Object row) {
        Screen screen = Screen.of(context);
        if (areNumbers(screen, "LOCATE", column, row)) {
            Surface picture = context.console().surface();
            Place size = picture == null
                    ? screen.size()
                    : new Place(picture.width() / picture.cellWidth(), picture.height() / picture.cellHeight());
            screen.moveTo(new Place(clamp(column, size.column()), clamp(row, size.row())));
        }
    }

    /**
     * Remembers where the cursor is, on a stack of 8 places. A ninth pushes out the oldest.
     *
     * <pre>{@code
     * PRINT "Rain: "
     * CURSOR_SAVE
     * LOCATE 1, 20
     * CURSOR_RESTORE
     * PRINTLN "4 mm"
     * --- out
     * Rain: 4 mm
     * }</pre>
     */
    @Builtin("CURSOR_SAVE")
    public static void save(Context context) {
        CursorStack.of(context).push();
    }

    /**
     * Moves the cursor to the place that {@code CURSOR_SAVE} remembered last, and forgets that place. With none left it
     * does nothing.
     *
     * <pre>{@code
     * CURSOR_SAVE
     * CURSOR_RESTORE
     * CURSOR_RESTORE
     * PRINTLN "Still here"
     * --- out
     * Still here
     * }</pre>
     */
    @Builtin("CURSOR_RESTORE")
    public static void restore(Context context) {
        CursorStack.of(context).pop();
    }

    /**
     * Hides the cursor until {@code CURSOR_SHOW} or the end of the program.
     *
     * <pre>{@code
     * CURSOR_HIDE
     * PRINTLN "Growing..."
     * --- out
     * Growing...
     * }</pre>
     */
    @Builtin("CURSOR_HIDE")
    public static void hide(Context context) {
        Screen.of(context).enter(Screen.Mode.CURSOR_HIDDEN, "?25l");
    }

    /**
     * Shows the cursor.
     *
     * <pre>{@code
     * CURSOR_HIDE
     * PRINTLN "Grown"
     * CURSOR_SHOW
     * --- out
     * Grown
     * }</pre>
     */
    @Builtin("CURSOR_SHOW")
    public static void show(Context context) {
        Screen.of(context).leave(Screen.Mode.CURSOR_HIDDEN);
    }

    /** If they are not, says so in {@code TERM_ERR$}. */
    static boolean areNumbers(Screen screen, String builtin, @Nullable Object... values) {
        for (Object value : values) {
            if (!Values.isNumeric(value)) {
                screen.fail(BasilError.expectedBy(builtin, "a number", value).getMessage());
                return false;
            }
        }
        return true;
    }

    private static int clamp(@Nullable Object number, int last) {
        return Math.max(1, Math.min(last, (int) Conversions.toFloat(number)));
    }
}
