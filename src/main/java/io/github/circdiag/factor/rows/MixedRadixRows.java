package io.github.circdiag.factor.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Cooley–Tukey transform, with one level for each prime factor of n.
 *
 * <p>A run of rows holds a polynomial modulo zᵐ − ρᵖ. It splits into p runs, the remainders modulo z^(m/p) − ρζ for the
 * p-th roots of unity ζ. Each run has one twiddle ρ, and the runs go depth first, so the short ones stay in the cache.
 * The first run has no twiddle, and takes the mask in its place.
 */
final class MixedRadixRows implements RowFourier {
    /**
     * Whether Java vectorizes {@link Butterflies#twoLevels}, which halves the stores. That takes a LoopUnrollLimit of about
     * 120, so the launcher sets both. The results are the same to the bit.
     */
    private static final boolean LONG_LOOPS = Boolean.getBoolean("circdiag.longLoops");

    private final int n;
    private final boolean paired;
    private final Run[] runs;

    /** The numbers of the runs to split in turn: neither the first, nor those that a pair takes along. */
    private final int[] schedule;

    private final int[] forwardOrder;
    private final int[] inverseOrder;

    /** e^(−2πik/n), with real and imaginary parts in turn. */
    private final double[] roots;

    /**
     * Rows from {@code start} on, in {@code radix} parts of {@code stride} rows. The twiddle is root number
     * {@code turn}, which is cosine·(1 + i·tangent).
     */
    private record Run(int start, int stride, int radix, int turn, double cosine, double tangent) {}

    MixedRadixRows(int n) {
        this(n, LONG_LOOPS);
    }

    /** If {@code paired}, levels of radix 2 go two at a time. */
    MixedRadixRows(int n, boolean paired) {
        this.n = n;
        this.paired = paired;
        roots = new double[2 * n];
        for (int k = 0; k < n; k++) {
            // A rounded angle has a cosine that is never exactly zero, so every tangent is finite.
            double angle = -2 * Math.PI * (2 * k > n ? k - n : k) / n;
            roots[2 * k] = StrictMath.cos(angle);
            roots[2 * k + 1] = StrictMath.sin(angle);
        }
        forwardOrder = new int[n];
        List<Run> list = new ArrayList<>();
        split(list, primes(n), 0, n, 0);
        runs = list.toArray(Run[]::new);
        BitSet taken = new BitSet();
        IntStream.range(1, runs.length).filter(r -> isPair(runs[r])).forEach(r -> {
            taken.set(r + 1);
            taken.set(r + runs[r].stride());
        });
        schedule = IntStream.range(1, runs.length).filter(r -> !taken.get(r)).toArray();
        inverseOrder = IntStream.range(0, n).map(k -> forwardOrder[(n - k) % n]).toArray();
    }

    /** Returns about how many loops over the columns a transform takes, with a butterfly as the unit. */
    static double loops(int n) {
        return primes(n).stream()
                .mapToDouble(p -> n * (p == 2 ? 0.5 : 1 + p / 5.0))
                .sum();
    }

    /** Returns the prime factors, largest first. */
    private static List<Integer> primes(int n) {
        List<Integer> primes = new ArrayList<>();
        for (int p = 2, rest = n; rest > 1; p++) {
            for (; rest % p == 0; rest /= p) {
                primes.add(0, p);
            }
        }
        return primes;
    }

    /** Plans the run that holds a polynomial modulo z^length − root number {@code power}. */
    private void split(List<Run> list, List<Integer> primes, int start, int length, int power) {
        if (length == 1) {
            forwardOrder[power] = start;
            return;
        }
        int radix = primes.get(0);
        int stride = length / radix;
        int turn = power / radix;
        list.add(new Run(start, stride, radix, turn, roots[2 * turn], roots[2 * turn + 1] / roots[2 * turn]));
        for (int k = 0; k < radix; k++) {
            split(list, primes.subList(1, primes.size()), start + k * stride, stride, turn + k * (n / radix));
        }
    }

    @Override
    public RowBlock newBlock(int width) {
        return new RowBlock(n, n + (n == 1 ? 0 : runs[0].radix()), width);
    }

    @Override
    public void transform(RowBlock block, double[] mask, boolean conjugateMask, boolean inverse) {
        double sign = conjugateMask ? -1 : 1;
        if (n == 1) {
            Butterflies.scale(block.re[0], block.im[0], mask[0], sign * mask[1], block.width);
            return;
        }
        Run top = runs[0];
        for (int i = 0; i < top.stride(); i++) {
            if (top.radix() == 2) {
                weighted(block, i, i + top.stride(), mask, i, i + top.stride(), sign);
            } else {
                Butterflies.scale(block.re[i], block.im[i], mask[2 * i], sign * mask[2 * i + 1], block.width);
                odd(block, top, i, mask, i, top.stride(), sign);
            }
        }
        for (int r : schedule) {
            if (isPair(runs[r])) {
                // Only twos follow a two, so the first half of this run makes up stride − 1 runs.
                splitTwice(block, runs[r], runs[r + 1], runs[r + runs[r].stride()]);
            } else {
                split(block, runs[r]);
            }
        }
        block.reorder(inverse ? inverseOrder : forwardOrder);
    }

