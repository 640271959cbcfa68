package basil.runtime.dialect.smallbasic.value;

import basil.runtime.value.BasilError;
import java.util.StringJoiner;

/** The operators on whole arrays. */
public final class MatrixArithmetic {
    private MatrixArithmetic() {}

    /** {@code left + sign * right}, element by element. */
    static Matrix combine(Matrix left, Matrix right, int sign) {
        requireSameShape(left, right);
        Matrix result = left.blank();
        for (int i = 0; i < left.size(); i++) {
            result.set(i, left.real(i) + sign * right.real(i));
        }
        return result;
    }

    static Matrix scale(Matrix matrix, double factor) {
        Matrix result = matrix.blank();
        for (int i = 0; i < matrix.size(); i++) {
            result.set(i, matrix.real(i) * factor);
        }
        return result;
    }

    /** Two vectors multiply element by element, and anything else as matrices. */
    public static Matrix multiply(Matrix left, Matrix right) {
        if (left.rank() == 1 && right.rank() == 1) {
            requireSameShape(left, right);
            Matrix result = left.blank();
            for (int i = 0; i < left.size(); i++) {
                result.set(i, left.real(i) * right.real(i));
            }
            return result;
        }
        // On the right of a matrix, a vector that fits stands for a column.
        boolean isColumn = right.rank() == 1 && left.columns() != 1;
        int inner = left.columns();
        int columns = isColumn ? 1 : right.columns();
        if (left.rank() > 2 || right.rank() > 2 || inner != (isColumn ? right.size() : right.rows())) {
            throw mismatch(left, right);
        }
        Matrix result = Matrix.grid(left.lower(0), left.rows(), columns);
        for (int i = 0; i < result.size(); i++) {
            int rowStart = i / columns * inner;
            int column = i % columns;
            double sum = 0;
            for (int k = 0; k < inner; k++) {
                sum += left.real(rowStart + k) * right.real(k * columns + column);
            }
            result.set(i, sum);
        }
        return result;
    }

    static double dot(Matrix left, Matrix right) {
        requireSameShape(left, right);
        double sum = 0;
        for (int i = 0; i < left.size(); i++) {
            sum += left.real(i) * right.real(i);
        }
        return sum;
    }

    private static void requireSameShape(Matrix left, Matrix right) {
        if (left.size() != right.size() || left.columns() != right.columns()) {
            throw mismatch(left, right);
        }
    }

    private static BasilError mismatch(Matrix left, Matrix right) {
        return new BasilError(
                "The arrays do not fit together: one is " + shapeOf(left) + " and the other " + shapeOf(right));
    }

    public static String shapeOf(Matrix matrix) {
        StringJoiner lengths = new StringJoiner("x", matrix.rank() == 1 ? "1x" : "", "");
        for (int i = 0; i < matrix.rank(); i++) {
            lengths.add(Integer.toString(matrix.length(i)));
        }
        return lengths.toString();
    }
}
