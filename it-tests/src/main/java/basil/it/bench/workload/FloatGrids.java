package basil.it.bench.workload;

public final class FloatGrids {
    private FloatGrids() {}

    public static void main(String[] args) {
        int n = 400;
        double[][] a = new double[n + 1][n + 1];
        double[][] b = new double[n + 1][n + 1];
        double[][] c = new double[n + 1][n + 1];
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= n; j++) {
                a[i][j] = (double) (i + 2 * j) / n;
                b[i][j] = (double) (3 * i - j) / n;
            }
        }

        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= n; j++) {
                double sum = 0;
                for (int k = 0; k <= n; k++) {
                    sum += a[i][k] * b[k][j];
                }
                c[i][j] = sum;
            }
        }

        for (int sweep = 1; sweep <= 1400; sweep++) {
            for (int i = 1; i < n; i++) {
                for (int j = 1; j < n; j++) {
                    a[i][j] = (c[i - 1][j] + c[i + 1][j] + c[i][j - 1] + c[i][j + 1]) / 4;
                }
            }
            for (int i = 1; i < n; i++) {
                for (int j = 1; j < n; j++) {
                    c[i][j] = 0.9 * a[i][j] + 0.0999 * c[i][j];
                }
            }
        }

        double total = 0;
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= n; j++) {
                total += c[i][j];
            }
        }
        System.out.println((long) Math.floor(total * 1000));
    }
}
