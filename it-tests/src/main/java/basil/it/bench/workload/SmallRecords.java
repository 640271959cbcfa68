package basil.it.bench.workload;

public final class SmallRecords {
    private static final int ROUNDS = 120_000;

    private static final class Product {
        final double price;
        final int demand;
        int stock = 50;
        int due;
        int sold;
        int missed;

        Product(int id) {
            price = 2 + (id % 40) / 4.0;
            demand = 1 + id % 9;
        }

        double worth() {
            return stock * price;
        }
    }

    private SmallRecords() {}

    public static void main(String[] args) {
        Product[] products = new Product[500];
        for (int i = 0; i < products.length; i++) {
            products[i] = new Product(i + 1);
        }

        double takings = 0;
        int orders = 0;
        for (int day = 1; day <= ROUNDS; day++) {
            for (int i = 0; i < products.length; i++) {
                Product p = products[i];
                if (p.due == day) {
                    p.stock += 60;
                    p.due = 0;
                }
                int wanted = p.demand + (day + i) % 3;
                if (wanted > p.stock) {
                    p.missed += wanted - p.stock;
                    wanted = p.stock;
                }
                p.stock -= wanted;
                p.sold += wanted;
                takings += wanted * p.price;
                if (p.stock < 20 && p.due == 0) {
                    p.due = day + 2 + i % 4;
                    orders++;
                }
            }
        }

        double held = 0;
        long sold = 0;
        long missed = 0;
        for (Product p : products) {
            held += p.worth();
            sold += p.sold;
            missed += p.missed;
        }
        System.out.println((long) (takings / 1000));
        System.out.println(orders);
        System.out.println((long) held);
        System.out.println(sold);
        System.out.println(missed);
    }
}
