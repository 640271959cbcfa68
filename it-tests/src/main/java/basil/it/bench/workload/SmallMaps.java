package basil.it.bench.workload;

import java.util.HashMap;
import java.util.Map;

public final class SmallMaps {
    private SmallMaps() {}

    public static void main(String[] args) {
        Map<String, Map<String, Double>> shops = new HashMap<>();
        long seed = 3;
        for (int i = 1; i <= 2_000_000; i++) {
            seed = seed * 16807 % 2147483647;
            String key = "shop" + (seed % 100) + "-" + (seed % 499);
            Map<String, Double> shop = shops.computeIfAbsent(key, unused -> new HashMap<>());
            shop.merge("sales", 1.0, Double::sum);
            shop.merge("amount", (seed % 1000) / 4.0, Double::sum);
        }

        double total = 0;
        double busiest = 0;
        for (Map<String, Double> shop : shops.values()) {
            total += shop.getOrDefault("amount", 0.0);
            busiest = Math.max(busiest, shop.getOrDefault("sales", 0.0));
        }
        System.out.println(shops.size());
        System.out.println((long) total);
        System.out.println((long) busiest);
    }
}
