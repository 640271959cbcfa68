package basil.runtime.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How names are compared: without letter case, and by nearness when one is misspelt. */
public final class Spelling {
    private Spelling() {}

    /** The form in which names that ignore letter case are equal. */
    public static String fold(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    /** The candidate that {@code name} most likely stands for, or null if none is close. A wrong sigil is closest. */
    public static @Nullable String nearest(String name, Iterable<String> candidates) {
        String stem = stem(name);
        int bestDistance = Math.min(3, stem.length() / 3 + 1);
        String best = null;
        for (String candidate : candidates) {
            String other = stem(candidate);
            if (Math.abs(other.length() - stem.length()) > bestDistance || candidate.equals(name)) {
                continue;
            }
            int distance = distance(stem, other);
            if (distance < bestDistance
                    || (distance == bestDistance && best != null && candidate.compareTo(best) < 0)) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    private static String stem(String name) {
        return fold(withoutSigil(name));
    }

    public static String withoutSigil(String name) {
        int end = name.length();
        while (end > 0 && "$%&@".indexOf(name.charAt(end - 1)) >= 0) {
            end--;
        }
        return name.substring(0, end);
    }

    /** Edit distance, with a swap of two neighbours counted as one edit. */
    private static int distance(String a, String b) {
        int[] beforeLast = new int[b.length() + 1];
        int[] last = new int[b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
                }
            }
            beforeLast = last;
            last = row;
        }
        return last[b.length()];
    }
}
