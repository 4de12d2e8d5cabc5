package io.github.circdiag.factor.descent;

import io.github.circdiag.factor.rows.RowFourier;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The distance from a matrix A, of m columns and norm about √m, to the first m columns P of a product, with its gradient,
 * in O(K·m·n log n) operations for K factors of size n.
 *
 * <p>The value is ‖A − cP‖² + μ‖ρ − ρ₀‖², where ρ holds the logarithms of the moduli. The scalar c turns P towards A and gives
 * it the same norm. That removes the one direction in which all the factors act together, whose curvature is K times
 * that of the others. So the gradient has mean zero in each factor, and a descent keeps the means that it starts with.
 *
 * <p>The columns are cut into {@link ColumnSweep}s by the sizes alone, and their sums are added in order. The number of
 * threads therefore changes no bit of the result.
 */
final class Misfit implements Lbfgs.Objective {
    /** Wider blocks leave the cache, and narrower ones spend their time entering and leaving loops. */
    private static final int WIDTH = 64;

    /** Below this many entries in all the partial products together, waking a second thread costs more than it saves. */
    private static final long SHARED_WORK = 100_000;

    /** The size of εR beside X in {@link ColumnSweep#backUnitary}, which balances rounding against the term in ε². */
    private static final double NUDGE = 2e-7;

    /** A product that is orthogonal to the target is scaled down this far, and no further. */
    private static final double LEAST_GAIN = 1e-30;

    private final LogSpectrumProduct chain;
    private final int columns;
    private final boolean unitary;
    private final double[][] masks;
    private final double[][] inverses;
    private final List<ColumnSweep> sweeps;
    private final double squaredNorm;
    private double[] anchor = {};
    private double penalty;
    private double residual;
    private double turn;
    private double gain;

    /** Takes the chain's block, which must have n rows. */
    Misfit(LogSpectrumProduct chain, double[] target, boolean unitary) {
        int n = chain.n();
        this.chain = chain;
        this.columns = chain.columns();
        this.unitary = unitary;
        masks = new double[chain.count()][2 * n];
        inverses = new double[unitary ? 0 : chain.count()][2 * n];
        squaredNorm = Lbfgs.dot(target, target);
        RowFourier fourier = RowFourier.of(n);
        int wanted = (long) chain.size() * columns < SHARED_WORK ? 1 : Math.min(2, columns);
        int blocks = Math.max(wanted, (columns + WIDTH - 1) / WIDTH);
        // An even number of blocks keeps an even number of cores busy to the end.
        int count = blocks == 1 ? 1 : blocks + blocks % 2;
        sweeps = IntStream.range(0, count)
                .mapToObj(b -> new ColumnSweep(
                        chain, fourier, target, b * columns / count, (b + 1) * columns / count, unitary))
                .toList();
    }

    /** Sets μ, and the point whose moduli are ρ₀. */
    void setPenalty(double value, double[] point) {
        penalty = value;
        anchor = point;
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        setMasks(point);
        // All the rows of a unitary matrix have one norm, so that only a part of its columns needs them recorded.
        boolean recorded = unitary && columns < chain.n();
        forEach(sweep -> sweep.forward(masks, recorded));
        double re = 0;
        double im = 0;
        double squares = 0;
        for (ColumnSweep sweep : sweeps) {
            re += sweep.overlapRe;
            im += sweep.overlapIm;
            squares += sweep.squaredNorm;
        }
        turn = StrictMath.atan2(im, re);
        double scale = Math.sqrt(squaredNorm / squares);
        double value = 0;
        for (ColumnSweep sweep : sweeps) {
            value += sweep.align(turn, scale, unitary ? 1 : scale);
        }
        double cosine = 1 - value / (2 * squaredNorm);
        double chord = Math.sqrt(value / squaredNorm);
        gain = scale * cosine;
        residual = unitary ? chord : chord * Math.sqrt((1 + cosine) / 2);
        double nudge = NUDGE / Math.max(chord, 1e-16);
        forEach(sweep -> {
            if (unitary) {
                sweep.backUnitary(masks, nudge, recorded);
            } else {
                sweep.back(masks, inverses, cosine);
            }
        });
        gather(gradient, unitary ? -1 / nudge : -2);
        for (int p = chain.size(); p < point.length; p++) {
            double spread = point[p] - anchor[p];
            value += penalty * spread * spread;
            gradient[p] += 2 * penalty * spread;
        }
        return value;
    }

    /** Returns the relative residual at the point that was evaluated last, once {@link #scaled}. */
    double residual() {
        return residual;
    }

    /** Writes the point that was evaluated last with the best scalar put in: all of it, or its phase if unitary. */
    void scaled(double[] point, double[] result) {
        System.arraycopy(point, 0, result, 0, point.length);
        for (int p = 0; p < chain.n(); p++) {
            result[p] += turn;
        }
        double share = StrictMath.log(Math.max(gain, LEAST_GAIN)) / chain.count();
        for (int p = chain.size(); p < point.length; p++) {
            result[p] += share;
        }
    }

    /** Each mask takes the factor 1/√n of the transform after it. */
    private void setMasks(double[] point) {
        int n = chain.n();
        double unit = 1 / Math.sqrt(n);
        for (int k = 0; k < masks.length; k++) {
            setMask(point, k, unit);
        }
    }

    private void setMask(double[] point, int k, double unit) {
        int n = chain.n();
        double[] mask = masks[k];
        for (int j = 0; j < n; j++) {
            double modulus = unitary ? 1 : Math.exp(point[chain.size() + k * n + j]);
            Phasors.set(mask, j, unit * modulus, point[k * n + j]);
            if (!unitary) {
                inverses[k][2 * j] = mask[2 * j] / (modulus * modulus);
                inverses[k][2 * j + 1] = -mask[2 * j + 1] / (modulus * modulus);
            }
        }
    }

    /** Adds up the sweeps' sums, takes out each factor's mean, and scales what is left. */
    private void gather(double[] gradient, double scale) {
        System.arraycopy(sweeps.get(0).sums, 0, gradient, 0, gradient.length);
        for (int b = 1; b < sweeps.size(); b++) {
            Lbfgs.add(gradient, 1, sweeps.get(b).sums);
        }
        for (int first = 0; first < gradient.length; first += chain.n()) {
            center(gradient, first, first + chain.n(), scale);
        }
    }

    private static void center(double[] values, int from, int to, double scale) {
        // Differences from the first value keep the digits that a sum of values near 1 would lose.
        double first = values[from];
        double sum = 0;
        for (int p = from; p < to; p++) {
            sum += values[p] - first;
        }
        double mean = sum / (to - from);
        for (int p = from; p < to; p++) {
            values[p] = scale * (values[p] - first - mean);
        }
    }

    private void forEach(Consumer<ColumnSweep> work) {
        if (sweeps.size() == 1) {
            work.accept(sweeps.get(0));
        } else {
            sweeps.parallelStream().forEach(work);
        }
    }
}
