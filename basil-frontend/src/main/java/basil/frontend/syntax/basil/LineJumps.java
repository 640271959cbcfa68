package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.runtime.value.Spelling;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lets the numbered lines at the prompt jump to each other. Basil has no line numbers, so they become labels. */
public final class LineJumps {
    private LineJumps() {}

    /** The lines as one text, in which {@code GOTO 20} is {@code GOTO Line20} and line 20 has that label. */
    public static String withLabels(SortedMap<Integer, String> lines) {
        Source source =
                new Source("", lines.values().stream().map(line -> line + "\n").collect(Collectors.joining()));
        List<Integer> numbers = List.copyOf(lines.keySet());
        List<Token> tokens = Lexer.tokenize(source, new Diagnostics());
        Set<String> taken = new HashSet<>();
        tokens.stream()
                .filter(Token::isWord)
                .forEach(word -> taken.add(word.name().folded()));
        SortedMap<Integer, String> insertions = new TreeMap<>(Comparator.reverseOrder());
        for (int i = 1; i < tokens.size(); i++) {
            Token jump = tokens.get(i - 1);
            Token target = tokens.get(i);
            boolean isBare = jump.is(TokenKind.THEN) || jump.is(TokenKind.ELSE);
            if ((isBare || jump.is(TokenKind.GOTO) || jump.is(TokenKind.GOSUB))
                    && target.span().text().matches("[1-9]\\d{0,8}|0")) {
                String digits = target.span().text();
                String stem = "Line";
                while (taken.contains(Spelling.fold(stem + digits))) {
                    stem += "_";
                }
                insertions.put(target.span().start(), isBare ? "GOTO " + stem : stem);
                int index = Collections.binarySearch(numbers, Integer.parseInt(digits));
                if (index >= 0) {
                    insertions.put(source.lineStart(index + 1), stem + digits + ": ");
                }
            }
        }
        StringBuilder text = new StringBuilder(source.text());
        insertions.forEach(text::insert);
        return text.toString();
    }
}
