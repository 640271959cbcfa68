package basil.it.bench.workload;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public final class JsonReport {
    private static final int ROUNDS = 200;
    private static final List<String> CITIES = List.of("Leeds", "Porto", "Graz", "Turku", "Ghent", "Split");
    private static final List<String> HERBS =
            List.of("mint", "sage", "dill", "thyme", "lovage", "chervil", "sorrel", "borage");
    private static final List<String> STATUSES = List.of("shipped", "shipped", "open", "cancelled");

    record Feed(List<Order> orders) {}

    record Customer(String name, String city, boolean member) {}

    record Item(String product, int quantity, double price) {}

    record Order(
            int id,
            String status,
            Customer customer,
            @Nullable String note,
            List<Item> items) {
        double value() {
            double value = 0;
            for (Item item : items) {
                value += item.quantity() * item.price();
            }
            return customer.member() ? value * 0.875 : value;
        }
    }

    private static final class Figures {
        int orders;
        double takings;
        double largest;
    }

    private final Map<String, Figures> byCity = new HashMap<>();
    private final Map<String, Integer> byProduct = new HashMap<>();
    private final Map<String, Double> byCustomer = new HashMap<>();
    private int gifts;

    private JsonReport() {}

    private static void appendOrder(StringBuilder json, int id, Dice dice) {
        int number = dice.roll(300);
        json.append("{\"id\": ").append(id);
        json.append(", \"status\": \"").append(STATUSES.get(dice.roll(4)));
        json.append("\", \"customer\": {\"name\": \"Customer ").append(number);
        json.append("\", \"city\": \"").append(CITIES.get(number % 6));
        json.append("\", \"member\": ").append(number % 3 == 0);
        json.append("}, \"note\": ").append(dice.roll(5) == 0 ? "\"A \\\"gift\\\", please wrap\"" : "null");
        json.append(", \"items\": [");
        for (int left = dice.roll(4) + 1; left > 0; left--) {
            json.append("{\"product\": \"").append(HERBS.get(dice.roll(8)));
            json.append("\", \"quantity\": ").append(dice.roll(9) + 1);
            json.append(", \"price\": ").append(dice.roll(30));
            json.append(left > 1 ? ".25}, " : ".25}]}");
        }
    }

    private static String feedJson(Dice dice) {
        StringBuilder json = new StringBuilder("{\"orders\": [");
        for (int id = 1; id <= 200; id++) {
            appendOrder(json, id, dice);
            json.append(id < 200 ? ",\n" : "]}");
        }
        return json.toString();
    }

    private void tally(Order order) {
        double value = order.value();
        Figures figures = byCity.computeIfAbsent(order.customer().city(), unused -> new Figures());
        figures.orders++;
        figures.takings += value;
        figures.largest = Math.max(figures.largest, value);
        byCustomer.merge(order.customer().name(), value, Double::sum);
        for (Item item : order.items()) {
            byProduct.merge(item.product(), item.quantity(), Integer::sum);
        }
        String note = order.note();
        if (note != null && note.contains("\"gift\"")) {
            gifts++;
        }
    }

    private static String leader(Map<String, ? extends Number> totals) {
        String best = "";
        double most = 0;
        for (Map.Entry<String, Number> total : new TreeMap<String, Number>(totals).entrySet()) {
            if (total.getValue().doubleValue() > most) {
                best = total.getKey();
                most = total.getValue().doubleValue();
            }
        }
        return best + " " + (long) most;
    }

    public static void main(String[] args) {
        Dice dice = new Dice(67);
        List<String> feeds = new ArrayList<>();
        for (int day = 1; day <= 7; day++) {
            feeds.add(feedJson(dice));
        }

        Gson gson = new Gson();
        JsonReport report = new JsonReport();
        for (int day = 1; day <= ROUNDS; day++) {
            Feed feed = gson.fromJson(feeds.get(day % 7), Feed.class);
            for (Order order : feed.orders()) {
                if (!order.status().equals("cancelled")) {
                    report.tally(order);
                }
            }
        }

        new TreeMap<>(report.byCity)
                .forEach((city, row) -> System.out.println(
                        city + " " + row.orders + " " + (long) row.takings + " " + (long) row.largest));
        System.out.println(leader(report.byProduct));
        System.out.println(leader(report.byCustomer));
        System.out.println(report.gifts);
    }
}
