package io.github.circdiag.arithmetic;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.testing.Generators;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SvdProperties {
    @Property
    void theFactorsAreUnitaryAndMultiplyBack(@ForAll("matrices") Matrix<GaussianRational> exact) {
        Matrix<DoubleComplex> a = exact.map(DOUBLE, DOUBLE::of);
        Svd<DoubleComplex> svd = Svd.of(DOUBLE, a);
        Matrix<DoubleComplex> identity = Matrix.identity(DOUBLE, a.rows());
        assertThat(svd.u()
                        .times(Matrix.diagonal(DOUBLE, svd.values()))
                        .times(svd.v().adjoint())
                        .log10ErrorFrom(a))
                .isLessThan(-12);
        assertThat(svd.u().adjoint().times(svd.u()).log10ErrorFrom(identity)).isLessThan(-12);
        assertThat(svd.v().adjoint().times(svd.v()).log10ErrorFrom(identity)).isLessThan(-12);
        assertThat(Lists.map(svd.values(), value -> -DOUBLE.log10Abs(value))).isSorted();
        assertThat(svd.values())
                .allMatch(value -> value.im() == 0 && value.re() >= 0)
                .filteredOn(value -> value.re() > 0)
                .hasSize(Elimination.rank(exact));
    }

    @Provide
    Arbitrary<Matrix<GaussianRational>> matrices() {
        return Combinators.combine(Generators.sizes(1, 5), Generators.sizes(1, 6))
                .flatAs((n, rank) -> Combinators.combine(Generators.matrices(n, rank), Generators.matrices(rank, n))
                        .as(Matrix::times));
    }
}
