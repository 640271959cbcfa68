package basil.it.bench.workload;

public final class Recursion {
    private Recursion() {}

    private static int fib(int n) {
        if (n < 2) {
            return n;
        }
        return fib(n - 1) + fib(n - 2);
    }

    private static int choose(int n, int k) {
        if (k == 0 || k == n) {
            return 1;
        }
        return choose(n - 1, k - 1) + choose(n - 1, k);
    }

    public static void main(String[] args) {
        System.out.println(fib(40));
        System.out.println(choose(28, 14));
    }
}
