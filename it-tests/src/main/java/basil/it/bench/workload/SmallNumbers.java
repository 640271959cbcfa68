package basil.it.bench.workload;

public final class SmallNumbers {
    private SmallNumbers() {}

    private static boolean stays(double cx, double cy) {
        double x = 0;
        double y = 0;
        int n = 0;
        while (n < 200 && x * x + y * y <= 4) {
            double t = x * x - y * y + cx;
            y = 2 * x * y + cy;
            x = t;
            n++;
        }
        return n == 200;
    }

    public static void main(String[] args) {
        int inside = 0;
        for (int row = 0; row < 1200; row++) {
            for (int column = 0; column < 1200; column++) {
                inside += stays(column / 400.0 - 2, row / 400.0 - 1.5) ? 1 : 0;
            }
        }

        int primes = 0;
        int checksum = 0;
        for (int candidate = 2; candidate <= 2_000_000; candidate++) {
            int divisor = 2;
            while (divisor * divisor <= candidate && candidate % divisor != 0) {
                divisor++;
            }
            if (divisor * divisor > candidate) {
                primes++;
                checksum = (checksum * 31 + candidate) % 1_000_003;
            }
        }
        System.out.println(inside);
        System.out.println(primes);
        System.out.println(checksum);
    }
}
