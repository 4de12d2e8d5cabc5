package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The canonical form (2.5) of a sum of two PD matrices: left·(B₁ ⊕ … ⊕ Bₖ)·right, with each Bⱼ in 𝒟 + 𝒟S.
 *
 * @param left the permutation on the left
 * @param blocks one block for each cycle of P₂P₁ᵀ
 * @param right the permutation on the right
 */
public record CycleForm<T>(Permutation left, List<Block<T>> blocks, Permutation right) {
    /**
     * The block diag(a) + diag(b)·S.
     *
     * @param a the diagonal
     * @param b for each row, the entry to the left of the diagonal, cyclically
     */
    public record Block<T>(List<T> a, List<T> b) {
        public int size() {
            return a.size();
        }

        /** Returns ∏a + (−1)ᵏ⁻¹∏b for a block of size k, which is (2.6). */
        public T determinant(Field<T> field) {
            T shifted = field.product(b);
            return field.add(field.product(a), size() % 2 == 1 ? shifted : field.negate(shifted));
        }
    }

    /** Builds the form in O(n), as in the proof of Theorem 2.7: D₁P₁ + D₂P₂ = (D₁ + D₂·P₂P₁ᵀ)·P₁. */
    public static <T> CycleForm<T> of(PdSum<T> sum) {
        Permutation first = sum.first().permutation();
        List<List<Integer>> cycles =
                sum.second().permutation().times(first.inverse()).cycles();
        Permutation left = Permutation.of(cycles.stream().flatMap(List::stream).toList());
        List<Block<T>> blocks = Lists.map(
                cycles,
                cycle -> new Block<>(
                        Lists.map(cycle, sum.first().diagonal()::get),
                        Lists.map(cycle, sum.second().diagonal()::get)));
        return new CycleForm<>(left, blocks, left.inverse().times(first));
    }

    public List<Integer> cycleLengths() {
        return Lists.map(blocks, Block::size);
    }

    /** Returns left·(M₁ ⊕ … ⊕ Mₖ)·right, where each Mⱼ is a function of the block Bⱼ and has its size. */
    public Matrix<T> assemble(Field<T> field, Function<Block<T>, Matrix<T>> replacement) {
        int n = left.size();
        List<List<T>> rows = new ArrayList<>();
        for (Block<T> block : blocks) {
            Matrix<T> part = replacement.apply(block);
            int start = rows.size();
            for (int i = 0; i < block.size(); i++) {
                List<T> row = new ArrayList<>(Collections.nCopies(n, field.zero()));
                Collections.copy(row.subList(start, n), part.row(i));
                rows.add(right.inverse().apply(row));
            }
        }
        return Matrix.ofRows(field, left.apply(rows));
    }
}
