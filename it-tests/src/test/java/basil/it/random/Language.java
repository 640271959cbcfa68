package basil.it.random;

import java.util.List;
import java.util.Locale;

/** A dialect, and the grammar files from which its programs are made. */
enum Language {
    BASIL("numbers text containers variables statements control files "
            + "themes reuse unions functions dictionaries records variants ropes queues closures blocks collections"),
    CLASSIC("listing microsoft"),
    VIPER("listing microsoft"),
    TELE("listing tele"),
    SMALLBASIC("smallbasic");

    private final String grammarFiles;

    Language(String grammarFiles) {
        this.grammarFiles = grammarFiles;
    }

    Grammar grammar() {
        return new Grammar(this, List.of(grammarFiles.split(" ", -1)));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
