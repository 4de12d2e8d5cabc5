package io.github.circdiag.inspect;

import io.github.circdiag.arithmetic.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The diagonal blocks of a pattern's finest block triangular form. Every permutation in the pattern stays within them,
 * so the determinant and the number of permutations are products over them.
 *
 * @param matching for each row, its column in one permutation of the pattern
 * @param blocks the rows of each block. Its columns are theirs in the matching
 */
record IrreducibleBlocks(List<Integer> matching, List<List<Integer>> blocks) {
    /** Returns nothing if the pattern holds no permutation. */
    static Optional<IrreducibleBlocks> of(PatternGraph graph) {
        return PatternGraph.representatives(graph.rows()).map(matching -> {
            // Row i points to row k if it has an entry in k's column. The blocks are the strong components (Kosaraju).
            PatternGraph arrows = graph.restricted(Lists.tabulate(graph.size(), i -> i), matching);
            List<Integer> order = new ArrayList<>();
            BitSet seen = new BitSet();
            IntStream.range(0, graph.size()).forEach(i -> order.addAll(finishing(arrows.rows(), i, seen)));
            Collections.reverse(order);
            seen.clear();
            return new IrreducibleBlocks(
                    matching,
                    Lists.map(order, i -> finishing(arrows.columns(), i, seen)).stream()
                            .filter(block -> !block.isEmpty())
                            .toList());
        });
    }

    /** Returns the new vertices that a depth-first search reaches, in the order in which it leaves them. */
    private static List<Integer> finishing(List<BitSet> arrows, int start, BitSet seen) {
        List<Integer> order = new ArrayList<>();
        Deque<Integer> path = new ArrayDeque<>(seen.get(start) ? List.of() : List.of(start));
        while (!path.isEmpty()) {
            seen.set(path.getFirst());
            BitSet fresh = (BitSet) arrows.get(path.getFirst()).clone();
            fresh.andNot(seen);
            if (fresh.isEmpty()) {
                order.add(path.pop());
            } else {
                path.push(fresh.nextSetBit(0));
            }
        }
        return order;
    }

    List<Integer> columns(List<Integer> block) {
        return Lists.map(block, matching::get);
    }
}
