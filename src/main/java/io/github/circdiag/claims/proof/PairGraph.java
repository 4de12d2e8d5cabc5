package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.conjecture.DiagonalPair;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The graph on ℤₙ with the edges a_j: j → j + a and b_j: j → j + b. A function on its edges is a list of 2n values,
 * those on the a-edges first.
 */
public record PairGraph(int n, int a, int b) {
    public PairGraph {
        a = Math.floorMod(a, n);
        b = Math.floorMod(b, n);
    }

    static PairGraph of(DiagonalPair pair) {
        return new PairGraph(pair.n(), pair.a(), pair.b());
    }

    /** Lists every connected graph with nonzero steps. */
    static Stream<PairGraph> connected(int n) {
        return IntStream.range(0, (n - 1) * (n - 1))
                .mapToObj(k -> new PairGraph(n, 1 + k / (n - 1), 1 + k % (n - 1)))
                .filter(PairGraph::isConnected);
    }

    boolean isConnected() {
        return gcd(gcd(a, b), n) == 1;
    }

    /** Returns whether condition (*) holds. */
    boolean isAdmissible() {
        return isConnected() && 2 * a % n != 0 && 2 * b % n != 0 && a != b && n / gcd(a + b, n) >= 4;
    }

    int aEdge(int j) {
        return Math.floorMod(j, n);
    }

    int bEdge(int j) {
        return n + Math.floorMod(j, n);
    }

    /** Returns the cycles of a-edges, the squares σ_j, and the cycles of b-edges, which span the flows. */
    public List<List<Long>> simpleFlows() {
        List<List<Long>> flows = new ArrayList<>();
        int aCycles = gcd(a, n);
        int bCycles = gcd(b, n);
        for (int cycle = 0; cycle < aCycles; cycle++) {
            int start = cycle;
            flows.add(Lists.tabulate(2 * n, edge -> edge < n && edge % aCycles == start ? 1L : 0L));
        }
        for (int j = 0; j < n; j++) {
            long[] square = new long[2 * n];
            square[aEdge(j)]++;
            square[bEdge(j + a)]++;
            square[aEdge(j + b)]--;
            square[bEdge(j)]--;
            flows.add(Lists.tabulate(2 * n, edge -> Samples.RESIDUES.of(square[edge])));
        }
        for (int cycle = 0; cycle < bCycles; cycle++) {
            int start = cycle;
            flows.add(Lists.tabulate(2 * n, edge -> edge >= n && edge % bCycles == start ? 1L : 0L));
        }
        return flows;
    }

    /** Returns a basis of the flows that starts with all the cycles of a-edges, the hardest case for Lemma B. */
    List<List<Long>> basisFromCycles() {
        List<List<Long>> flows = new ArrayList<>(simpleFlows().subList(0, gcd(a, n) + n + 1));
        // The squares between two neighbouring cycles add up to their difference, so one of each strip goes.
        flows.subList(gcd(a, n), 2 * gcd(a, n)).clear();
        return flows;
    }

    /** Returns the conditions that make a function a flow: at each vertex, as much arrives as leaves. */
    <T> List<List<T>> conservation(Field<T> field) {
        return Lists.tabulate(
                n,
                vertex -> Lists.tabulate(2 * n, edge -> {
                    int from = edge % n;
                    int to = (from + (edge < n ? a : b)) % n;
                    return field.of((to == vertex ? 1 : 0) - (from == vertex ? 1 : 0));
                }));
    }

    /** Returns the two functionals of φ_p, as weights on the edges. */
    <T> List<List<T>> phi(Field<T> field, List<T> p) {
        List<T> inverse = Lists.map(p, field::inverse);
        return List.of(
                Lists.tabulate(
                        2 * n, e -> e < n ? field.multiply(Lists.cyclic(p, e + a), inverse.get(e)) : field.zero()),
                Lists.tabulate(
                        2 * n, e -> e < n ? field.zero() : field.multiply(Lists.cyclic(p, e + b), inverse.get(e - n))));
    }

    /** Returns the rank of φ_p, for so many random p together, on the span of some flows. */
    int rankOn(List<List<Long>> flows, int slots, RandomGenerator random) {
        List<List<Long>> functionals = new ArrayList<>();
        for (int slot = 0; slot < slots; slot++) {
            functionals.addAll(phi(Samples.RESIDUES, Samples.units(Samples.RESIDUES, n, random)));
        }
        return Elimination.rank(values(Samples.RESIDUES, functionals, flows));
    }

    /** Returns the matrix with a row for each functional and a column for each flow. */
    static <T> Matrix<T> values(Field<T> field, List<List<T>> functionals, List<List<T>> flows) {
        return Matrix.ofRows(field, functionals)
                .times(Matrix.ofRows(field, flows).transpose());
    }

    /** Names the graph, as prose with LaTeX. */
    String label() {
        return "$n = " + n + "$, $a = " + a + "$, $b = " + b + "$";
    }

    private static int gcd(int x, int y) {
        return BigInteger.valueOf(x).gcd(BigInteger.valueOf(y)).intValue();
    }
}
