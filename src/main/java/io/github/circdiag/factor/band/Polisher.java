package io.github.circdiag.factor.band;

import io.github.circdiag.lapack.ComplexLu;
import java.util.Arrays;
import java.util.Optional;

/**
 * Newton's method on (4.7), in double precision.
 *
 * <p>The unknowns are the relative changes δ₁…δₙ₋₁ in the eigenvector y, and the relative change η in μ. The system
 * is linear in δ, so a step is sound even when it is large, as it is inside the cluster of roots that a matrix of
 * low rank has at μ = 1.
 */
public final class Polisher implements AutoCloseable {
    /** An error at which a root is as good as rounding allows. */
    private static final double CONVERGED = 1e-15;

    /** An error that is not worth a factorization. Most roots that were carried over are this good. */
    private static final double NEARLY = 6e-15;

    /** An error that is not worth a further factorization. */
    private static final double GOOD = 2e-14;

    /** The largest error with which a root is still used. */
    private static final double ACCEPTED = 1e-11;

    /** From a larger error than this, a guess is not worth a factorization. */
    private static final double HOPEFUL = 1e-2;

    /** Inside a cluster the iteration wanders for a while before it settles on one root. */
    private static final int FACTORIZATIONS = 14;

    private final int n;
    private final ComplexLu lu;

    public Polisher(int n) {
        this.n = n;
        lu = new ComplexLu(n);
    }

    /** Returns a root near the guess, or nothing if the iteration finds none. */
    public Optional<double[]> polish(DoubleBand band, double[] guess) {
        double[] x = guess;
        double[] errors = band.errors(x);
        double error = InterleavedComplex.largest(errors);
        double[] best = x;
        double least = error;
        for (int round = 0;
                round < FACTORIZATIONS && least > (round == 0 ? NEARLY : GOOD) && error < HOPEFUL;
                round++) {
            factor(band, x);
            double before;
            do {
                before = error;
                x = moved(x, step(errors));
                errors = band.errors(x);
                error = InterleavedComplex.largest(errors);
                if (error < least) {
                    best = x;
                    least = error;
                }
            } while (error < before / 8 && error > CONVERGED);
        }
        return least <= ACCEPTED ? Optional.of(best) : Optional.empty();
    }

    /** Factors the Jacobian at x, with each equation divided by the sum of its terms' sizes. */
    void factor(DoubleBand band, double[] x) {
        // A shift as small as the rounding errors keeps an exactly singular Jacobian from giving a zero pivot.
        for (double shift = 0; !factor(band, x, shift) && shift < 1e-12; ) {
            shift = Math.max(Math.ulp(1.0), 16 * shift);
        }
    }

    private boolean factor(DoubleBand band, double[] x, double shift) {
        double[] xx = InterleavedComplex.twice(x);
        double[] terms = new double[2 * (band.degree() + 1)];
        double[] row = new double[2 * n];
        for (int c = 0; c < n; c++) {
            double scale = 1 / band.terms(c, xx, terms);
            Arrays.fill(row, 0);
            double wrappedRe = 0;
            double wrappedIm = 0;
            for (int k = 0; k <= band.degree(); k++) {
                int i = c + k < n ? c + k : c + k - n;
                row[2 * i] = scale * terms[2 * k];
                row[2 * i + 1] = scale * terms[2 * k + 1];
                if (c + k >= n) {
                    wrappedRe += row[2 * i];
                    wrappedIm += row[2 * i + 1];
                }
            }
            // δ₀ is fixed at zero, and η takes its place.
            row[0] = wrappedRe;
            row[1] = wrappedIm;
            row[2 * c] += shift;
            lu.setColumn(c, row);
        }
        return lu.factor();
    }

    /** Returns (η, δ₁, …, δₙ₋₁) for the given relative errors of the equations, by the last factorization. */
    double[] step(double[] errors) {
        double[] step = new double[2 * n];
        Arrays.setAll(step, k -> -errors[k]);
        lu.solveTransposed(step);
        return step;
    }

    /** Returns x_i·(1 + δ_{i+1})/(1 + δ_i), where δ₀ = 0 and δₙ = η, computed as a correction to x_i. */
    private double[] moved(double[] x, double[] step) {
        double[] result = new double[2 * n];
        for (int i = 0; i < n; i++) {
            double re = i == 0 ? 0 : step[2 * i];
            double im = i == 0 ? 0 : step[2 * i + 1];
            result[2 * i] = step[2 * ((i + 1) % n)] - re;
            result[2 * i + 1] = step[2 * ((i + 1) % n) + 1] - im;
            InterleavedComplex.divide(result, i, 1 + re, im);
            InterleavedComplex.multiply(result, i, x[2 * i], x[2 * i + 1]);
            result[2 * i] += x[2 * i];
            result[2 * i + 1] += x[2 * i + 1];
        }
        return result;
    }

    @Override
    public void close() {
        lu.close();
    }
}
