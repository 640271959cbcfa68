package basil.it.bench.workload;

public final class Recursion {
    private Recursion() {}

    private static double fib(double n) {
        if (n < 2) {
            return n;
        }
        return fib(n - 1) + fib(n - 2);
    }

    private static double choose(double n, double k) {
        if (k == 0 || k == n) {
            return 1;
        }
        return choose(n - 1, k - 1) + choose(n - 1, k);
    }

    public static void main(String[] args) {
        System.out.println((long) fib(40));
        System.out.println((long) choose(28, 14));
    }
}
