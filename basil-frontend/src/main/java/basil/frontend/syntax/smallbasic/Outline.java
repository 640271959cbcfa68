package basil.frontend.syntax.smallbasic;

import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.frontend.syntax.smallbasic.Expression.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A program or a unit with the files that it includes, and the facts about it as a whole. The parser fills it in. */
public final class Outline {
    /** What a routine mentions if it may call through a reference. */
    public static final String INDIRECT_CALL = "CALL";
    /** {@code path} has slashes in place of dots, and no suffix. */
    public record Import(String path, Name alias, Span span) {}

    public final Routine top;
    public final List<Import> imports = new ArrayList<>();
    public final List<String> unitFolders = new ArrayList<>();
    public final Map<String, Name> exports = new LinkedHashMap<>();
    public final List<Expression> data = new ArrayList<>();
    /** For each label, how many items of {@code DATA} stand before it. */
    public final Map<String, Integer> dataBefore = new HashMap<>();
    /** The numbers that jumps and {@code RESTORE} name. */
    public final List<Span> lineReferences = new ArrayList<>();
    /** The rest of each {@code OPTION PREDEF}, by its first word. */
    public final Map<String, String> options = new HashMap<>();
    /** Every word that stands in it, keywords included. */
    public final Set<String> words = new HashSet<>();

    public final Set<String> assigned = new HashSet<>();
    /** The names that are declared as arrays or have elements assigned. */
    public final Set<String> arrays = new HashSet<>();
    /** The names that stand as an argument, through which they may be assigned. */
    public final Set<String> passed = new HashSet<>();
    /** The members and keys that it assigns or spells out. */
    public final Set<String> members = new HashSet<>();

    /** The names that stand after {@code @}. */
    public final Set<String> referenced = new HashSet<>();
    /** The keywords and names that start a statement. */
    public final Set<String> commands = new HashSet<>();

    Outline(Source source) {
        top = new Routine(Routine.Kind.TOP_LEVEL, new Name("", new Span(source, 0, 0)));
    }

    /** Takes over what an earlier entry at the prompt declared, apart from what this one declares again. */
    public void inherit(Outline earlier) {
        earlier.top.nested.forEach(top.nested::putIfAbsent);
        earlier.top.constants.forEach(top.constants::putIfAbsent);
        imports.addAll(0, earlier.imports);
        unitFolders.addAll(earlier.unitFolders);
        words.addAll(earlier.words);
        assigned.addAll(earlier.assigned);
        arrays.addAll(earlier.arrays);
        members.addAll(earlier.members);
        passed.addAll(earlier.passed);
        referenced.addAll(earlier.referenced);
    }
}
