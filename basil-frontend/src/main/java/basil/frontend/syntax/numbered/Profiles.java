package basil.frontend.syntax.numbered;

import basil.frontend.syntax.numbered.Profile.Trait;
import basil.runtime.catalogue.SupportMethod;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The line-numbered dialects. */
public final class Profiles {
    private static final String COMMON = "ABS SGN FIX SIN COS TAN ATN EXP LEN SPACE$ TIME$ RANDOMIZE ";
    private static final String MICROSOFT = COMMON + "INT RND TIMER SHELL ENVIRON$=ENV$ ";

    private Profiles() {}

    public static Profile classic() {
        return new Profile(
                "classic",
                Set.of(),
                14,
                80,
                SupportMethod.NUMERALS_SINGLE,
                SupportMethod.NUMERALS_PRECISE,
                borrowed(MICROSOFT + "UCASE$ LCASE$ LTRIM$ RTRIM$"),
                Set.of(),
                refusals(),
                Map.of(),
                "");
    }

    public static Profile viper() {
        return new Profile(
                "viper",
                Set.of(),
                14,
                0,
                SupportMethod.NUMERALS_BARE,
                SupportMethod.NUMERALS_BARE,
                borrowed(MICROSOFT + "LEFT$ RIGHT$ CHR$ VAL"),
                Set.of(),
                refusals(),
                Map.of(),
                "\\bTRIM\\$(?= *\\()");
    }

    public static Profile tele() {
        return new Profile(
                "tele",
                EnumSet.allOf(Trait.class),
                15,
                0,
                SupportMethod.NUMERALS_THREE_DECIMALS,
                SupportMethod.NUMERALS_THREE_DECIMALS,
                borrowed(COMMON
                        + "INT=FIX LEFT$ RIGHT$ MID$ UPS$=UCASE$ SPC$=SPACE$ SPC=SPACE$ SPA=SPACE$ TAB=SPACE$ TAB$=SPACE$ "
                        + "WIDTH=TERM_COLS% HEIGHT=TERM_ROWS% TH_B64E$=BASE64_ENCODE$"),
                words(
                        "ACCESS BRK CALL CIRCLE DEFDBL DEFINT DEFSNG DEFSTR DIM DO DRAW PCLEAR0 PCLEAR1 PLAY PMODE0 PUT SCREEN "
                                + "SOUND SOUNDRND"),
                Map.of(),
                Map.of("TH_EXEC", SupportMethod.MACHINE_CAPTURE, "SCRATCH", SupportMethod.RECORD_FILES_SCRATCH_QUIETLY),
                "\\bTH_[A-Z]\\w+\\$?|\\b(UPS|POLKEY|ARGV|TAB|SPC)\\$(?= *\\()|\\bARGC%|, *AS *#");
    }

    private static Map<String, String> refusals() {
        Map<String, String> refused = new HashMap<>();
        refuse(
                refused,
                "it needs a graphics screen",
                "SCREEN PSET PRESET CIRCLE PAINT DRAW PALETTE VIEW WINDOW POINT PMAP PCOPY PMODE PCLS HGR HPLOT HCOLOR PLOT GR "
                        + "HLIN VLIN SET RESET");
        refuse(refused, "it needs a sound generator", "SOUND PLAY NOISE");
        refuse(
                refused,
                "it needs the memory or ports of the original machine",
                "PEEK POKE INP OUT WAIT CALL SYS USR VARPTR VARPTR$ BLOAD BSAVE CSRLIN");
        refuse(
                refused,
                "it needs a device of the original machine",
                "LPRINT LLIST LPOS MOTOR PEN STICK STRIG COM KEY PDL");
        refuse(refused, "only sequential files are", "FIELD LSET RSET GET PUT LOC MKI$ MKS$ MKD$ CVI CVS CVD");
        refuse(refused, "a program is compiled whole before it runs", "CHAIN COMMON MERGE LOAD SAVE LIST CONT");
        refuse(refused, "SHELL can do that", "FILES CHDIR MKDIR RMDIR");
        refuse(
                refused,
                StepParser.STRUCTURED,
                "DO LOOP SUB FUNCTION DECLARE SELECT CASE ELSEIF ENDIF EXIT TYPE CONST REDIM");
        return refused;
    }

    private static void refuse(Map<String, String> refused, String reason, String words) {
        for (String word : words(words)) {
            refused.put(word, reason);
        }
    }

    /** A name stands alone if it is the same in Basil. */
    private static Map<String, String> borrowed(String names) {
        Map<String, String> borrowed = new HashMap<>();
        for (String name : words(names)) {
            int sign = name.indexOf('=');
            borrowed.put(sign < 0 ? name : name.substring(0, sign), name.substring(sign + 1));
        }
        return borrowed;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", 0));
    }
}
