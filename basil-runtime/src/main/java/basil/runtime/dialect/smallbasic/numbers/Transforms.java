package basil.runtime.dialect.smallbasic.numbers;

import basil.runtime.catalogue.Support;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.MatrixArithmetic;
import basil.runtime.dialect.smallbasic.value.Settings;
import basil.runtime.host.Context;
import basil.runtime.value.BasilError;
import java.util.List;

/** The statements that build and apply the 3 by 3 matrix of a transformation of the plane. */
public final class Transforms {
    private Transforms() {}

    @Support
    public static Object identity(Context context) {
        return affine(Settings.of(context).base(), 1, 0, 0, 0, 1, 0);
    }

    @Support
    public static Object translate(Object matrix, double x, double y) {
        return then("M3TRANS", matrix, 1, 0, x, 0, 1, y);
    }

    @Support
    public static Object scale(Object matrix, double x, double y, double across, double down) {
        return then("M3SCALE", matrix, across, 0, (1 - across) * x, 0, down, (1 - down) * y);
    }

    @Support
    public static Object rotate(Object matrix, double angle) {
        return rotate(matrix, angle, 0, 0);
    }

    @Support
    public static Object rotate(Object matrix, double angle, double x, double y) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return then("M3ROTATE", matrix, cos, -sin, (1 - cos) * x + sin * y, sin, cos, (1 - cos) * y - sin * x);
    }

    @Support
    public static Object apply(Context context, Object matrix, Object polygon) {
        Matrix m = threeByThree("M3APPLY", matrix);
        double[] corners = Geometry.corners("M3APPLY", polygon);
        Matrix result = Matrix.toChange(context, polygon);
        for (int i = 0; i < corners.length; i += 2) {
            double x = m.real(0) * corners[i] + m.real(1) * corners[i + 1] + m.real(2);
            double y = m.real(3) * corners[i] + m.real(4) * corners[i + 1] + m.real(5);
            if (result.size() == corners.length) {
                result.set(i, x);
                result.set(i + 1, y);
            } else if (2 * result.size() == corners.length) {
                result.set(i / 2, Matrix.of(context, List.of(x, y)));
            } else {
                throw new BasilError("M3APPLY needs an x and a y for each corner");
            }
        }
        return result;
    }

    private static Matrix then(String user, Object matrix, double... twoRows) {
        return MatrixArithmetic.multiply(threeByThree(user, matrix), affine(0, twoRows));
    }

    private static Matrix affine(int base, double... twoRows) {
        Matrix matrix = Matrix.grid(base, 3, 3);
        for (int i = 0; i < twoRows.length; i++) {
            matrix.set(i, twoRows[i]);
        }
        matrix.set(8, 1.0);
        return matrix;
    }

    private static Matrix threeByThree(String user, Object value) {
        Matrix matrix = Algebra.square(user, value);
        if (matrix.rows() != 3) {
            throw new BasilError(user + " expects a 3x3 matrix but this one is " + MatrixArithmetic.shapeOf(matrix));
        }
        return matrix;
    }
}
