package io.github.circdiag.arithmetic;

/** Arithmetic on real vectors, and on complex ones that hold real and imaginary parts in turn. */
public final class RealArrays {
    private RealArrays() {}

    public static double dot(double[] x, double[] y) {
        return dot(x, y, 0);
    }

    /** Returns the inner product of the entries from an index on. */
    public static double dot(double[] x, double[] y, int from) {
        double sum = 0;
        for (int k = from, end = Math.min(x.length, y.length); k < end; k++) {
            sum += x[k] * y[k];
        }
        return sum;
    }

    /** Returns the Euclidean norm of a vector whose squares are in range. */
    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Returns x + a·y. */
    public static double[] plus(double[] x, double a, double[] y) {
        double[] result = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            result[k] = x[k] + a * y[k];
        }
        return result;
    }

    /** Returns a·x. */
    public static double[] times(double a, double[] x) {
        return plus(new double[x.length], a, x);
    }

    /** Returns the largest absolute value, or NaN if an entry is NaN. */
    public static double largest(double[] x) {
        double largest = 0;
        for (double entry : x) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}
