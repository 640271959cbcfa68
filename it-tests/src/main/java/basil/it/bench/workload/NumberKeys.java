package basil.it.bench.workload;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

public final class NumberKeys {
    private NumberKeys() {}

    private static int chainLength(Map<Long, Integer> memo, long n) {
        Integer known = memo.get(n);
        if (known != null) {
            return known;
        }
        int length = chainLength(memo, n % 2 == 0 ? n / 2 : 3 * n + 1) + 1;
        memo.put(n, length);
        return length;
    }

    public static void main(String[] args) {
        Dice dice = new Dice(53);
        Map<Integer, Integer> sales = new HashMap<>();
        for (int i = 0; i < 6_000_000; i++) {
            sales.merge(100_000 + dice.roll(50_000) * 7, dice.roll(100), Integer::sum);
        }
        int best = 0;
        int most = 0;
        for (Map.Entry<Integer, Integer> sale : sales.entrySet()) {
            if (sale.getValue() > most || (sale.getValue() == most && sale.getKey() < best)) {
                best = sale.getKey();
                most = sale.getValue();
            }
        }
        System.out.println(best + " " + most);

        Map<Long, Integer> lengths = new HashMap<>(Map.of(1L, 1));
        int longest = 0;
        for (int start = 1; start <= 400_000; start++) {
            longest = Math.max(longest, chainLength(lengths, start));
        }
        System.out.println(longest + " " + lengths.size());

        Set<Integer> lit = new HashSet<>();
        int x = 500;
        int y = 500;
        for (int i = 0; i < 4_000_000; i++) {
            x = (x + dice.roll(3) + 999) % 1000;
            y = (y + dice.roll(3) + 999) % 1000;
            int cell = x * 1000 + y;
            if (!lit.remove(cell)) {
                lit.add(cell);
            }
        }
        System.out.println(lit.size());
    }
}
