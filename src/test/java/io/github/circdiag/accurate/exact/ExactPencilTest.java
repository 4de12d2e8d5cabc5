package io.github.circdiag.accurate.exact;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.model.UndecidedException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactPencilTest {
    private static Matrix<GaussianRational> random(int n, long bound, SplittableRandom random) {
        return Matrix.of(
                QI,
                n,
                n,
                (i, j) -> GaussianRational.of(random.nextLong(-bound, bound), random.nextLong(-bound, bound)));
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "2, 1", "3, 2", "5, 1000000000000000000"})
    void agreesWithEliminationInRationals(int n, long bound) {
        SplittableRandom random = new SplittableRandom(n);
        Matrix<GaussianRational> constant = random(n, bound, random);
        Matrix<GaussianRational> slope = random(n, bound, random);
        ExactPencil.Expansion found = new ExactPencil(constant, slope).expand().orElseThrow();
        Set<List<GaussianRational>> probes = new HashSet<>();
        for (int k = 0; k <= n; k++) {
            GaussianRational mu = GaussianRational.of(k, 7, 3);
            Matrix<GaussianRational> at = constant.plus(slope.scaled(mu));
            GaussianRational determinant = Elimination.determinant(at);

            assertThat(found.determinant().at(mu)).isEqualTo(determinant);
            probes.add(at.apply(Lists.map(found.vector(), entry -> QI.divide(entry.at(mu), determinant))));
        }
        assertThat(probes).hasSize(1);
    }

    @Test
    void aMultipleOfTheFirstPrimesIsNotTakenForZero() {
        long product = (long) SplitPrime.first().p() * SplitPrime.first().next().p();

        assertThat(ExactPencil.of(Matrix.ofIntegers(QI, new long[] {product}))
                        .expand()
                        .orElseThrow()
                        .determinant()
                        .coefficients())
                .containsExactly(QI.of(product));
        assertThat(ExactPencil.of(Matrix.ofIntegers(QI, new long[] {1, 2}, new long[] {3, 6}))
                        .expand())
                .isEmpty();
    }

    @Test
    void rootsThatMeetModuloAPrimeStayApart() {
        GaussianRational root = GaussianRational.of(2, 1, 3);
        GaussianRational twin = QI.add(root, QI.of(SplitPrime.first().p()));
        List<Polynomial<GaussianRational>> factors =
                CommonDivisors.byMultiplicity(Polynomial.withRoots(QI, List.of(root, twin, QI.one(), root, root)));

        assertThat(factors).extracting(Polynomial::degree).containsExactly(2, 0, 1);
        assertThat(factors.get(0).at(twin)).isEqualTo(QI.zero());
        assertThat(factors.get(2).at(root)).isEqualTo(QI.zero());
    }

    @Test
    void aRootFieldInvertsOrSplits() {
        RootField field = new RootField(Polynomial.withRoots(QI, List.of(QI.of(1), QI.of(2), QI.of(5))));
        Polynomial<GaussianRational> unit = field.power(field.linear(QI.of(3), QI.one()), 2);

        assertThat(field.multiply(unit, field.inverse(unit))).isEqualTo(field.one());
        assertThatThrownBy(() -> field.isZero(field.linear(QI.of(-2), QI.one())))
                .isInstanceOf(RootField.Split.class);
    }

    @Test
    void workEndsAtItsLimit() {
        assertThatThrownBy(() -> new MeteredField(1e6).power(GaussianRational.of(2, 1, 3), 1L << 40))
                .isInstanceOf(UndecidedException.class);
    }
}
