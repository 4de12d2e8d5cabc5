package io.github.circdiag.factor.descent;

/** Complex matrices in doubles, row after row and with real and imaginary parts in turn. */
public final class ComplexArrays {
    private ComplexArrays() {}

    /** Returns the conjugate transpose of a matrix with so many rows. */
    public static double[] adjoint(double[] matrix, int rows) {
        int columns = matrix.length / 2 / rows;
        double[] result = new double[matrix.length];
        for (int k = 0; k < rows * columns; k++) {
            int to = 2 * (k % columns * rows + k / columns);
            result[to] = matrix[2 * k];
            result[to + 1] = -matrix[2 * k + 1];
        }
        return result;
    }

    /** Returns the matrix times a vector. */
    public static double[] times(double[] matrix, double[] vector) {
        double[] result = new double[2 * (matrix.length / vector.length)];
        for (int i = 0; i < result.length; i += 2) {
            for (int j = 0, at = i / 2 * vector.length; j < vector.length; j += 2, at += 2) {
                result[i] += matrix[at] * vector[j] - matrix[at + 1] * vector[j + 1];
                result[i + 1] += matrix[at] * vector[j + 1] + matrix[at + 1] * vector[j];
            }
        }
        return result;
    }
}
