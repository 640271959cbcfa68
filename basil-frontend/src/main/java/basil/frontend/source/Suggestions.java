package basil.frontend.source;

import basil.runtime.value.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guesses what an unknown name stands for: a known one misspelt, or what another language calls it. */
public final class Suggestions {
    /** Each row has a name of ours and then those that it has elsewhere, without sigils or underscores. */
    private static final List<String> ELSEWHERE = List.of(
            "ABS FABS",
            "APPEND PUSH ADD PUSHBACK",
            "ASC ORD CHARCODEAT",
            "ATN ATAN ARCTAN",
            "CHR$ CHAR FROMCHARCODE",
            "CONTAINS INCLUDES HAS",
            "FIX TRUNC TRUNCATE",
            "FORMAT$ SPRINTF FORMATNUMBER TOFIXED",
            "HASKEY CONTAINSKEY KEYEXISTS",
            "INPUT$ READLINE READLN RAWINPUT GETS PROMPT",
            "FIND INDEXOF INDEX STRPOS",
            "FINDLAST LASTINDEXOF RFIND INSTRREV",
            "INT FLOOR",
            "JOIN$ STRJOIN",
            "LOOKUP GET GETORDEFAULT",
            "CLONE DUP",
            "LCASE$ LOWER LOWERCASE TOLOWER TOLOWERCASE STRTOLOWER DOWNCASE",
            "LEN LENGTH SIZE COUNT STRLEN SIZEOF",
            "LOG LN",
            "LTRIM$ LSTRIP TRIMSTART",
            "MID$ SUBSTR SUBSTRING CHARAT",
            "NULL NIL NONE NOTHING UNDEFINED",
            "PRINTLN ECHO PUTS PRINTF WRITELN WRITELINE",
            "REMOVE POP SHIFT DEL",
            "RND RANDOM RAND",
            "ROUND CINT CLNG",
            "RTRIM$ RSTRIP TRIMEND",
            "SGN SIGN SIGNUM",
            "SLEEP WAIT DELAY PAUSE",
            "REVERSED REVERSE",
            "SORTED SORTBY ORDERBY",
            "SQR SQRT",
            "STR$ TOSTRING CSTR",
            "TRIM$ STRIP",
            "TYPE$ TYPEOF TYPENAME",
            "UCASE$ UPPER UPPERCASE TOUPPER TOUPPERCASE STRTOUPPER UPCASE",
            "VAL PARSEINT PARSEFLOAT FLOAT NUMBER CDBL CSNG ATOI");

    private Suggestions() {}

    /** One of the known names, or null. Another language's word wins over a near spelling, but not over a wrong sigil. */
    public static @Nullable String forName(String name, List<String> known) {
        String near = Spelling.nearest(name, known);
        if (near != null && stem(near).equals(stem(name))) {
            return near;
        }
        String ours = translated(name);
        return ours == null
                ? near
                : known.stream()
                        .filter(each -> each.equals(ours) || each.equals(Spelling.withoutSigil(ours)))
                        .findFirst()
                        .orElse(near);
    }

    /** Our name for what another language calls {@code name}; null if there is none. */
    public static @Nullable String translated(String name) {
        String word = " " + stem(name).replace("_", "") + " ";
        for (String row : ELSEWHERE) {
            if ((row + " ").contains(word)) {
                return row.substring(0, row.indexOf(' '));
            }
        }
        return null;
    }

    private static String stem(String name) {
        return Spelling.fold(Spelling.withoutSigil(name));
    }
}
