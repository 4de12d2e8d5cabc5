package io.github.circdiag.structure.shift;

import static io.github.circdiag.structure.Examples.DOUBLE;
import static io.github.circdiag.structure.Examples.EXACT;
import static io.github.circdiag.structure.Examples.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.Examples;
import java.util.List;
import org.apfloat.Apcomplex;
import org.junit.jupiter.api.Test;

class ShiftFactorizationTest {
    @Test
    void multipliesOutInOrder() {
        assertThat(new ShiftFactorization<>(EXACT, List.of(exact(2, 3)), exact(5, 7))
                        .toMatrix()
                        .entries())
                .isEqualTo(exact(-10, 7, 5, -21));
        assertThat(new AlternatingProduct<>(EXACT, List.of(exact(2, 3), exact(5, 7)), exact(10))
                        .toMatrix()
                        .entries())
                .isEqualTo(exact(10, 140, 150, 21));
        assertThatThrownBy(() -> new AlternatingProduct<>(EXACT, List.of(exact(2)), exact(1)))
                .hasMessageContaining("alternate");
    }

    @Test
    void factorsAGenericMatrixInBothForms() {
        for (int n = 1; n <= 10; n++) {
            Matrix<DoubleComplex> a = Examples.gaussian(DOUBLE, n, n);
            ShiftFactorization<DoubleComplex> linear = ShiftFactorization.of(DOUBLE, Band.of(a));
            assertThat(linear.factors()).hasSize(n);
            assertThat(linear.toMatrix().log10ErrorFrom(a)).isLessThan(-10);
            assertThat(linear.alternating(DOUBLE).factors()).hasSize(2 * n - 1);
            assertThat(linear.alternating(DOUBLE).toMatrix().log10ErrorFrom(a)).isLessThan(-10);
        }
    }

    @Test
    void listsAllFactorizationsWithTheSmallestRootFirst() {
        Matrix<DoubleComplex> a = Examples.gaussian(DOUBLE, 4, 1);
        List<ShiftFactorization<DoubleComplex>> all = ShiftFactorization.all(DOUBLE, Band.of(a));
        assertThat(all).hasSize(6).doesNotHaveDuplicates().startsWith(ShiftFactorization.of(DOUBLE, Band.of(a)));
        assertThat(all).allMatch(each -> each.toMatrix().log10ErrorFrom(a) < -10);
        assertThat(Lists.map(all, each -> DOUBLE.product(each.roots().get(0)).abs()))
                .isSorted();
    }

    @Test
    void reachesAnyPrecision() {
        ApfloatField field = new ApfloatField(70);
        Matrix<Apcomplex> a = Examples.gaussian(field, 4, 1);
        assertThat(ShiftFactorization.of(field, Band.of(a))
                        .alternating(field)
                        .toMatrix()
                        .log10ErrorFrom(a))
                .isLessThan(-64);
    }

    @Test
    void aMatrixWithNoFactorizationIsUndecided() {
        Band<DoubleComplex> identity = Band.of(Matrix.identity(DOUBLE, 3));
        assertThatThrownBy(() -> ShiftFactorization.of(DOUBLE, identity)).isInstanceOf(UndecidedException.class);
    }
}
