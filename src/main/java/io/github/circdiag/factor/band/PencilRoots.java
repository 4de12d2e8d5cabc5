package io.github.circdiag.factor.band;

import io.github.circdiag.lapack.Pencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves (4.7) as an eigenvalue problem. With x_i = y_{i+1}/y_i and y_{i+n} = μ·y_i the system is yᵀ(L + μU) = 0,
 * where U holds the entries of the band that wrap round and L the others.
 *
 * <p>μ = ∏x_i can span hundreds of orders of magnitude, and one pencil resolves only the eigenvalues of moderate
 * size. So it is solved for x_i/g_i, for a positive <em>gauge</em> g near the moduli of the roots that are wanted.
 */
public final class PencilRoots {
    private static final double WINDOW = 1e10;

    private PencilRoots() {}

    /** Returns approximate roots whose moduli are about the geometric mean of all the roots' moduli. */
    public static List<double[]> central(DoubleBand band) {
        double sum = 0;
        for (int c = 0; c < band.n(); c++) {
            sum += Math.log(InterleavedComplex.size(band.column(c), 0))
                    - Math.log(InterleavedComplex.size(band.column(c), band.degree()));
        }
        double[] gauge = new double[band.n()];
        Arrays.fill(gauge, Math.exp(sum / band.n() / band.degree()));
        return near(band, gauge);
    }

    /** Returns approximate roots whose product of moduli is within ten orders of magnitude of the gauge's. */
    static List<double[]> near(DoubleBand band, double[] gauge) {
        int n = band.n();
        int j = band.degree();
        double[] gg = new double[4 * n];
        Arrays.setAll(gg, k -> k % 2 == 0 ? gauge[k / 2 % n] : 0);
        double[] pencil = new double[2 * n * (n + j)];
        double[] terms = new double[2 * (j + 1)];
        for (int c = 0; c < n; c++) {
            double sizes = band.terms(c, gg, terms);
            if (!(sizes > 0 && Double.isFinite(sizes))) {
                return List.of();
            }
            for (int k = 0; k <= j; k++) {
                int at = 2 * (c + k < n ? n * c + c + k : n * (c + j) + c + k - n);
                pencil[at] = terms[2 * k] / sizes;
                pencil[at + 1] = terms[2 * k + 1] / sizes;
            }
        }
        List<double[]> roots = new ArrayList<>();
        for (Pencil.Solution solution : Pencil.solve(n, j, pencil)) {
            double size = Math.hypot(solution.muRe, solution.muIm);
            if (size < WINDOW && size > 1 / WINDOW) {
                roots.add(ratios(solution, gauge));
            }
        }
        return roots;
    }

    private static double[] ratios(Pencil.Solution solution, double[] gauge) {
        int n = gauge.length;
        double[] y = solution.y;
        double[] x = Arrays.copyOfRange(InterleavedComplex.twice(y), 2, 2 * n + 2);
        InterleavedComplex.multiply(x, n - 1, solution.muRe, solution.muIm);
        for (int i = 0; i < n; i++) {
            InterleavedComplex.divide(x, i, y[2 * i] / gauge[i], y[2 * i + 1] / gauge[i]);
        }
        return x;
    }
}
