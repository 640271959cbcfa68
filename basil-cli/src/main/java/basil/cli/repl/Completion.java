package basil.cli.repl;

import basil.frontend.source.Source;
import basil.runtime.host.Context;
import basil.runtime.interop.JavaClass;
import basil.runtime.interop.Members;
import basil.runtime.value.BasilObject;
import basil.runtime.value.DictValue;
import basil.runtime.value.Foreign;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jspecify.annotations.Nullable;

/** What Tab offers. Members come from the values that the variables hold now, and no code runs to find them. */
final class Completion implements Completer {
    private final Context context;
    private final Evaluator evaluator;

    Completion(Context context, Evaluator evaluator) {
        this.context = context;
        this.evaluator = evaluator;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        Word word = Word.before(line.line(), line.cursor());
        Set<String> offered = new HashSet<>();
        for (String choice : word.isFile() ? files(word.word()) : names(word.word())) {
            if (choice.regionMatches(true, 0, word.word(), 0, word.wordCursor()) && offered.add(choice)) {
                candidates.add(new Candidate(choice, choice, null, null, null, null, false));
            }
        }
    }

    private List<String> names(String word) {
        if (word.startsWith(":")) {
            return Commands.NAMES;
        }
        Map<String, @Nullable Object> variables = evaluator.variables();
        List<String> names = new ArrayList<>(variables.keySet());
        names.addAll(evaluator.session().definitions().keySet());
        names.addAll(evaluator.session().words());
        String[] path = word.split("\\.", -1);
        if (path.length > 1) {
            Object owner = variables.keySet().stream()
                    .filter(path[0]::equalsIgnoreCase)
                    .min(Comparator.comparing(name -> !name.equals(path[0])))
                    .map(variables::get)
                    .orElse(null);
            Class<?> imported = evaluator.session().imports().get(path[0]);
            if (imported != null && !variables.containsKey(path[0])) {
                owner = new JavaClass(imported);
            }
            for (int i = 1; i < path.length - 1; i++) {
                owner = property(owner, path[i]);
            }
            String prefix = word.substring(0, word.lastIndexOf('.') + 1);
            membersOf(owner).forEach(member -> names.add(prefix + member));
        }
        return names;
    }

    private static @Nullable Object property(@Nullable Object owner, String name) {
        if (owner instanceof BasilObject object) {
            int index = object.members().propertyIndex(name);
            return index < 0 ? null : object.getProperty(index);
        }
        return owner instanceof DictValue dict && dict.has(name) ? dict.get(name) : null;
    }

    private static List<String> membersOf(@Nullable Object owner) {
        List<String> members = new ArrayList<>();
        if (owner instanceof BasilObject object) {
            members.addAll(object.members().properties());
            object.members().methods().forEach(method -> members.add(method.name()));
        } else if (owner instanceof DictValue dict) {
            dict.keys().stream()
                    .map(String::valueOf)
                    .filter(key -> key.matches("[\\p{L}_][\\p{L}\\d_$%&@]*"))
                    .forEach(members::add);
        } else if (owner != null && Foreign.isJava(owner)) {
            try {
                members.addAll(Members.ofValue(owner).names());
            } catch (LinkageError | TypeNotPresentException incompleteClassPath) {
                return List.of();
            }
        }
        return members;
    }

    private List<String> files(String typed) {
        String folder = Source.folderOf(typed);
        File[] files = new File(folder).isAbsolute()
                ? new File(folder).listFiles()
                : new File(context.workingFolder(), folder).listFiles();
        return Stream.of(files == null ? new File[0] : files)
                .map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""))
                .toList();
    }
}
