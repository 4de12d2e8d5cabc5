package io.github.circdiag.factor.descent;

import io.github.circdiag.factor.rows.RowBlock;
import io.github.circdiag.factor.rows.RowFourier;
import io.github.circdiag.model.Factor;

/**
 * Some columns of the identity on their way through all the factors, and their share of the gradient on the way back.
 *
 * <p>Let X be the columns just after mask k, and R the residual sent back to there through the adjoints. The derivative
 * by the logarithm of entry i of that mask comes from Σⱼ conj(X[i][j])·R[i][j]. No X is stored: undoing a factor gives
 * it back, so the columns stay in the cache.
 */
final class ColumnSweep {
    /** For each unknown, the sum over these columns that the way back leaves. */
    final double[] sums;

    /** tr(P*A) and ‖P‖² over these columns, after the way forward. */
    double overlapRe;

    double overlapIm;
    double squaredNorm;

    private final LogSpectrumProduct chain;
    private final RowFourier fourier;
    private final int n;
    private final int first;
    private final int width;
    private final double[] plain;
    private final RowBlock target;
    private final RowBlock state;
    private final RowBlock residual;

    /** Takes the columns from {@code first} to just before {@code end} of a target of n rows. */
    ColumnSweep(LogSpectrumProduct chain, RowFourier fourier, double[] matrix, int first, int end, boolean unitary) {
        this.chain = chain;
        this.fourier = fourier;
        this.first = first;
        n = chain.n();
        width = end - first;
        state = fourier.newBlock(width);
        residual = unitary ? state : fourier.newBlock(width);
        target = fourier.newBlock(width);
        sums = new double[(unitary ? 1 : 2) * chain.size()];
        plain = new double[2 * n];
        for (int i = 0; i < n; i++) {
            plain[2 * i] = 1 / Math.sqrt(n);
            for (int j = 0; j < width; j++) {
                int at = i * (matrix.length / n) + 2 * (first + j);
                target.real(i)[j] = matrix[at];
                target.imaginary(i)[j] = matrix[at + 1];
            }
        }
    }

    /** Forms these columns of the product. If {@code recorded}, it keeps the rows' squared norms at every mask. */
    void forward(double[][] masks, boolean recorded) {
        state.setIdentity(first);
        enter(state, masks.length - 1);
        for (int k = masks.length - 1; k >= 0; k--) {
            if (recorded) {
                recordNorms(k, false);
            }
            if (k == 0 && !isCirculant(0)) {
                state.scale(masks[0], Math.sqrt(n));
            } else {
                fourier.transform(state, masks[k], false, isCirculant(k));
            }
        }
        overlapRe = 0;
        overlapIm = 0;
        squaredNorm = 0;
        double[] overlap = new double[2];
        for (int i = 0; i < n; i++) {
            state.innerProduct(i, target, overlap, 0, 1);
            overlapRe += overlap[0];
            overlapIm += overlap[1];
            squaredNorm += state.squaredNorm(i);
        }
    }

    /** Returns ‖A − scale·e^(i·turn)·P‖² over these columns, and multiplies P by kept·e^(i·turn). */
    double align(double turn, double scale, double kept) {
        double cosine = StrictMath.cos(turn);
        double sine = StrictMath.sin(turn);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double[] x = state.real(i);
            double[] y = state.imaginary(i);
            double[] a = target.real(i);
            double[] b = target.imaginary(i);
            for (int j = 0; j < width; j++) {
                double re = cosine * x[j] - sine * y[j];
                double im = cosine * y[j] + sine * x[j];
                x[j] = kept * re;
                y[j] = kept * im;
                sum += (a[j] - scale * re) * (a[j] - scale * re) + (b[j] - scale * im) * (b[j] - scale * im);
            }
        }
        return sum;
    }

    /** Sends R = A − shrink·P back, and P with it. The sums are the imaginary and the real parts of Σ conj(X)·R. */
    void back(double[][] masks, double[][] inverses, double shrink) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < width; j++) {
                residual.real(i)[j] = target.real(i)[j] - shrink * state.real(i)[j];
                residual.imaginary(i)[j] = target.imaginary(i)[j] - shrink * state.imaginary(i)[j];
            }
        }
        enter(state, 0);
        enter(residual, 0);
        for (int k = 0; k < masks.length; k++) {
            for (int i = 0; i < n; i++) {
                state.innerProduct(i, residual, sums, chain.size() + k * n + i, k * n + i);
            }
            if (k + 1 < masks.length) {
                fourier.transform(state, inverses[k], false, isCirculant(k));
                fourier.transform(residual, masks[k], true, isCirculant(k));
            }
        }
    }

    /**
     * The way back through unitary factors, at half the cost. Their inverses are their adjoints, so X and R can travel
     * as the one matrix X − iεR, and |X − iεR|² = |X|² + 2ε·Im(conj(X)·R) + O(ε²). The sums are its rows' squared norms,
     * less those that were {@code recorded}.
     */
    void backUnitary(double[][] masks, double epsilon, boolean recorded) {
        for (int i = 0; i < n; i++) {
            double[] x = state.real(i);
            double[] y = state.imaginary(i);
            double[] a = target.real(i);
            double[] b = target.imaginary(i);
            for (int j = 0; j < width; j++) {
                double re = a[j] - x[j];
                x[j] += epsilon * (b[j] - y[j]);
                y[j] -= epsilon * re;
            }
        }
        enter(state, 0);
        for (int k = 0; k < masks.length; k++) {
            recordNorms(k, recorded);
            if (k + 1 < masks.length) {
                fourier.transform(state, masks[k], true, isCirculant(k));
            }
        }
    }

    private void recordNorms(int k, boolean lessEarlier) {
        for (int i = 0; i < n; i++) {
            sums[k * n + i] = state.squaredNorm(i) - (lessEarlier ? sums[k * n + i] : 0);
        }
    }

    /** Takes a block to the basis in which an outer factor is diagonal. */
    private void enter(RowBlock block, int k) {
        if (isCirculant(k)) {
            fourier.transform(block, plain, false, false);
        }
    }

    private boolean isCirculant(int k) {
        return chain.type(k) == Factor.Type.CIRCULANT;
    }
}
