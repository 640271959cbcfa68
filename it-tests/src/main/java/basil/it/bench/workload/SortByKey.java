package basil.it.bench.workload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public final class SortByKey {
    private static final int COUNT = 50000;
    private static final List<String> CITIES = List.of("Oslo", "Lima", "Pune", "Kobe", "Graz", "Cork", "Fez");

    private record Row(int id, String name, String city, double price) {}

    private SortByKey() {}

    private static long checksum(List<Row> rows, Comparator<Row> order) {
        List<Row> sorted = new ArrayList<>(rows);
        sorted.sort(order);
        long sum = 0;
        for (Row row : sorted) {
            sum = (sum * 31 + row.id()) % 1000003;
        }
        return sum;
    }

    public static void main(String[] args) {
        List<Row> rows = new ArrayList<>();
        long seed = 1;
        for (int id = 1; id <= COUNT; id++) {
            seed = seed * 16807 % 2147483647;
            rows.add(new Row(id, "plant" + seed % 100003, CITIES.get((int) (seed % 7)), (double) (seed % 9973) / 4));
        }
        long total = 0;
        for (int pass = 1; pass <= 8; pass++) {
            int target = pass * 300;
            total += checksum(rows, Comparator.comparingDouble(row -> Math.abs(row.price() - target)));
            total += checksum(rows, Comparator.comparing(Row::name).reversed());
            total += checksum(rows, Comparator.comparing(Row::city).thenComparingDouble(row -> -row.price()));
        }
        System.out.println(total);
    }
}
