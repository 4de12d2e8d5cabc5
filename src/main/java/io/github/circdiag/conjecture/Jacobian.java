package io.github.circdiag.conjecture;

import io.github.circdiag.lapack.Grid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The rank, modulo the prime, of the derivative of (B₁, …, B_k) ↦ B₁⋯B_k: the paper's own check, for any word. The
 * basis matrix E of a factor contributes the row (factors before it)·E·(factors after it). With about n² parameters
 * it takes O(n⁶) time and O(n⁴) memory.
 */
public final class Jacobian {
    /** Up to this many entries plain loops finish before the native library would have loaded. */
    private static final long LARGEST_PLAIN = 400_000;

    private Jacobian() {}

    /** Returns the rank at the point that a seed gives. */
    public static int rank(Word word, int n, long seed) {
        try (Grid grid = matrix(word, n, seed)) {
            return Echelon.of(grid).rank();
        }
    }

    /** Returns the derivative at that point, with a row for each parameter. The caller closes it. */
    public static Grid matrix(Word word, int n, long seed) {
        DoubleSupplier coordinates = new PointGenerator(seed);
        List<double[][]> factors = new ArrayList<>();
        for (int k = 0; k < word.length(); k++) {
            factors.add(draw(word.letter(k), n, coordinates));
        }
        Deque<double[][]> suffixes = new ArrayDeque<>();
        suffixes.push(identity(n));
        for (int k = word.length() - 1; k > 0; k--) {
            suffixes.push(product(factors.get(k), suffixes.element()));
        }
        int rows = Math.toIntExact(word.dimensions(n));
        Grid grid = usesBlas(word, n) ? Grid.fastest(rows, n * n) : Grid.plain(rows, n * n);
        double[][] prefix = identity(n);
        int row = 0;
        for (int k = 0; k < word.length(); k++) {
            double[][] suffix = suffixes.pop();
            for (List<Integer> entries : basis(word.letter(k), n)) {
                writeDerivative(prefix, entries, suffix, grid, row++);
            }
            prefix = product(prefix, factors.get(k));
        }
        return grid;
    }

    static long entries(Word word, int n) {
        return word.dimensions(n) * n * n;
    }

    /** Returns the bytes for the matrix, the factors and their partial products. */
    static long bytes(Word word, int n) {
        return 8 * (entries(word, n) + 2L * word.length() * n * (n + 3));
    }

    static boolean usesBlas(Word word, int n) {
        return entries(word, n) > LARGEST_PLAIN;
    }

    /** Lists the entries row·n + column that each parameter fills. */
    private static List<List<Integer>> basis(Letter letter, int n) {
        List<List<Integer>> basis = new ArrayList<>();
        for (int k = 0; k < letter.dimension(n); k++) {
            basis.add(new ArrayList<>());
        }
        for (int entry = 0; entry < n * n; entry++) {
            int parameter = letter.parameter(n, entry / n, entry % n);
            if (parameter >= 0) {
                basis.get(parameter).add(entry);
            }
        }
        return basis;
    }

    private static double[][] draw(Letter letter, int n, DoubleSupplier coordinates) {
        double[][] factor = new double[n][n];
        for (List<Integer> entries : basis(letter, n)) {
            double value = coordinates.getAsDouble();
            for (int entry : entries) {
                factor[entry / n][entry % n] = value;
            }
        }
        return factor;
    }

    private static void writeDerivative(
            double[][] prefix, List<Integer> entries, double[][] suffix, Grid grid, int row) {
        int n = prefix.length;
        double[] values = new double[n];
        for (int i = 0; i < n; i++) {
            Arrays.fill(values, 0);
            for (int entry : entries) {
                Residues.addMultiple(values, prefix[i][entry / n], suffix[entry % n], n);
            }
            Residues.reduce(values, n);
            grid.write(row, i * n, values, n);
        }
    }

    private static double[][] identity(int n) {
        double[][] identity = new double[n][n];
        for (int i = 0; i < n; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    private static double[][] product(double[][] left, double[][] right) {
        int n = left.length;
        double[][] product = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int t = 0; t < n; t++) {
                Residues.addMultiple(product[i], left[i][t], right[t], n);
            }
            Residues.reduce(product[i], n);
        }
        return product;
    }
}
