package io.github.circdiag.structure.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlockPdSumTest {
    private final Permutation identity = Permutation.identity(2);
    private final Permutation swap = Permutation.shift(2, 1);

    private static Matrix<GaussianRational> block(long a, long b, long c, long d) {
        return Matrix.ofIntegers(QI, new long[] {a, b}, new long[] {c, d});
    }

    @Test
    void blocksThatDoNotCommuteAreFactoredAndSolved() {
        BlockPdSum<GaussianRational> sum = new BlockPdSum<>(
                List.of(block(1, 2, 0, 1), block(0, 1, 1, 3)),
                identity,
                List.of(block(2, 0, 1, 1), block(3, 1, 1, 2)),
                swap);
        Matrix<GaussianRational> a = sum.toMatrix();
        assertThat(a).hasToString("[[1, 2, 2, 0], [0, 1, 1, 1], [3, 1, 0, 1], [1, 2, 1, 3]]");
        SparseLu<Matrix<GaussianRational>> lu = sum.lu();
        assertThat(lu.rowOrder()).isEqualTo(swap);
        assertThat(sum.flatten(lu.lower())
                        .times(sum.flatten(lu.upper()))
                        .equalTo(Matrix.shift(QI, 4, 2).times(a)))
                .isTrue();
        List<Matrix<GaussianRational>> x = lu.solve(sum.e());
        assertThat(a.times(sum.flatten((i, j) -> x.get(i)))
                        .equalTo(sum.flatten((i, j) -> sum.e().get(i))))
                .isTrue();
    }

    @Test
    void singularBlocksCanLeaveNoPivot() {
        BlockPdSum<GaussianRational> permutation = new BlockPdSum<>(
                Collections.nCopies(2, block(1, 0, 0, 0)), identity, Collections.nCopies(2, block(0, 0, 0, 1)), swap);
        assertThat(Elimination.rank(permutation.toMatrix())).isEqualTo(4);
        assertThatThrownBy(permutation::lu)
                .isInstanceOf(SingularException.class)
                .hasMessageContaining("column 1 of 2");
    }

    @Test
    void blocksMustBeSquareAndOfOneSize() {
        List<Matrix<GaussianRational>> good = Collections.nCopies(2, block(1, 0, 0, 1));
        Matrix<GaussianRational> column = Matrix.ofColumn(QI, good.get(0).row(0));
        for (Matrix<GaussianRational> bad : List.of(column, column.transpose())) {
            assertThatThrownBy(() -> new BlockPdSum<>(good, identity, List.of(good.get(0), bad), swap))
                    .hasMessage("every block must be 2 x 2");
        }
        assertThatThrownBy(() -> new BlockPdSum<>(good, identity, good.subList(0, 1), swap))
                .hasMessage("the sizes 2 and 1 differ");
    }
}
