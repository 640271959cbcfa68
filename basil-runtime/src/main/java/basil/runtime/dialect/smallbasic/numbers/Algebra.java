package basil.runtime.dialect.smallbasic.numbers;

import basil.runtime.catalogue.Builtin;
import basil.runtime.dialect.smallbasic.value.Aggregate;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.MatrixArithmetic;
import basil.runtime.value.BasilError;

/** Determinants, inverses and linear equations, by Gauss-Jordan elimination with partial pivoting. */
public final class Algebra {
    private Algebra() {}

    /**
     * The determinant of a square matrix. A pivot no larger than the tolerance counts as 0.
     *
     * <pre>{@code
     * print determ([2, 1; 4, 5])
     * --- out
     * 6
     * }</pre>
     */
    @Builtin(value = "DETERM", dialects = "smallbasic")
    public static double determinant(Object matrix) {
        return determinant(matrix, 0);
    }

    @Builtin(value = "DETERM", dialects = "smallbasic")
    public static double determinant(Object matrix, double tolerance) {
        return eliminate(rowsOf(square("DETERM", matrix), 0), tolerance);
    }

    /**
     * The inverse of a square matrix.
     *
     * <pre>{@code
     * print inverse([2, 0; 0, 4])
     * --- out
     * [0.5,0;0,0.25]
     * }</pre>
     */
    @Builtin(value = "INVERSE", dialects = "smallbasic")
    public static Object inverse(Object matrix) {
        Matrix square = square("INVERSE", matrix);
        double[][] rows = rowsOf(square, square.rows());
        for (int i = 0; i < rows.length; i++) {
            rows[i][rows.length + i] = 1;
        }
        return solved("INVERSE", square, rows, 0);
    }

    /**
     * The column x for which {@code coefficients * x = results}.
     *
     * <pre>{@code
     * print lineqn([1, 1; 1, -1], [10; 4])
     * --- out
     * [7;3]
     * }</pre>
     */
    @Builtin(value = "LINEQN", dialects = "smallbasic")
    public static Object solve(Object coefficients, Object results) {
        return solve(coefficients, results, 0);
    }

    @Builtin(value = "LINEQN", dialects = "smallbasic")
    public static Object solve(Object coefficients, Object results, double tolerance) {
        Matrix square = square("LINEQN", coefficients);
        Matrix column = Matrix.required("LINEQN", results);
        if (column.size() != square.rows()) {
            throw new BasilError("LINEQN has " + square.rows() + " equations but " + column.size() + " results");
        }
        double[][] rows = rowsOf(square, 1);
        for (int i = 0; i < rows.length; i++) {
            rows[i][rows.length] = column.real(i);
        }
        return solved("LINEQN", square, rows, tolerance);
    }

    /**
     * A matrix with its rows as columns.
     *
     * <pre>{@code
     * print transpose([1, 2, 3; 4, 5, 6])
     * --- out
     * [1,4;2,5;3,6]
     * }</pre>
     */
    @Builtin(value = "TRANSPOSE", dialects = "smallbasic")
    public static Object transpose(Object matrix) {
        Matrix source = Matrix.required("TRANSPOSE", matrix);
        if (source.rank() > 2) {
            throw new BasilError("TRANSPOSE takes an array of one or two dimensions");
        }
        Matrix result = source.columns() == 1
                ? new Matrix(source.lower(0), source.size())
                : Matrix.grid(source.lower(0), source.columns(), source.rows());
        for (int i = 0; i < source.size(); i++) {
            result.set(i % source.columns() * source.rows() + i / source.columns(), Aggregate.share(source.get(i)));
        }
        return result;
    }

    static Matrix square(String user, Object value) {
        Matrix matrix = Matrix.required(user, value);
        if (matrix.rank() > 2 || matrix.rows() != matrix.columns()) {
            throw new BasilError(user + " expects a square matrix but this one is " + MatrixArithmetic.shapeOf(matrix));
        }
        return matrix;
    }

    private static double[][] rowsOf(Matrix square, int extraColumns) {
        int order = square.rows();
        double[][] rows = new double[order][order + extraColumns];
        for (int i = 0; i < square.size(); i++) {
            rows[i / order][i % order] = square.real(i);
        }
        return rows;
    }

    private static Matrix solved(String user, Matrix square, double[][] rows, double tolerance) {
        if (eliminate(rows, tolerance) == 0 || rows.length == 0) {
            throw new BasilError(user + " has no answer: the matrix is singular");
        }
        int width = rows[0].length - rows.length;
        Matrix result = Matrix.grid(square.lower(0), rows.length, width);
        for (int i = 0; i < result.size(); i++) {
            result.set(i, rows[i / width][rows.length + i % width] / rows[i / width][i / width]);
        }
        return result;
    }

    /** Leaves only the diagonal of the square part, and gives its determinant. */
    private static double eliminate(double[][] rows, double tolerance) {
        double determinant = 1;
        for (int column = 0; column < rows.length; column++) {
            int best = column;
            for (int row = column + 1; row < rows.length; row++) {
                best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
            }
            double[] pivot = rows[best];
            if (Math.abs(pivot[column]) <= tolerance) {
                return 0;
            }
            rows[best] = rows[column];
            rows[column] = pivot;
            determinant *= best == column ? pivot[column] : -pivot[column];
            for (int row = 0; row < rows.length; row++) {
                double factor = rows[row][column] / pivot[column];
                for (int k = column; row != column && k < pivot.length; k++) {
                    rows[row][k] = cancelled(rows[row][k], factor * pivot[k]);
                }
            }
        }
        return determinant;
    }

    /** A difference that is only rounding error is 0, so that a singular matrix is seen to be one. */
    private static double cancelled(double a, double b) {
        return Math.abs(a - b) <= 8 * Math.ulp(a) ? 0 : a - b;
    }
}
