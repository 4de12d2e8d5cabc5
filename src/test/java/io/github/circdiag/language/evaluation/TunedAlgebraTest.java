package io.github.circdiag.language.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned rows and the expansion by minors agree with plain elimination. Small primes give many singular cases. */
class TunedAlgebraTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 1_073_741_827, Integer.MAX_VALUE})
    void theyAgreeWithElimination(int prime) {
        PrimeField field = new PrimeField(prime);
        SplittableRandom random = new SplittableRandom(prime);
        for (int trial = 0; trial < 200; trial++) {
            int n = random.nextInt(1, 6);
            Matrix.Entries<Long> entries =
                    (j, k) -> random.nextInt(3) == 0 ? 0L : random.nextBoolean() ? prime - 1L : random.nextLong(prime);
            Matrix<Long> a = Matrix.of(field, n, n, entries);
            Matrix<Long> b = Matrix.of(field, n, random.nextInt(1, 6), entries);
            Minors<Long> minors = new Minors<>(a, new Effort());
            assertThat(ResidueRows.product(field, a, b).entries())
                    .isEqualTo(a.times(b).entries());
            assertThat(ResidueRows.rank(field, b)).isEqualTo(Elimination.rank(b));
            assertThat(Elimination.determinant(a))
                    .isEqualTo(ResidueRows.determinant(field, a))
                    .isEqualTo(minors.determinant());
            assertThat(Elimination.inverse(a).map(Matrix::entries))
                    .isEqualTo(ResidueRows.inverse(field, a).map(Matrix::entries))
                    .isEqualTo(minors.inverse().map(Matrix::entries));
        }
    }
}
