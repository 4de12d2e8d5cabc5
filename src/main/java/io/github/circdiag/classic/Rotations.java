package io.github.circdiag.classic;

/** Multiplies by the roots of unity of one order n, from two tables of about √n entries. */
final class Rotations {
    private final int order;
    private final int step;
    private final double[] fine;
    private final double[] coarse;

    Rotations(int order) {
        this.order = order;
        this.step = (int) Math.ceil(Math.sqrt(order));
        this.fine = table(1);
        this.coarse = table(step);
    }

    /** Multiplies entry k of an interleaved vector by e^(2πi·turn/n). */
    void rotate(double[] parts, int k, long turn) {
        int reduced = Math.floorMod(turn, order);
        multiply(parts, k, fine, reduced % step);
        multiply(parts, k, coarse, reduced / step);
    }

    /** Multiplies entry k of one interleaved vector by entry j of another. */
    static void multiply(double[] parts, int k, double[] factors, int j) {
        double re = parts[2 * k];
        double im = parts[2 * k + 1];
        parts[2 * k] = re * factors[2 * j] - im * factors[2 * j + 1];
        parts[2 * k + 1] = re * factors[2 * j + 1] + im * factors[2 * j];
    }

    private double[] table(int stride) {
        double[] roots = new double[2 * step];
        for (int k = 0; k < step; k++) {
            double angle = 2 * Math.PI * (Math.IEEEremainder((double) k * stride, order) / order);
            roots[2 * k] = Math.cos(angle);
            roots[2 * k + 1] = Math.sin(angle);
        }
        return roots;
    }
}
