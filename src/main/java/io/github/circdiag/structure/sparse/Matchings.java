package io.github.circdiag.structure.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Permutations within a pattern and around it. */
final class Matchings {
    private static final int FREE = -1;

    private Matchings() {}

    /** Finds a permutation within the positions by augmenting paths (Kuhn's method), in O(n³). */
    static Optional<Permutation> perfect(int n, Sparsity.Positions positions) {
        int[] rowOfColumn = new int[n];
        Arrays.fill(rowOfColumn, FREE);
        for (int row = 0; row < n; row++) {
            if (!augment(row, positions, rowOfColumn, new boolean[n])) {
                return Optional.empty();
            }
        }
        return Optional.of(Permutation.of(rowOfColumn));
    }

    private static boolean augment(int row, Sparsity.Positions positions, int[] rowOfColumn, boolean[] tried) {
        for (int column = 0; column < tried.length; column++) {
            if (!tried[column] && positions.has(row, column)) {
                tried[column] = true;
                if (rowOfColumn[column] == FREE || augment(rowOfColumn[column], positions, rowOfColumn, tried)) {
                    rowOfColumn[column] = row;
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Covers a pattern that has at most two positions in each line by two permutations. With positions added until
     * every line has two, repeats allowed, they form cycles of even length, which the permutations take in turns.
     */
    static List<Permutation> cover(Sparsity pattern) {
        int n = pattern.size();
        int[] slots = slotsByColumn(pattern);
        int[] placeOfSlot = new int[2 * n];
        for (int place = 0; place < 2 * n; place++) {
            placeOfSlot[slots[place]] = place;
        }
        int[] first = new int[n];
        int[] second = new int[n];
        boolean[] done = new boolean[n];
        for (int start = 0; start < n; start++) {
            for (int place = 2 * start; !done[place / 2]; place = placeOfSlot[slots[place ^ 1] ^ 1]) {
                done[place / 2] = true;
                first[place / 2] = slots[place] / 2;
                second[place / 2] = slots[place ^ 1] / 2;
            }
        }
        return List.of(Permutation.of(first), Permutation.of(second));
    }

    /** Row i owns the slots 2i and 2i + 1. Returns, at the places 2j and 2j + 1, the two slots of column j. */
    private static int[] slotsByColumn(Sparsity pattern) {
        int n = pattern.size();
        int[] slots = new int[2 * n];
        Arrays.fill(slots, FREE);
        Deque<Integer> spare = new ArrayDeque<>();
        for (int i = 0; i < n; i++) {
            int slot = 2 * i;
            for (int j : pattern.row(i).stream().toArray()) {
                slots[slots[2 * j] == FREE ? 2 * j : 2 * j + 1] = slot++;
            }
            IntStream.range(slot, 2 * i + 2).forEach(spare::add);
        }
        return Arrays.stream(slots)
                .map(slot -> slot == FREE ? spare.remove() : slot)
                .toArray();
    }
}
