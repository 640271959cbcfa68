package basil.runtime.dialect.smallbasic.graphics;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Nil;
import basil.runtime.host.Context;
import basil.runtime.lib.graphics.Picture;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The little language of {@code DRAW}. */
public final class Turtle {
    private Turtle() {}

    private static final Pattern MOVE = Pattern.compile(
            "(?i)[\\s;]*([BN]*)(?:([UERFDGLH])\\s*(-?\\d*)|M\\s*([+-]?)(\\d+)\\s*,\\s*([+-]?\\d+))[\\s;]*");
    /** Clockwise from straight up. */
    private static final String DIRECTIONS = "UERFDGLH";

    /**
     * Draws from where the latest shape ended. {@code U}, {@code D}, {@code L} and {@code R} with a distance go up,
     * down, left and right, and {@code E}, {@code F}, {@code G} and {@code H} along the diagonals, clockwise from up
     * and right. {@code Mx,y} goes to a point, or by so much if x has a sign. {@code B} before a move lifts the pen,
     * and {@code N} goes back after it.
     *
     * <pre>{@code
     * env "BASIL_PNG=steps.png"
     * draw "BM10,10 R20 D5"
     * print point(0); ","; point(1)
     * --- out
     * 30,15
     * }</pre>
     */
    @Builtin(value = "DRAW", dialects = "smallbasic")
    public static void draw(Context context, String moves) {
        Matcher move = MOVE.matcher(moves);
        for (int at = 0; at < moves.length(); at = move.end()) {
            if (!move.region(at, moves.length()).lookingAt()) {
                throw new BasilError("DRAW cannot read " + Values.quote(moves.substring(at)));
            }
            Picture picture = Shapes.picture(context);
            double fromX = picture.penX();
            double fromY = picture.penY();
            double x;
            double y;
            if (move.group(2) != null) {
                double angle = DIRECTIONS.indexOf(move.group(2).toUpperCase(Locale.ROOT)) * Math.PI / 4;
                double distance = move.group(3).isEmpty() ? 1 : Coercions.real(move.group(3));
                x = fromX + distance * Math.rint(Math.sin(angle));
                y = fromY - distance * Math.rint(Math.cos(angle));
            } else {
                boolean isRelative = !move.group(4).isEmpty();
                x = Coercions.real(move.group(4) + move.group(5)) + (isRelative ? fromX : 0);
                y = Coercions.real(move.group(6)) + (isRelative ? fromY : 0);
            }
            String prefixes = move.group(1).toUpperCase(Locale.ROOT);
            if (!prefixes.contains("B")) {
                Shapes.line(context, fromX, fromY, x, y, Nil.NIL);
            }
            picture.moveTo(prefixes.contains("N") ? fromX : x, prefixes.contains("N") ? fromY : y);
        }
    }
}
