package io.github.circdiag.factor.band;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Finds the roots of (4.7) with the largest and the smallest |∏x_i|, in O(nj) a sweep.
 *
 * <p>Equation c gives its last unknown from the others. Sweeping round the cycle in that way is the power method
 * for the largest μ, and solving for the first unknown while sweeping backwards is that for the smallest. The
 * further a root lies from the rest, the faster this converges: it is best just where a pencil fails.
 */
final class ExtremeRoots {
    private static final int SWEEPS = 40;

    /** A sweep that changes no unknown by more than this, relatively, is the last. */
    private static final double SETTLED = 1e-14;

    private ExtremeRoots() {}

    /** Returns the last iterate. If it has not converged, its moduli still make a good gauge for a pencil. */
    static double[] find(DoubleBand band, boolean largest, RandomGenerator random) {
        int n = band.n();
        double[] xx = InterleavedComplex.twice(random.doubles(2L * n, -1, 1).toArray());
        double change = 1;
        for (int sweep = 0; sweep < SWEEPS && change > SETTLED; sweep++) {
            change = 0;
            for (int step = 0; step < n; step++) {
                int c = largest ? step : n - 1 - step;
                int i = largest ? (c + band.degree() - 1) % n : c;
                double[] value = largest ? last(band.column(c), xx, c) : first(band.column(c), xx, c);
                change = Math.max(
                        change,
                        (Math.abs(value[0] - xx[2 * i]) + Math.abs(value[1] - xx[2 * i + 1]))
                                / InterleavedComplex.size(value, 0));
                System.arraycopy(value, 0, xx, 2 * i, 2);
                System.arraycopy(value, 0, xx, 2 * (i + n), 2);
            }
        }
        return Arrays.copyOf(xx, 2 * n);
    }

    /** Solves equation c for x_{c+j−1}. */
    private static double[] last(double[] b, double[] xx, int c) {
        int j = b.length / 2 - 1;
        double[] sum = {b[0], b[1]};
        for (int k = 1; k < j; k++) {
            InterleavedComplex.divide(sum, 0, xx[2 * (c + k - 1)], xx[2 * (c + k - 1) + 1]);
            sum[0] += b[2 * k];
            sum[1] += b[2 * k + 1];
        }
        InterleavedComplex.divide(sum, 0, -b[2 * j], -b[2 * j + 1]);
        return sum;
    }

    /** Solves equation c for x_c. */
    private static double[] first(double[] b, double[] xx, int c) {
        int j = b.length / 2 - 1;
        double[] sum = {b[2 * j], b[2 * j + 1]};
        for (int k = j - 1; k > 0; k--) {
            InterleavedComplex.multiply(sum, 0, xx[2 * (c + k)], xx[2 * (c + k) + 1]);
            sum[0] += b[2 * k];
            sum[1] += b[2 * k + 1];
        }
        double[] value = {-b[0], -b[1]};
        InterleavedComplex.divide(value, 0, sum[0], sum[1]);
        return value;
    }
}
