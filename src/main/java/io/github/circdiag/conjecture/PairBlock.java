package io.github.circdiag.conjecture;

import io.github.circdiag.lapack.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the flows on a pair's graph that every slot kills. It holds the work space of one thread.
 *
 * <p>The flows that the pair's own slot kills have as a basis the squares σ_j = a_j + b_{j+a} − a_{j+b} − b_j with
 * j &lt; n − 1 (section 7 of the proof). So the block has a column for each of those, and two
 * rows for each other slot, and no spanning tree is needed.
 */
final class PairBlock implements AutoCloseable {
    private final Slots slots;
    private final int n;
    private final Grid grid;

    /** For p = P_i/P_k: p and 1/p at the four corners j, j + a, j + b and j + a + b of square j. */
    private final double[] p;

    private final double[] pA;
    private final double[] pB;
    private final double[] pAB;
    private final double[] inverse;
    private final double[] inverseA;
    private final double[] inverseB;
    private final double[] row;

    PairBlock(Slots slots, boolean blas) {
        this.slots = slots;
        this.n = slots.n();
        int rows = 2 * (slots.last() - slots.first());
        this.grid = blas ? Grid.fastest(rows, n - 1) : Grid.plain(rows, n - 1);
        this.p = new double[n];
        this.pA = new double[n];
        this.pB = new double[n];
        this.pAB = new double[n];
        this.inverse = new double[n];
        this.inverseA = new double[n];
        this.inverseB = new double[n];
        this.row = new double[n];
    }

    /** Returns a basis of the flows that are left, each by its reduced values on the a-edges. */
    List<double[]> survivingFlows(DiagonalPair pair) {
        int own = pair.a();
        int next = 0;
        for (int slot = slots.first(); slot <= slots.last(); slot++) {
            if (slot == own) {
                continue;
            }
            slots.divide(slot, own, p);
            slots.divide(own, slot, inverse);
            rotate(p, pair.a(), pA);
            rotate(p, pair.b(), pB);
            rotate(pA, pair.b(), pAB);
            rotate(inverse, pair.a(), inverseA);
            rotate(inverse, pair.b(), inverseB);
            difference(pA, inverse, pAB, inverseB, row);
            grid.write(next++, 0, row, n - 1);
            difference(pAB, inverseA, pB, inverse, row);
            grid.write(next++, 0, row, n - 1);
        }
        List<double[]> flows = new ArrayList<>();
        for (double[] coefficients : Echelon.of(grid).kernel()) {
            double[] squares = Arrays.copyOf(coefficients, n);
            double[] flow = new double[n];
            Arrays.setAll(flow, j -> Residues.reduce(squares[j] - squares[(j + n - pair.b()) % n]));
            flows.add(flow);
        }
        return flows;
    }

    /** Sets target[j] = source[j + shift]. */
    private void rotate(double[] source, int shift, double[] target) {
        System.arraycopy(source, shift, target, 0, n - shift);
        System.arraycopy(source, 0, target, n - shift, shift);
    }

    private static void difference(double[] s, double[] t, double[] u, double[] v, double[] result) {
        for (int j = 0; j < result.length; j++) {
            result[j] = s[j] * t[j] - u[j] * v[j];
        }
    }

    @Override
    public void close() {
        grid.close();
    }
}
