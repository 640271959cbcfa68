package basil.it.bench.workload;

public final class SmallGrids {
    private static final int ROUNDS = 200;
    private static final int N = 100;

    private SmallGrids() {}

    private static void layRoads(int[][] miles, int year) {
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                miles[i][j] = 10 + (i * 31 + j * 17 + i * j + year) % 490;
            }
            miles[i][i] = 0;
        }
    }

    private static void shorten(int[][] miles) {
        for (int k = 0; k < N; k++) {
            for (int i = 0; i < N; i++) {
                for (int j = 0; j < N; j++) {
                    if (miles[i][k] + miles[k][j] < miles[i][j]) {
                        miles[i][j] = miles[i][k] + miles[k][j];
                    }
                }
            }
        }
    }

    private static void spread(double[][] smoke, double[][] later) {
        for (int i = 1; i < N - 1; i++) {
            for (int j = 1; j < N - 1; j++) {
                later[i][j] = (smoke[i - 1][j] + smoke[i + 1][j] + smoke[i][j - 1] + smoke[i][j + 1]) / 4;
            }
        }
        for (int i = 1; i < N - 1; i++) {
            for (int j = 1; j < N - 1; j++) {
                smoke[i][j] = 0.5 * smoke[i][j] + 0.499 * later[i][j];
            }
        }
    }

    public static void main(String[] args) {
        int[][] miles = new int[N][N];
        double[][] smoke = new double[N][N];
        double[][] later = new double[N][N];
        long trips = 0;
        for (int year = 1; year <= ROUNDS; year++) {
            layRoads(miles, year);
            shorten(miles);
            for (int[] row : miles) {
                for (int trip : row) {
                    trips += trip;
                }
            }
            smoke[1 + year % 97][1 + year * 7 % 97] += 1000.5;
            for (int week = 1; week <= 52; week++) {
                spread(smoke, later);
            }
        }

        double total = 0;
        for (double[] row : smoke) {
            for (double cell : row) {
                total += cell;
            }
        }
        System.out.println(trips);
        System.out.println((long) total);
    }
}
