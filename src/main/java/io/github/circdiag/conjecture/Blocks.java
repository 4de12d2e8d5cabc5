package io.github.circdiag.conjecture;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.lapack.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The dimension, modulo the prime, of the space T to which the conjecture's tangent spaces tend (sections 1 and 2 of
 * the proof). It is at most the generic rank of the Jacobian, so n² proves the conjecture for n. It takes O(n⁴) time
 * and O(n²) memory.
 */
public final class Blocks {
    /** Up to here plain loops finish before the native library would have loaded. */
    private static final int LARGEST_PLAIN = 128;

    private Blocks() {}

    /**
     * Returns dim T at the point that a seed gives.
     *
     * @param blockDone runs after each pair's block, on any thread
     */
    public static int rank(int n, long seed, int threads, Runnable blockDone) {
        return rank(n, new PointGenerator(seed), threads, blockDone);
    }

    /** Returns dim T for the diagonals P₁, …, P_m of a matrix's rows, whose entries are nonzero modulo the prime. */
    public static int rank(Matrix<Long> diagonals) {
        int n = diagonals.columns();
        Iterator<Long> entries = IntStream.range(0, n / 2 * n)
                .mapToObj(k -> diagonals.get(k / n, k % n))
                .iterator();
        return rank(n, () -> Residues.reduce(entries.next().doubleValue()), 1, () -> {});
    }

    static boolean usesBlas(int n) {
        return n > LARGEST_PLAIN;
    }

    /** Returns the bytes that so many threads need. */
    static long bytes(int n, int threads) {
        return 8L * n * n * (2 + Math.max(threads, 3));
    }

    private static int rank(int n, DoubleSupplier coordinates, int threads, Runnable blockDone) {
        Slots slots = new Slots(n, coordinates);
        List<DiagonalPair> pairs = DiagonalPair.all(n);
        boolean blas = usesBlas(n);
        List<List<double[]>> flows =
                Collections.synchronizedList(new ArrayList<>(Collections.nCopies(pairs.size(), List.of())));
        Workers.run(pairs.size(), threads, blas, tasks -> {
            try (PairBlock block = new PairBlock(slots, blas)) {
                for (int k = tasks.getAsInt(); k >= 0; k = tasks.getAsInt()) {
                    flows.set(k, block.survivingFlows(pairs.get(k)));
                    blockDone.run();
                }
            }
        });
        int surviving = flows.stream().mapToInt(List::size).sum();
        return n * n - (n % 2 == 1 ? surviving : surviving + n - lastSlotRank(slots, flows, surviving, blas));
    }

    /**
     * For even n = 2m, returns the rank of what slot m and diagonal m ask of the functionals that are left: the flows,
     * and the n entries of diagonal m. Each functional is a row. The columns are Ad(P_m)[c_m, e_j] for every j, then
     * r_m(P_i) for every slot.
     */
    private static int lastSlotRank(Slots slots, List<List<double[]>> flows, int surviving, boolean blas) {
        int n = slots.n();
        int m = n / 2;
        try (Grid grid = blas ? Grid.fastest(surviving + n, n + m) : Grid.plain(surviving + n, n + m)) {
            int next = 0;
            for (int a = 1; a < m; a++) {
                for (double[] flow : flows.get(a - 1)) {
                    double[] row = new double[n + m];
                    for (int j = 0; j < n; j++) {
                        // r_a(P_m/P_a)_j, since 1/r_a(P)_j = r_{−a}(P)_{j+a}.
                        double weight = Residues.reduce(slots.ratio(m, a, j) * slots.ratio(a, n - a, (j + a) % n));
                        row[j] += flow[j] * weight;
                        row[(j + a) % n] -= flow[j] * weight;
                    }
                    grid.write(next++, 0, row, n + m);
                }
            }
            for (int j = 0; j < n; j++) {
                double[] row = new double[n + m];
                row[j] = slots.ratio(m, m, j);
                row[(j + m) % n] = -row[j];
                for (int slot = 1; slot <= m; slot++) {
                    row[n + slot - 1] = slots.ratio(slot, m, j);
                }
                grid.write(next++, 0, row, n + m);
            }
            return Echelon.of(grid).rank();
        }
    }
}