    /** Levels are paired from the last one up, and never with the first. */
    private boolean isPair(Run run) {
        return paired
                && run.radix() == 2
                && 2 * run.stride() < n
                && Integer.numberOfTrailingZeros(run.stride()) % 2 == 1;
    }

    private static void splitTwice(RowBlock block, Run run, Run first, Run second) {
        double[][] re = block.re;
        double[][] im = block.im;
        int s = first.stride();
        for (int i = run.start(), end = i + s; i < end; i++) {
            Butterflies.twoLevels(
                    re[i],
                    im[i],
                    re[i + s],
                    im[i + s],
                    re[i + 2 * s],
                    im[i + 2 * s],
                    re[i + 3 * s],
                    im[i + 3 * s],
                    run.cosine(),
                    run.tangent(),
                    first.cosine(),
                    first.tangent(),
                    second.cosine(),
                    second.tangent(),
                    block.width);
        }
    }

    private void split(RowBlock block, Run run) {
        double[][] re = block.re;
        double[][] im = block.im;
        int stride = run.stride();
        for (int i = run.start(), end = i + stride; i < end; i++) {
            if (run.radix() == 2) {
                Butterflies.twiddled(
                        re[i], im[i], re[i + stride], im[i + stride], run.cosine(), run.tangent(), block.width);
            } else {
                odd(block, run, i, roots, 0, run.turn(), 1);
            }
        }
    }

    private static void weighted(RowBlock block, int a, int b, double[] weights, int s, int t, double sign) {
        Butterflies.weighted(
                block.re[a],
                block.im[a],
                block.re[b],
                block.im[b],
                weights[2 * s],
                sign * weights[2 * s + 1],
                weights[2 * t],
                sign * weights[2 * t + 1],
                block.width);
    }

    /**
     * Transforms the p rows of a run that start at row i, after multiplying its row q > 0 by weight number {@code at} +
     * q·{@code step}. The sums of rows q and p − q meet only cosines, and their differences only sines, so all but the
     * first and last step are in real arithmetic.
     */
    private void odd(RowBlock block, Run run, int i, double[] weights, int at, int step, double sign) {
        int p = run.radix();
        int stride = run.stride();
        for (int q = 1; 2 * q < p; q++) {
            weighted(block, i + q * stride, i + (p - q) * stride, weights, at + q * step, at + (p - q) * step, sign);
        }
        for (int k = 0; 2 * k < p; k++) {
            sum(block, n + k, i, stride, p, k, 0);
            if (k > 0) {
                sum(block, n + p - k, i + p * stride, -stride, p, k, 1);
                Butterflies.crossed(
                        block.re[n + k], block.im[n + k], block.re[n + p - k], block.im[n + p - k], block.width);
            }
        }
        for (int k = 0; k < p; k++) {
            block.swap(i + k * stride, n + k);
        }
    }

    /**
     * Sets a row to the sum, over q < p/2, of row {@code base} + q·{@code stride} times the cosine of 2πqk/p (part 0) or
     * its sine (part 1, which has no term for q = 0). It takes three terms a loop.
     */
    private void sum(RowBlock block, int to, int base, int stride, int p, int k, int part) {
        int last = p / 2;
        int step = k * (n / p);
        double sign = part == 0 ? 1 : -1;
        int turn = part * step;
        for (int q = part; q <= last; q += 3) {
            int second = next(turn, step);
            int third = next(second, step);
            double u = sign * roots[2 * turn + part];
            double v = q + 1 <= last ? sign * roots[2 * second + part] : 0;
            double w = q + 2 <= last ? sign * roots[2 * third + part] : 0;
            int a = base + q * stride;
            int b = base + Math.min(q + 1, last) * stride;
            int c = base + Math.min(q + 2, last) * stride;
            double[][] re = block.re;
            double[][] im = block.im;
            if (q == part) {
                Butterflies.combine(re[to], u, re[a], v, re[b], w, re[c], block.width);
                Butterflies.combine(im[to], u, im[a], v, im[b], w, im[c], block.width);
            } else {
                Butterflies.accumulate(re[to], u, re[a], v, re[b], w, re[c], block.width);
                Butterflies.accumulate(im[to], u, im[a], v, im[b], w, im[c], block.width);
            }
            turn = next(third, step);
        }
    }

    private int next(int turn, int step) {
        return turn + step < n ? turn + step : turn + step - n;
    }
}
