package io.github.circdiag.arithmetic;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.testing.Generators;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EliminationProperties {
    @Property
    void theDeterminantMatchesLaplacesExpansion(@ForAll("squares") Matrix<GaussianRational> a) {
        assertThat(Elimination.determinant(a)).isEqualTo(laplace(a));
    }

    private static GaussianRational laplace(Matrix<GaussianRational> a) {
        int n = a.rows();
        if (n == 0) {
            return QI.one();
        }
        return QI.sum(Lists.tabulate(
                n,
                k -> QI.product(List.of(
                        QI.of(k % 2 == 0 ? 1 : -1),
                        a.get(0, k),
                        laplace(Matrix.of(QI, n - 1, n - 1, (i, j) -> a.get(i + 1, j < k ? j : j + 1)))))));
    }

    @Property
    void exactlyTheNonsingularMatricesHaveAnInverse(@ForAll("squares") Matrix<GaussianRational> a) {
        Optional<Matrix<GaussianRational>> inverse = Elimination.inverse(a);
        assertThat(inverse.isEmpty()).isEqualTo(QI.isZero(laplace(a)));
        inverse.ifPresent(found -> assertThat(found.times(a).equalTo(Matrix.identity(QI, a.rows())))
                .isTrue());
    }

    @Property
    void theKernelIsIndependentAndMakesUpTheRank(@ForAll("rectangles") Matrix<GaussianRational> a) {
        List<List<GaussianRational>> kernel = Elimination.kernel(a);
        assertThat(kernel).hasSize(a.columns() - Elimination.rank(a.transpose()));
        if (!kernel.isEmpty()) {
            Matrix<GaussianRational> basis = Matrix.ofRows(QI, kernel).transpose();
            assertThat(a.times(basis).isZero()).isTrue();
            assertThat(Elimination.rank(basis)).isEqualTo(kernel.size());
        }
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> squares() {
        return Generators.sizes(1, 4).flatMap(n -> products(n, n));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> rectangles() {
        return Combinators.combine(Generators.sizes(1, 5), Generators.sizes(1, 5))
                .flatAs(EliminationProperties::products);
    }

    /** A narrow inner size makes the rank deficient. */
    private static Arbitrary<Matrix<GaussianRational>> products(int rows, int columns) {
        return Arbitraries.oneOf(
                Generators.matrices(rows, columns),
                Generators.sizes(1, 3)
                        .flatMap(inner -> Combinators.combine(
                                        Generators.matrices(rows, inner), Generators.matrices(inner, columns))
                                .as(Matrix::times)));
    }
}
