package basil.frontend.syntax.basil;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import basil.runtime.value.Spelling;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lets the numbered lines at the prompt jump to each other. Basil has no line numbers, so they become labels. */
public final class LineJumps {
    private static final Set<TokenKind> JUMPS = Set.of(TokenKind.GOTO, TokenKind.GOSUB, TokenKind.THEN, TokenKind.ELSE);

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
            if (isReference(tokens, i)) {
                Span target = tokens.get(i).span();
                String stem = "Line";
                while (taken.contains(Spelling.fold(stem + target.text()))) {
                    stem += "_";
                }
                boolean isBare = tokens.get(i - 1).is(TokenKind.THEN)
                        || tokens.get(i - 1).is(TokenKind.ELSE);
                insertions.put(target.start(), isBare ? "GOTO " + stem : stem);
                int index = Collections.binarySearch(numbers, Integer.parseInt(target.text()));
                if (index >= 0) {
                    insertions.put(source.lineStart(index + 1), stem + target.text() + ": ");
                }
            }
        }
        StringBuilder text = new StringBuilder(source.text());
        insertions.forEach(text::insert);
        return text.toString();
    }

    /** The numbers that are jumped to. */
    public static List<Span> references(Source source) {
        List<Token> tokens = Lexer.tokenize(source, new Diagnostics());
        return IntStream.range(1, tokens.size())
                .filter(i -> isReference(tokens, i))
                .mapToObj(i -> tokens.get(i).span())
                .toList();
    }

    private static boolean isReference(List<Token> tokens, int position) {
        return JUMPS.contains(tokens.get(position - 1).kind())
                && tokens.get(position).span().text().matches("[1-9]\\d{0,8}|0");
    }
}
