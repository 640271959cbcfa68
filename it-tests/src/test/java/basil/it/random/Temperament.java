package basil.it.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The leanings of one program. One stray value takes a variable out of the optimiser's hands, so a program with some of
 * everything would test little: each leaves out some productions and favours others.
 *
 * <p>Tags scale a weight. {@code risky} is for what may raise, {@code edgy} for numbers at the edge of a range, {@code
 * mixed} for values of a second type, and {@code rare} for what would spoil most programs. A {@code steady}
 * production is never left out or favoured. A {@code themed} one is only for a program that has a {@link Theme}.
 */
final class Temperament {
    private final Random random;
    private final Map<String, Double> tagFactors = new HashMap<>();
    private final Map<Production, Double> productionFactors = new HashMap<>();
    private List<Theme> themes = List.of();

    Temperament(long seed) {
        // The first numbers that Random gives for neighbouring seeds are alike.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        double risky = oneOf(List.of(0.0, 0.0, 0.3, 0.6, 1.0, 2.0));
        tagFactors.put("risky", risky);
        tagFactors.put("edgy", risky == 0 ? 0.0 : oneOf(List.of(0.0, 0.1, 0.4, 1.5)));
        tagFactors.put("mixed", risky == 0 ? oneOf(List.of(0.0, 0.0, 0.3)) : oneOf(List.of(0.0, 0.0, 0.3, 1.0)));
        tagFactors.put("rare", oneOf(List.of(0.0, 0.0, 0.0, 0.3)));
    }

    /** Some programs get none, and are left to the general statements. */
    void chooseThemes() {
        List<Theme> all = new ArrayList<>(List.of(Theme.values()));
        Collections.shuffle(all, random);
        themes = List.copyOf(all.subList(0, oneOf(List.of(0, 1, 2, 2, 3, 3))));
        tagFactors.put("themed", themes.isEmpty() ? 0.0 : 1.0);
    }

    List<Theme> themes() {
        return themes;
    }

    boolean scales(String tag) {
        return tagFactors.containsKey(tag);
    }

    Production choose(List<Production> offered) {
        double[] weights = offered.stream().mapToDouble(this::weight).toArray();
        double total = 0;
        Production chosen = null;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            if (random.nextDouble() * total < weights[i]) {
                chosen = offered.get(i);
            }
        }
        return chosen;
    }

    /** Both ends are included. */
    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private double weight(Production production) {
        double weight = production.weight();
        if (!production.tags().contains("steady")) {
            weight *= productionFactors.computeIfAbsent(production, unused -> oneOf(List.of(0.05, 1.0, 1.0, 1.0, 2.0)));
        }
        for (String tag : production.tags()) {
            weight *= tagFactors.getOrDefault(tag, 1.0);
        }
        return weight;
    }
}
