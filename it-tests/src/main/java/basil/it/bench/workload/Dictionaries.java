package basil.it.bench.workload;

import java.util.HashMap;
import java.util.Map;

public final class Dictionaries {
    private Dictionaries() {}

    public static void main(String[] args) {
        Map<String, Double> sales = new HashMap<>();
        long seed = 3;
        for (int i = 1; i <= 2_000_000; i++) {
            seed = seed * 16807 % 2147483647;
            String key = "shop" + (seed % 100) + "-" + (seed % 499);
            double amount = (seed % 1000) / 4.0;
            sales.merge(key, amount, Double::sum);
        }

        double total = 0;
        double best = 0;
        for (double amount : sales.values()) {
            total += amount;
            if (amount > best) {
                best = amount;
            }
        }
        System.out.println(sales.size());
        System.out.println((long) Math.floor(total));
        System.out.println((long) Math.floor(best));
    }
}
