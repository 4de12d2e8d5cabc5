package io.github.circdiag.arithmetic;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private final Matrix<GaussianRational> wide = Matrix.ofIntegers(QI, new long[] {1, 2, 3}, new long[] {4, 5, 6});
    private final List<GaussianRational> v = wide.row(0);

    @Test
    void namedMatricesFollowThePapersConventions() {
        assertThat(Matrix.shift(QI, 3, 1)).hasToString("[[0, 0, 1], [1, 0, 0], [0, 1, 0]]");
        assertThat(Matrix.circulant(QI, v)).hasToString("[[1, 3, 2], [2, 1, 3], [3, 2, 1]]");
        assertThat(Matrix.diagonal(QI, v)).hasToString("[[1, 0, 0], [0, 2, 0], [0, 0, 3]]");
    }

    @Test
    void arithmeticMatchesAWorkedExample() {
        assertThat(wide.times(wide.transpose())).hasToString("[[14, 32], [32, 77]]");
        assertThat(wide.apply(v)).hasToString("[14, 32]");
        assertThat(wide.column(1)).hasToString("[2, 5]");
        assertThat(wide.scaled(GaussianRational.of(0, 1))
                        .adjoint()
                        .minus(wide.transpose())
                        .row(2))
                .hasToString("[-3 - 3i, -6 - 6i]");
    }

    @Test
    void equalityNeedsTheSameShape() {
        assertThat(wide.equalTo(wide.plus(wide).minus(wide))).isTrue();
        assertThat(wide.equalTo(wide.plus(wide))).isFalse();
        assertThat(Matrix.ofColumn(QI, v).equalTo(Matrix.ofRows(QI, List.of(v))))
                .isFalse();
        assertThat(Matrix.ofRows(QI, List.of(v)).equalTo(wide)).isFalse();
    }

    @Test
    void shapesThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> wide.times(wide)).hasMessage("the shapes 2 x 3 and 2 x 3 do not fit");
        assertThatThrownBy(() -> wide.plus(wide.transpose())).hasMessageContaining("do not fit");
        assertThatThrownBy(() -> wide.get(0, 3)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> Matrix.ofIntegers(QI, new long[] {1}, new long[] {1, 2}))
                .hasMessageEndingWith("[1, 2]");
        assertThatThrownBy(() -> Elimination.determinant(wide)).hasMessageEndingWith("is 2 x 3");
        assertThatThrownBy(() -> Elimination.inverse(wide)).hasMessageEndingWith("is 2 x 3");
        assertThatThrownBy(() -> Elimination.solve(Matrix.identity(QI, 2), wide.transpose()))
                .hasMessageContaining("do not fit");
    }

    @Test
    void normsNeitherOverflowNorHideANan() {
        Matrix<DoubleComplex> huge = Matrix.ofColumn(DOUBLE, List.of(DOUBLE.of(6e300, 0), DOUBLE.of(0, 8e300)));
        Matrix<DoubleComplex> zero = huge.minus(huge);
        assertThat(huge.log10Norm()).isCloseTo(301, within(1e-12));
        assertThat(huge.scaled(DOUBLE.of(1.001, 0)).log10ErrorFrom(huge)).isCloseTo(-3, within(1e-9));
        assertThat(huge.log10ErrorFrom(zero)).isCloseTo(301, within(1e-12));
        assertThat(zero.log10Norm()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(huge.scaled(DOUBLE.of(Double.NaN, 0)).log10ErrorFrom(huge)).isNaN();
    }

    @Test
    void eliminationPivotsOnTheLargestEntry() {
        Matrix<DoubleComplex> a = Matrix.of(DOUBLE, 2, 2, (i, j) -> DOUBLE.of(i + j == 0 ? 1e-20 : 1, 0));
        Matrix<DoubleComplex> b = Matrix.ofIntegers(DOUBLE, new long[] {1}, new long[] {2});
        assertThat(Elimination.solve(a, b).orElseThrow()).hasToString("[[1], [1]]");
    }
}
