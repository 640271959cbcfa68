package basil.it.bench.workload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public final class Rows {
    private static final int ROUNDS = 5500;
    private static final List<String> REGIONS = List.of("north", "south", "east", "west", "islands");
    private static final List<String> HERBS = List.of("mint", "sage", "dill", "thyme", "lovage", "chervil", "sorrel");

    private static final class Order {
        final String customer;
        final String region;
        final String herb;
        final double price;
        int quantity;
        boolean paid;

        Order(int number, Dice dice) {
            customer = "customer " + number;
            region = REGIONS.get(dice.roll(5));
            herb = HERBS.get(dice.roll(7));
            quantity = dice.roll(20) + 1;
            price = dice.roll(400) / 4.0 + 1;
            paid = dice.roll(3) == 0;
        }

        double amount() {
            return quantity * price;
        }
    }

    private Rows() {}

    private static List<Order> unpaid(List<Order> rows, String region) {
        List<Order> result = new ArrayList<>();
        for (Order row : rows) {
            if (row.region.equals(region) && !row.paid) {
                result.add(row);
            }
        }
        return result;
    }

    private static Map<String, Double> totalsByHerb(List<Order> rows) {
        Map<String, Double> totals = new HashMap<>();
        for (Order row : rows) {
            totals.merge(row.herb, row.amount(), Double::sum);
        }
        return totals;
    }

    private static Order largest(List<Order> rows) {
        Order best = rows.get(0);
        for (Order row : rows) {
            if (row.amount() > best.amount()) {
                best = row;
            }
        }
        return best;
    }

    public static void main(String[] args) {
        Dice dice = new Dice(23);
        List<Order> orders = new ArrayList<>();
        for (int i = 1; i <= 2000; i++) {
            orders.add(new Order(i, dice));
        }

        double owed = 0;
        int letters = 0;
        for (int day = 1; day <= ROUNDS; day++) {
            List<Order> late = unpaid(orders, REGIONS.get(day % 5));
            for (double total : totalsByHerb(late).values()) {
                owed += total;
            }
            letters += largest(orders).customer.length();
            for (int i = 0; i < 20; i++) {
                Order order = orders.get(dice.roll(2000));
                order.paid = !order.paid;
                order.quantity = dice.roll(20) + 1;
            }
        }
        System.out.println((long) owed);
        System.out.println(letters);
        System.out.println(largest(orders).customer);
    }
}
