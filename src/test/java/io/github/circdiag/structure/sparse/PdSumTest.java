package io.github.circdiag.structure.sparse;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PdSumTest {
    private final List<GaussianRational> ones = Collections.nCopies(4, QI.one());

    @Test
    void aSingularSumNamesItsColumn() {
        assertThatThrownBy(PdSum.bidiagonal(QI, ones, ones)::lu)
                .isInstanceOf(SingularException.class)
                .hasMessage("column 4 of 4 has no invertible pivot");
        assertThatThrownBy(new PdMatrix<>(QI, List.of(QI.zero()), Permutation.identity(1))::inverse)
                .isInstanceOf(SingularException.class);
    }

    @Test
    void sizesMustAgree() {
        List<GaussianRational> three = ones.subList(0, 3);
        assertThatThrownBy(() -> PdSum.bidiagonal(QI, ones, three)).hasMessage("the sizes 4 and 3 differ");
        assertThatThrownBy(() -> new PdMatrix<>(QI, ones, Permutation.identity(3)))
                .hasMessage("the sizes 3 and 4 differ");
        assertThatThrownBy(() -> PdSum.bidiagonal(QI, three, three).solve(ones))
                .hasMessageContaining("3 rows, but the right side has 4");
        assertThatThrownBy(() -> PdSum.recognise(Matrix.ofColumn(QI, ones))).hasMessageEndingWith("is 4 x 1");
    }

    @Test
    void threeEntriesInALineAreNoSum() {
        Matrix<GaussianRational> column = Sparsity.of(3, (i, j) -> j == 0).fill(QI, (i, j) -> QI.one());
        assertThat(PdSum.recognise(column)).isEmpty();
        assertThat(PdSum.recognise(column.transpose())).isEmpty();
    }

    /** Without pivoting, the multipliers of this matrix would compound to 3ⁿ. */
    @Test
    void aLongCycleIsSolvedStablyInDouble() {
        int n = 50_000;
        PdSum<DoubleComplex> a =
                PdSum.bidiagonal(DOUBLE, Collections.nCopies(n, DOUBLE.one()), Collections.nCopies(n, DOUBLE.of(0, 3)));
        List<DoubleComplex> x = Lists.tabulate(n, i -> DoubleComplex.polar(1, i));
        assertThat(Matrix.ofColumn(DOUBLE, a.solve(a.apply(x))).log10ErrorFrom(Matrix.ofColumn(DOUBLE, x)))
                .isLessThan(-14);
    }

    @Test
    void aTiePivotsOnTheFirstTerm() {
        List<GaussianRational> three = ones.subList(0, 3);
        assertThat(PdSum.bidiagonal(QI, three, three).lu().rowOrder()).isEqualTo(Permutation.identity(3));
    }
}
