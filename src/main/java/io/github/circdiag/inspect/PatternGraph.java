package io.github.circdiag.inspect;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A square pattern as a bipartite graph.
 *
 * @param rows for each row, its columns
 * @param columns for each column, its rows
 */
public record PatternGraph(List<BitSet> rows, List<BitSet> columns) {
    static final int NONE = -1;

    /** Some rows and columns, each in an order. */
    record Part(List<Integer> rows, List<Integer> columns) {
        int surplus() {
            return rows.size() - columns.size();
        }

        static Part joined(List<Part> parts) {
            return new Part(
                    parts.stream().flatMap(part -> part.rows.stream()).toList(),
                    parts.stream().flatMap(part -> part.columns.stream()).toList());
        }
    }

    /** Returns the positions of the entries that are not exactly zero. */
    public static PatternGraph of(ComplexMatrix square) {
        int n = square.rows();
        ComplexVector entries = square.entries();
        return of(
                n,
                (i, j) -> entries.isDoublePrecision()
                        ? entries.real(i * n + j) != 0 || entries.imaginary(i * n + j) != 0
                        : !entries.get(i * n + j).isZero());
    }

    static PatternGraph of(int n, Sparsity.Positions positions) {
        PatternGraph graph =
                new PatternGraph(Lists.tabulate(n, i -> new BitSet()), Lists.tabulate(n, j -> new BitSet()));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (positions.has(i, j)) {
                    graph.rows.get(i).set(j);
                    graph.columns.get(j).set(i);
                }
            }
        }
        return graph;
    }

    /** Returns the pattern of these rows and columns, which must be equally many, in this order. */
    public PatternGraph restricted(List<Integer> someRows, List<Integer> someColumns) {
        return of(someRows.size(), (i, j) -> has(someRows.get(i), someColumns.get(j)));
    }

    int size() {
        return rows.size();
    }

    boolean has(int row, int column) {
        return rows.get(row).get(column);
    }

    int count() {
        return rows.stream().mapToInt(BitSet::cardinality).sum();
    }

    int longestLine() {
        return Stream.concat(rows.stream(), columns.stream())
                .mapToInt(BitSet::cardinality)
                .max()
                .orElse(0);
    }

    PatternGraph transpose() {
        return new PatternGraph(/* rows= */ columns, /* columns= */ rows);
    }

    /** Returns the rows and columns that a row is connected to, breadth first and the shortest lines first. */
    Part reach(int start) {
        Part part = new Part(new ArrayList<>(List.of(start)), new ArrayList<>());
        BitSet seenRows = new BitSet();
        BitSet seenColumns = new BitSet();
        seenRows.set(start);
        for (int next = 0; next < part.rows.size(); next++) {
            for (int column : fresh(rows.get(part.rows.get(next)), seenColumns, columns)) {
                part.columns.add(column);
                part.rows.addAll(fresh(columns.get(column), seenRows, rows));
            }
        }
        return part;
    }

    /** Returns the rows that a row is connected to, in Cuthill and McKee's order from one that is far from it. */
    List<Integer> narrowOrder(int row) {
        return reach(Lists.cyclic(reach(row).rows, -1)).rows;
    }

    private static List<Integer> fresh(BitSet line, BitSet seen, List<BitSet> crossing) {
        BitSet fresh = (BitSet) line.clone();
        fresh.andNot(seen);
        seen.or(fresh);
        return fresh.stream()
                .boxed()
                .sorted(Comparator.comparingInt(k -> crossing.get(k).cardinality()))
                .toList();
    }

    /** Returns the connected components. An empty row or column is one of them. */
    List<Part> components() {
        List<Part> parts = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int row = 0; row < size(); row = seen.nextClearBit(row)) {
            Part part = reach(row);
            part.rows.forEach(seen::set);
            parts.add(part);
        }
        IntStream.range(0, size())
                .filter(j -> columns.get(j).isEmpty())
                .forEach(j -> parts.add(new Part(List.of(), List.of(j))));
        return parts;
    }

    /** Gives each of n sets of numbers below n a member of its own, by augmenting paths, if that is possible. */
    static Optional<List<Integer>> representatives(List<BitSet> sets) {
        int n = sets.size();
        int[] choice = new int[n];
        int[] owner = new int[n];
        int[] reachedFrom = new int[n];
        Arrays.fill(choice, NONE);
        BitSet free = new BitSet();
        free.set(0, n);
        for (int start = 0; start < n; start++) {
            Deque<Integer> queue = new ArrayDeque<>(List.of(start));
            BitSet seen = new BitSet();
            int end = NONE;
            while (end == NONE) {
                if (queue.isEmpty()) {
                    return Optional.empty();
                }
                int set = queue.remove();
                BitSet fresh = (BitSet) sets.get(set).clone();
                fresh.andNot(seen);
                if (fresh.intersects(free)) {
                    fresh.and(free);
                    end = fresh.nextSetBit(0);
                    reachedFrom[end] = set;
                } else {
                    seen.or(fresh);
                    for (int member = fresh.nextSetBit(0); member >= 0; member = fresh.nextSetBit(member + 1)) {
                        reachedFrom[member] = set;
                        queue.add(owner[member]);
                    }
                }
            }
            free.clear(end);
            while (end != NONE) {
                int set = reachedFrom[end];
                int released = choice[set];
                choice[set] = end;
                owner[end] = set;
                end = released;
            }
        }
        return Optional.of(Arrays.stream(choice).boxed().toList());
    }
}
