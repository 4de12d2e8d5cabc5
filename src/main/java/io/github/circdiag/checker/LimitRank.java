package io.github.circdiag.checker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The dimension of the space T of the method {@code blocks}. For each pair of diagonals it finds the functionals that
 * kill T there, as combinations of the fundamental cycles of a spanning tree.
 */
final class LimitRank {
    private final int n;
    private final int m;
    private final Modulus mod;

    /** The diagonals P_0 to P_m, and the inverses of their entries. */
    private final long[][] slots;

    private final long[][] inverses;

    LimitRank(int n, Modulus mod, SplitMix point) {
        this.n = n;
        this.m = n / 2;
        this.mod = mod;
        slots = new long[m + 1][n];
        inverses = new long[m + 1][];
        Arrays.fill(slots[0], 1);
        for (int i = 0; i <= m; i++) {
            slots[i] = i == 0 ? slots[0] : point.next(n);
            inverses[i] = Arrays.stream(slots[i]).map(mod::inverse).toArray();
        }
    }

    int compute(Runnable pairDone) {
        int q = (n - 1) / 2;
        List<long[]> functionals = new ArrayList<>();
        for (int k = 1; k <= q; k++) {
            functionals.addAll(survivors(k, k < q ? n - k - 1 : n - 1));
            pairDone.run();
        }
        if (n % 2 == 1) {
            return n * n - functionals.size();
        }
        // Add the entries of diagonal m, as functionals on Ad(P_m)[c_m, e_v] for each v, then on each r_m(P_i).
        functionals.replaceAll(values -> Arrays.copyOf(values, n + m));
        for (int j = 0; j < n; j++) {
            long[] values = new long[n + m];
            values[j] = ratio(m, j, (j + m) % n);
            values[(j + m) % n] = mod.of(-values[j]);
            for (int i = 1; i <= m; i++) {
                values[n + i - 1] = ratio(i, j, (j + m) % n);
            }
            functionals.add(values);
        }
        return n * n - functionals.size() + mod.eliminate(functionals.toArray(long[][]::new), n + m);
    }

    /**
     * Returns a basis of the functionals on diagonals a and b that kill Ad(P_a)[c_a, D] and every Ad(P_i)C. For even
     * n each is given by its values on Ad(P_m)[c_m, e_v]; for odd n only their number matters.
     */
    private List<long[]> survivors(int a, int b) {
        long[][] potential = new long[n][];
        potential[0] = new long[n % 2 == 1 ? n + 1 : 2 * n];
        List<long[]> cycles = new ArrayList<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(0));
        while (!queue.isEmpty()) {
            int from = queue.remove();
            for (int step : new int[] {a, b}) {
                int to = (from + step) % n;
                long[] sum = potential[from].clone();
                addEdge(sum, a, step == a, from, to);
                if (potential[to] == null) {
                    potential[to] = sum;
                    queue.add(to);
                } else {
                    Arrays.setAll(sum, column -> mod.of(sum[column] - potential[to][column]));
                    cycles.add(sum);
                }
            }
        }
        if (cycles.size() != n + 1) {
            throw new IllegalStateException("the graph of diagonals " + a + " and " + b + " is not connected");
        }
        long[][] rows = cycles.toArray(long[][]::new);
        int conditions = n + n % 2;
        return Arrays.stream(rows, mod.eliminate(rows, conditions), rows.length)
                .map(row -> Arrays.copyOfRange(row, conditions, row.length))
                .toList();
    }

    /** Adds what each vector of T has on one edge, divided by r(P_a) there. The sums stay below 2n·p. */
    private void addEdge(long[] sum, int a, boolean onA, int from, int to) {
        long divided = ratio(a, to, from);
        int column = onA ? 0 : 1;
        for (int i = 1 - n % 2; i <= m; i++, column += 2) {
            sum[column] += mod.of(ratio(i, from, to) * divided);
        }
        // c_m has the diagonals 1 to m, so it meets a but not b.
        if (n % 2 == 0 && onA) {
            long weight = mod.of(ratio(m, from, to) * divided);
            sum[n + from] += weight;
            sum[n + to] -= weight;
        }
    }

    private long ratio(int slot, int from, int to) {
        return mod.of(slots[slot][to] * inverses[slot][from]);
    }
}
