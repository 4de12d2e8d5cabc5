package io.github.circdiag.factor.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The approximate roots in hand, which are carried from each band to its quotient and offered best first. */
final class Guesses {
    private final List<double[]> roots = new ArrayList<>();

    void addAll(List<double[]> more) {
        roots.addAll(more);
    }

    /** Removes and returns the guess whose log|x_i| varies least, since that factor adds least to error growth. */
    Optional<double[]> takeBest() {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < roots.size(); k++) {
            double spread = spread(roots.get(k));
            if (spread < least) {
                best = k;
                least = spread;
            }
        }
        if (best < 0) {
            roots.clear();
            return Optional.empty();
        }
        return Optional.of(roots.remove(best));
    }

    /** Turns roots z of A into roots of E, where A = (S − diag x)·E: z_i·(z_{i+1} − x_{i+1})/(z_i − x_i). */
    void carryOver(double[] x) {
        int n = x.length / 2;
        for (double[] z : roots) {
            double firstRe = z[0] - x[0];
            double firstIm = z[1] - x[1];
            for (int i = 0; i < n; i++) {
                InterleavedComplex.divide(z, i, z[2 * i] - x[2 * i], z[2 * i + 1] - x[2 * i + 1]);
                if (i + 1 < n) {
                    InterleavedComplex.multiply(z, i, z[2 * i + 2] - x[2 * i + 2], z[2 * i + 3] - x[2 * i + 3]);
                } else {
                    InterleavedComplex.multiply(z, i, firstRe, firstIm);
                }
            }
        }
    }

    /** Returns the variance of log|x_i|, up to a constant, or NaN if an entry is zero or not finite. */
    private static double spread(double[] x) {
        double sum = 0;
        double squares = 0;
        for (int k = 0; k < x.length; k += 2) {
            double norm = x[k] * x[k] + x[k + 1] * x[k + 1];
            if (!(norm > 0 && norm < Double.POSITIVE_INFINITY)) {
                return Double.NaN;
            }
            // The bits of a double, read as an integer, are close to a linear function of its logarithm.
            double log = (double) (Double.doubleToRawLongBits(norm) - Double.doubleToRawLongBits(1));
            sum += log;
            squares += log * log;
        }
        return squares - 2 * sum * sum / x.length;
    }
}
