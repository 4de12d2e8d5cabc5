package io.github.circdiag.inspect;

import io.github.circdiag.model.Inspection;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Counts the permutations in a pattern, which is its permanent, or bounds their number from below. */
final class PermutationCounter {
    /** Up to here the count fits a long, so Ryser's sum may overflow on the way. */
    private static final int RYSER_SIZE = 20;

    /** Steps that are left, for all blocks together. */
    private long work = 4_000_000;

    private PermutationCounter() {}

    static Inspection.Count count(PatternGraph graph, IrreducibleBlocks form) {
        PermutationCounter counter = new PermutationCounter();
        BigInteger product = BigInteger.ONE;
        boolean exact = true;
        for (List<Integer> rows : form.blocks()) {
            PatternGraph block = graph.restricted(rows, form.columns(rows));
            Optional<BigInteger> count = counter.exactly(block);
            exact &= count.isPresent();
            product = product.multiply(count.orElseGet(() -> atLeast(block)));
        }
        return new Inspection.Count(product, exact);
    }

    /** Returns the larger of Hall's bound from the shortest row and Minc's for an irreducible block. */
    private static BigInteger atLeast(PatternGraph block) {
        int shortest = block.rows().stream().mapToInt(BitSet::cardinality).min().orElseThrow();
        return factorial(shortest).max(BigInteger.valueOf(block.count() - 2L * block.size() + 2));
    }

    private static BigInteger factorial(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    private Optional<BigInteger> exactly(PatternGraph block) {
        int n = block.size();
        if (block.count() == n * n) {
            return Optional.of(factorial(n));
        }
        if (block.count() == 2 * n) {
            // One cycle of Corollary 2.8.
            return Optional.of(BigInteger.TWO);
        }
        return n <= RYSER_SIZE ? Optional.of(BigInteger.valueOf(ryser(block))) : rowByRow(block);
    }

    private static long ryser(PatternGraph block) {
        int n = block.size();
        int[] masks = block.rows().stream()
                .mapToInt(row -> (int) row.toLongArray()[0])
                .toArray();
        long sum = 0;
        for (int subset = 1; subset < 1 << n; subset++) {
            long term = (n - Integer.bitCount(subset)) % 2 == 0 ? 1 : -1;
            for (int mask : masks) {
                term *= Integer.bitCount(mask & subset);
            }
            sum += term;
        }
        return sum;
    }

    /** Counts the ways to reach each set of used columns that later rows still touch. A narrow band has few. */
    private Optional<BigInteger> rowByRow(PatternGraph block) {
        List<Integer> order = block.narrowOrder(0);
        int[] remaining = block.columns().stream().mapToInt(BitSet::cardinality).toArray();
        Map<Set<Integer>, BigInteger> ways = Map.of(Set.of(), BigInteger.ONE);
        for (int row : order) {
            List<Integer> columns = block.rows().get(row).stream().boxed().toList();
            columns.forEach(j -> remaining[j]--);
            List<Integer> closing =
                    columns.stream().filter(j -> remaining[j] == 0).toList();
            Map<Set<Integer>, BigInteger> next = new HashMap<>();
            for (Map.Entry<Set<Integer>, BigInteger> way : ways.entrySet()) {
                work -= (long) columns.size() * (way.getKey().size() + 1);
                if (work < 0) {
                    return Optional.empty();
                }
                for (int column : columns) {
                    Set<Integer> used = new HashSet<>(way.getKey());
                    if (used.add(scrambled(column)) && closing.stream().allMatch(j -> used.remove(scrambled(j)))) {
                        next.merge(used, way.getValue(), BigInteger::add);
                    }
                }
            }
            ways = next;
        }
        return Optional.of(ways.getOrDefault(Set.of(), BigInteger.ZERO));
    }

    /** A set's hash is the sum of its members, so these are renamed one to one, and far from linearly. */
    private static int scrambled(int column) {
        return Integer.reverse(column * 0x9E3779B9) * 0x85EBCA6B;
    }
}
