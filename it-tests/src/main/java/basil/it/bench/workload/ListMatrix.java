package basil.it.bench.workload;

public final class ListMatrix {
    private static final int ROUNDS = 300;

    private ListMatrix() {}

    private static double[][] chances(int size, Dice dice) {
        double[][] matrix = new double[size][size];
        for (double[] row : matrix) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                row[j] = dice.roll(100) + 1;
                sum += row[j];
            }
            for (int j = 0; j < size; j++) {
                row[j] /= sum;
            }
        }
        return matrix;
    }

    private static double[][] multiply(double[][] a, double[][] b) {
        double[][] product = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b[0].length; j++) {
                double sum = 0;
                for (int k = 0; k < b.length; k++) {
                    sum += a[i][k] * b[k][j];
                }
                product[i][j] = sum;
            }
        }
        return product;
    }

    private static double trace(double[][] matrix) {
        double sum = 0;
        for (int i = 0; i < matrix.length; i++) {
            sum += matrix[i][i];
        }
        return sum;
    }

    public static void main(String[] args) {
        Dice dice = new Dice(37);
        double returns = 0;
        double corners = 0;
        for (int walk = 1; walk <= ROUNDS; walk++) {
            double[][] oneStep = chances(60, dice);
            double[][] power = oneStep;
            for (int steps = 2; steps <= 6; steps++) {
                power = multiply(power, oneStep);
                returns += trace(power);
            }
            corners += power[0][59];
        }
        System.out.println((long) (returns * 1000));
        System.out.println((long) (corners * 1_000_000));
    }
}
