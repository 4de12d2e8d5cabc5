package io.github.circdiag.structure.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.testing.Structures;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Each sparse operation against its dense counterpart. */
class PdSumProperties {
    @Property
    void theLuExistsExactlyForNonsingularSums(@ForAll("sums") PdSum<GaussianRational> sum) {
        Matrix<GaussianRational> a = sum.toMatrix();
        int n = sum.size();
        GaussianRational determinant = Elimination.determinant(a);
        assertThat(sum.determinant()).isEqualTo(determinant);
        if (QI.isZero(determinant)) {
            assertThatThrownBy(sum::lu).isInstanceOf(SingularException.class);
            return;
        }
        SparseLu<GaussianRational> lu = sum.lu();
        assertSame(
                Matrix.of(QI, n, n, lu.lower()).times(Matrix.of(QI, n, n, lu.upper())),
                lu.rowOrder().toMatrix(QI).times(a));
        assertSame(sum.inverse().times(a), Matrix.identity(QI, n));
        assertThat(sum.solve(a.column(0))).isEqualTo(Matrix.identity(QI, n).column(0));
    }

    @Property
    void aSumIsRebuiltFromItsMatrixAndFromItsCycles(@ForAll("sums") PdSum<GaussianRational> sum) {
        Matrix<GaussianRational> a = sum.toMatrix();
        assertSame(PdSum.recognise(a).orElseThrow().toMatrix(), a);
        CycleForm<GaussianRational> form = CycleForm.of(sum);
        assertSame(
                form.assemble(
                        QI, block -> PdSum.bidiagonal(QI, block.a(), block.b()).toMatrix()),
                a);
        assertThat(form.left().times(Permutation.shifts(form.cycleLengths())).times(form.right()))
                .isEqualTo(sum.second().permutation());
        assertThat(sum.apply(a.row(0))).isEqualTo(a.apply(a.row(0)));
    }

    @Property
    void termsMultiplyAndInvertAsMatrices(@ForAll("sums") PdSum<GaussianRational> sum) {
        PdMatrix<GaussianRational> a = sum.first();
        assertSame(
                a.times(sum.second()).toMatrix(),
                a.toMatrix().times(sum.second().toMatrix()));
        assertSame(a.adjoint().toMatrix(), a.toMatrix().adjoint());
        Optional<Matrix<GaussianRational>> inverse = Elimination.inverse(a.toMatrix());
        assertThat(a.isMonomial()).isEqualTo(inverse.isPresent());
        inverse.ifPresent(dense -> assertSame(a.inverse().toMatrix(), dense));
    }

    private static void assertSame(Matrix<GaussianRational> found, Matrix<GaussianRational> wanted) {
        assertThat(found.entries()).isEqualTo(wanted.entries());
    }

    @Provide
    Arbitrary<PdSum<GaussianRational>> sums() {
        return Structures.pdSums(7);
    }
}
