package io.github.circdiag.factor.descent;

/** Arithmetic on real vectors. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += x[k] * y[k];
        }
        return sum;
    }

    /** Returns the Euclidean norm of a vector whose squares are in range. */
    static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Returns x + a·y. */
    static double[] plus(double[] x, double a, double[] y) {
        double[] result = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            result[k] = x[k] + a * y[k];
        }
        return result;
    }

    /** Returns a·x. */
    static double[] times(double a, double[] x) {
        return plus(new double[x.length], a, x);
    }
}
