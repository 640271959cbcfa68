package basil.runtime.catalogue;

import java.util.List;

/**
 * Tells Basil's first built-ins from those that came later. Programs had the later names for their own variables before,
 * so the compiler lets those yield in more places. The list never changes: a new built-in is a later one by being absent.
 */
public final class FirstRelease {
    /** Without the core, which no program's name replaces. */
    private static final String NAMES =
            " " + "ABS ALTSCREEN_OFF ALTSCREEN_ON APPEND ARC ARGS$ ARRAY_COLS% ARRAY_ROWS% ASC ATN ATTR ATTR_RESET "
                    + "AUDIO_INPUTS$ AUDIO_MONITOR% AUDIO_OUTPUTS$ AUDIO_PLAY% AUDIO_RECORD% BASE64_DECODE$ "
                    + "BASE64_ENCODE$ CIRCLE COLOR COLOR_RESET CONTAINS COS CSV_PARSE$ CSV_WRITE$ CURSOR_HIDE "
                    + "CURSOR_RESTORE CURSOR_SAVE CURSOR_SHOW DATE$ DAW_ERR$ DAW_RESET DAW_STOP DRAWPOLY EOF EXISTS EXP "
                    + "FCLOSE FIX FORMAT$ FROMJAVA HASKEY HEX$ HTTP_GET$ HTTP_POST$ INSERT INT JOIN$ JSON_DECODE@ "
                    + "JSON_PARSE$ JSON_STRINGIFY$ KEYS LBOUND LINE LOCATE LOG LTRIM$ MAX MIDI_CAPTURE% MIDI_PORTS$ MIN "
                    + "MKDIRS% NOT_PRO PAINT PI POINT PRO PSET RANDOMIZE RECT REMOVE REPLACE$ RGB RND ROUND RTRIM$ SGN "
                    + "SHOWPAGE SIN SLEEP SORT SPACE$ SPLIT$ SQLITE_CLOSE SQLITE_ERROR$ SQLITE_EXEC% "
                    + "SQLITE_LAST_INSERT_ID% SQLITE_OPEN% SQLITE_QUERY2D$ SQR STR$ STRING$ TAN TERM_COLS% TERM_ERR$ "
                    + "TERM_ROWS% TIME$ TIMER UBOUND VAL VIEW WINDOW XMAX YMAX ";

    private FirstRelease() {}

    /** {@code overloads} are those of the built-in that has this name in upper case, or none. */
    public static boolean lacks(String name, List<Signature> overloads) {
        return !overloads.isEmpty()
                && !overloads.get(0).has(Signature.Trait.CORE)
                && name.indexOf('.') < 0
                && !NAMES.contains(" " + name + " ");
    }
}
