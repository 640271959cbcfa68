package basil.frontend.bind.smallbasic;

import basil.frontend.bind.Dialect;
import basil.frontend.bind.Goal;
import basil.frontend.bind.Session;
import basil.frontend.ir.Program;
import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.SourceReader;
import basil.frontend.syntax.smallbasic.Parser;
import basil.runtime.catalogue.Catalogue;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SmallBASIC. */
public final class SmallBasicDialect implements Dialect {
    public static final String NAME = "smallbasic";
    /** Each of Basil's built-ins that means the same here, after the names that it has here. */
    private static final String BORROWED =
            "ABS=ABS SGN=SGN FLOOR=INT INT=FIX ROUND=ROUND SQR=SQR SIN=SIN COS=COS TAN=TAN ATN=ATN ATAN=ATN EXP=EXP LOG=LOG PI=PI RND=RND RANDOMIZE=RANDOMIZE ASC=ASC CHR=CHR$ MID=MID$ SPACE=SPACE$ SPC=SPACE$ UCASE=UCASE$ UPPER=UCASE$ LCASE=LCASE$ LOWER=LCASE$ LTRIM=LTRIM$ RTRIM=RTRIM$ TIME=TIME$ COPY=COPY SHOWPAGE=SHOWPAGE";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Catalogue catalogue(Catalogue basil) {
        Map<String, String> names = new HashMap<>();
        for (String pair : BORROWED.split(" ", -1)) {
            names.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return basil.of(NAME, names);
    }

    @Override
    public Program bind(Source source, Goal goal, Catalogue catalogue, SourceReader reader, Diagnostics diagnostics) {
        return new Binder(source, goal, catalogue, reader, diagnostics)
                .bind(Parser.parse(source, reader, diagnostics), Set.of());
    }

    @Override
    public Session newSession(Catalogue catalogue) {
        return new SmallBasicSession(catalogue);
    }

    @Override
    public @Nullable String clueIn(Source source) {
        Matcher clue = Pattern.compile(
                        "(?im)^[ \\t]*+\\d*+[ \\t]*+(?:(#inc:|#unit-path:|#!.*sbasic|OPTION PREDEF\\b)|(ELIF|LOCAL|UNIT)[ \\t]+[a-z_(]|(FI|REPEAT)[ \\t]*$|[a-z_][\\w.]*+[ \\t]*(<<))")
                .matcher(source.text());
        if (!clue.find()) {
            return null;
        }
        int group = 1;
        while (clue.group(group) == null) {
            group++;
        }
        return clue.group(group);
    }
}
