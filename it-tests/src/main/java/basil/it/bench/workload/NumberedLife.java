package basil.it.bench.workload;

public final class NumberedLife {
    private NumberedLife() {}

    private static int neighbours(int[][] a, int x, int y) {
        return a[x - 1][y - 1]
                + a[x - 1][y]
                + a[x - 1][y + 1]
                + a[x][y - 1]
                + a[x][y + 1]
                + a[x + 1][y - 1]
                + a[x + 1][y]
                + a[x + 1][y + 1];
    }

    public static void main(String[] args) {
        int n = 120;
        int[][] a = new int[n + 2][n + 2];
        int[][] b = new int[n + 2][n + 2];
        int seed = 1;
        for (int x = 1; x <= n; x++) {
            for (int y = 1; y <= n; y++) {
                seed = (seed * 75 + 74) % 65537;
                a[x][y] = seed < 26000 ? 1 : 0;
            }
        }
        int alive = 0;
        for (int generation = 1; generation <= 4000; generation++) {
            for (int x = 1; x <= n; x++) {
                for (int y = 1; y <= n; y++) {
                    int count = neighbours(a, x, y);
                    b[x][y] = count == 3 || (count == 2 && a[x][y] == 1) ? 1 : 0;
                }
            }
            alive = 0;
            for (int x = 1; x <= n; x++) {
                for (int y = 1; y <= n; y++) {
                    a[x][y] = b[x][y];
                    alive += b[x][y];
                }
            }
        }
        System.out.println(alive);
    }
}
