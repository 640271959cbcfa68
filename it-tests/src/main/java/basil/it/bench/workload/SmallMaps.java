package basil.it.bench.workload;

import java.util.HashMap;
import java.util.Map;

public final class SmallMaps {
    private static final class Shop {
        int sales;
        double amount;
    }

    private SmallMaps() {}

    public static void main(String[] args) {
        Map<String, Shop> shops = new HashMap<>();
        long seed = 3;
        for (int i = 1; i <= 2_000_000; i++) {
            seed = seed * 16807 % 2147483647;
            String key = "shop" + (seed % 100) + "-" + (seed % 499);
            Shop shop = shops.computeIfAbsent(key, unused -> new Shop());
            shop.sales++;
            shop.amount += (seed % 1000) / 4.0;
        }

        double total = 0;
        int busiest = 0;
        for (Shop shop : shops.values()) {
            total += shop.amount;
            busiest = Math.max(busiest, shop.sales);
        }
        System.out.println(shops.size());
        System.out.println((long) total);
        System.out.println(busiest);
    }
}
