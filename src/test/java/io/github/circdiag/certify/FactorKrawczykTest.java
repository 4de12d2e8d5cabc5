package io.github.circdiag.certify;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;
import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.Numbers;
import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorEnclosure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactorKrawczykTest {
    /** Alternates diagonals and circulants, one for each row. */
    private static List<Factor> factors(ComplexMatrix values) {
        return Lists.tabulate(
                values.rows(),
                k -> new Factor(k % 2 == 0 ? Factor.Type.DIAGONAL : Factor.Type.CIRCULANT, values.row(k)));
    }

    private static Matrix<GaussianRational> product(ComplexMatrix values) {
        Matrix<GaussianRational> rows = Numbers.exact(values);
        return IntStream.range(0, rows.rows())
                .mapToObj(k -> k % 2 == 0 ? Matrix.diagonal(QI, rows.row(k)) : Matrix.circulant(QI, rows.row(k)))
                .reduce(Matrix::times)
                .orElseThrow();
    }

    private static FactorEnclosure certify(ComplexMatrix values, ComplexMatrix matrix) {
        return FactorKrawczyk.certify(factors(values), matrix, BigDecimal.ZERO);
    }

    @Test
    void exactFactorsHaveATinyRadius() {
        ComplexMatrix values = Numbers.gaussian(5, 4, 1);

        assertThat(certify(values, Numbers.of(product(values))).radius().orElseThrow())
                .isPositive()
                .isLessThan(new BigDecimal("1e-60"));
    }

    /** Every product of the form DCD has a₁₂a₂₁/(a₁₁a₂₂) = (c₂/c₁)², so a moved c must move back. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-30", "1e-12", "1e-4"})
    void theRadiusOfMovedFactorsCoversTheWayBack(String move) {
        BigDecimal shift = new BigDecimal(move);
        ComplexMatrix matrix = Numbers.of(product(Numbers.matrix("1 2; 1 0.5; 3 1")));
        FactorEnclosure found = certify(Numbers.matrix("1 2; 1 " + shift.add(new BigDecimal("0.5")) + "; 3 1"), matrix);

        assertThat(found.radius().orElseThrow())
                .isBetween(shift.multiply(new BigDecimal("0.89")), shift.multiply(BigDecimal.TEN));
    }

    /** These factors give [1 s²; 1 1], but no DCD matrix has just one zero. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8, 20, 100, 700})
    void aMatrixThatIsOnlyALimitIsNotCertified(int k) {
        ComplexMatrix values = Numbers.matrix("1 1e" + k + "; 1 1e-" + k + "; 1 1e-" + k);

        assertThat(product(values).log10ErrorFrom(Numbers.exact(Numbers.matrix("1 0; 1 1"))))
                .isLessThan(-2.0 * k);
        assertThat(certify(values, Numbers.matrix("1 0; 1 1")).certified()).isFalse();
    }

    @Test
    void aSingularJacobianIsNamed() {
        ComplexMatrix identities = Numbers.matrix("1 1 1; 1 0 0; 1 1 1; 1 0 0");

        assertThat(certify(identities, Numbers.of(product(identities))).reason())
                .contains("singular or nearly so");
    }

    @Test
    void atMostNFactorsAreTooFewUnlessOnlyABlockIsWanted() {
        ComplexMatrix values = Numbers.gaussian(4, 4, 2);
        Matrix<GaussianRational> whole = product(values);

        assertThat(certify(values, Numbers.of(whole)).reason()).contains("too few factors");
        assertThat(certify(values, Numbers.of(Matrix.of(QI, 4, 2, whole::get)))
                        .radius()
                        .orElseThrow())
                .isLessThan(new BigDecimal("1e-60"));
        assertThat(certify(values, Numbers.of(Matrix.of(QI, 2, 4, whole::get)))
                        .radius()
                        .orElseThrow())
                .isLessThan(new BigDecimal("1e-60"));
    }

    @Test
    void theDefectCountsTheErrorsOfTheRows() {
        SplitVector row = new SplitVector(2);
        row.set(0, new DoubleComplex(0, 0.5));
        RightInverse inverse = new RightInverse(List.of(row));

        assertThat(inverse.defect(List.of(row), new double[] {0})).isBetween(1e-16, 1e-14);
        assertThat(inverse.defect(List.of(row), new double[] {0.5})).isGreaterThanOrEqualTo(1);
        assertThat(inverse.defect(List.of(row.conjugate()), new double[] {0})).isGreaterThanOrEqualTo(2);
    }

    /** The product is linear in each factor, so an exact product with a unit vector in its place is a derivative. */
    @Test
    void theJacobianIsWithinItsStatedErrors() {
        ComplexMatrix values = Numbers.gaussian(4, 3, 3);
        ProductMap map = new ProductMap(factors(values), Numbers.of(product(values)));
        BallField field = new BallField(400);
        List<List<Ball>> centre = map.given(field);
        ProductJacobian jacobian = new ProductJacobian(
                map, field, Lists.map(centre, row -> Lists.map(row, z -> z.withLogRadius(-30))), null);
        List<List<Ball>> corner = Lists.map(
                centre, row -> Lists.map(row, z -> field.add(z, field.one().scaled(-30))));
        List<Ball> before = map.residual(field, corner);
        double[] misses = new double[9];
        for (int unknown = 0; unknown < 12; unknown++) {
            int k = unknown / 3;
            int t = unknown % 3;
            List<List<Ball>> moved = Lists.map(corner, ArrayList::new);
            moved.get(k)
                    .set(
                            t,
                            field.add(
                                    corner.get(k).get(t),
                                    field.one().scaled(jacobian.units().power(k, t))));
            List<Ball> after = map.residual(field, moved);
            for (int e = 0; e < 9; e++) {
                DoubleComplex slope =
                        field.subtract(after.get(e), before.get(e)).toDouble(0);
                misses[e] += DOUBLE.subtract(slope, jacobian.rows().get(e).get(unknown))
                        .abs();
            }
        }
        for (int e = 0; e < 9; e++) {
            assertThat(misses[e]).isBetween(1e-11, jacobian.errors()[e]);
            assertThat(jacobian.errors()[e]).isLessThan(1e-5);
        }
    }
}
