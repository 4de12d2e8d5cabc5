package io.github.circdiag;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Inspection;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.PermutationDegree;
import io.github.circdiag.structure.sparse.Sparsity;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectorTest {
    private static ComplexMatrix shuffled(int n, Matrix.Entries<GaussianRational> entries, SplittableRandom random) {
        Permutation rows = Permutation.random(n, random);
        Permutation columns = Permutation.random(n, random);
        return Numbers.of(Matrix.of(QI, n, n, (i, j) -> entries.at(rows.image(i), columns.image(j))));
    }

    /** Outside the band that the arrangement promises, the reordered matrix must be zero. */
    private static void assertWitness(ComplexMatrix matrix, Inspection found) {
        Inspection.Arrangement order = found.arrangement();
        Permutation one = Permutation.identity(found.n());
        Sparsity reordered = Sparsity.of(
                found.n(),
                (i, j) ->
                        !matrix.get(order.rows().get(i), order.columns().get(j)).isZero());

        assertThat(order.rows()).doesNotHaveDuplicates();
        assertThat(order.columns()).doesNotHaveDuplicates();
        assertThat(Sparsity.ofPolynomials(one, Permutation.shifts(order.cycles()), order.degree(), one)
                        .contains(reordered))
                .isTrue();
    }

    @Test
    void smallMatricesAgreeWithTheDefinitions() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 180; trial++) {
            int n = 1 + trial % 6;
            double density = random.nextDouble();
            Matrix<GaussianRational> exact = Matrix.of(
                    QI,
                    n,
                    n,
                    (i, j) -> random.nextDouble() < density
                            ? GaussianRational.of(random.nextInt(-3, 4), random.nextInt(2), random.nextInt(1, 7))
                            : QI.zero());
            Sparsity pattern = Sparsity.of(exact);
            Inspection found = Inspector.inspect(Numbers.of(exact));

            assertThat(GaussianRational.of(found.determinant().orElseThrow()))
                    .isEqualTo(Elimination.determinant(exact));
            assertThat(found.permutations().value())
                    .isEqualTo(Permutation.all(n).filter(pattern::contains).count());
            assertThat(found.pdSum()).isEqualTo(PdSum.recognise(exact).isPresent());
            assertThat(found.lowerDegree())
                    .isEqualTo(PermutationDegree.of(pattern).degree())
                    .isEqualTo(found.arrangement().degree());
            assertWitness(Numbers.of(exact), found);
        }
    }

    @Test
    void theCanonicalFormHoldsTheEntries() {
        Inspection found = Inspector.inspect(Numbers.matrix("0 2 0 0 5; 3 0 0 1 0; 0 0 4 0 7; 1 0 0 2 0; 0 6 1 0 0"));

        assertThat(found.arrangement().cycles()).containsExactly(3, 2);
        assertThat(found.blocks().orElseThrow().get(0))
                .isEqualTo(new Inspection.Block(
                        Numbers.matrix("2 1 7").entries(),
                        Numbers.matrix("5 6 4").entries()));
        assertThat(Inspector.inspect(Numbers.matrix("0 2 0; 0 0 3; 4 0 0")).monomial())
                .isTrue();
        assertThat(Inspector.inspect(Numbers.matrix("0 2 0; 0 0 3; 0 0 0")).monomial())
                .isFalse();
    }

    /** The permutations of a tridiagonal pattern are counted by Fibonacci's numbers, and of a periodic one by Lucas's. */
    @ParameterizedTest
    @CsvSource({"12, false, 233", "40, false, 165580141", "30, true, 1860500"})
    void aShuffledBandIsRecovered(int n, boolean periodic, long permutations) {
        ComplexMatrix matrix = shuffled(
                n,
                (i, j) -> QI.of(Math.abs(i - j) <= 1 || (periodic && Math.abs(i - j) == n - 1) ? i + 1 : 0),
                new SplittableRandom(n));
        Inspection found = Inspector.inspect(matrix);

        assertThat(List.of(found.lowerDegree(), found.arrangement().degree())).containsOnly(2);
        assertThat(found.permutations()).isEqualTo(new Inspection.Count(BigInteger.valueOf(permutations), true));
        assertWitness(matrix, found);
    }

    @Test
    void theBoundsEncloseAPlantedDegree() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 40; trial++) {
            int degree = 2 + trial % 4;
            ComplexMatrix matrix = shuffled(
                    14, (i, j) -> QI.of(Math.floorMod(i - j, 14) <= degree && random.nextInt(3) > 0 ? 1 : 0), random);
            Inspection found = Inspector.inspect(matrix);

            assertThat(found.lowerDegree())
                    .isLessThanOrEqualTo(Math.min(degree, found.arrangement().degree()));
            assertWitness(matrix, found);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2; 3 4                            | YES    | NO
            1 0; 1 1                            | NO     | NO
            1 0 2; 3 4 0; 0 5 6                 | YES    | NO
            1 3 2; 4 2 6; 9 6 3                 | YES    | NO
            1 3 2; 4 2 6; 9 6 4                 | NO     | NO
            1 3 2; 4 2 6; 9 6 3.00000000000001  | NEARLY | NO
            1 3 2; 2 1 3; 3 2 1                 | YES    | YES
            1 3 2; 2 1 3; 3 2 1.00000000000001  | NEARLY | NEARLY
            1 4 3 2; 4 2 8 6; 0 0 0 0; 4 3 2 1  | YES    | NO
            1 4 3 2; 4 2 8 6; 0 0 0 0; 4 3 2 5  | NO     | NO
            3 -1; 1 -3                          | YES    | YES
            3 -1; 1 -3.00000000000001           | YES    | NEARLY
            0 1 0; 0 0 0.6; 0 0 0.8             | NO     | NO
            0 1 1 0; 0 0 0 1; 0 0 0 1; 0 0 0 0  | NO     | YES
            0 1 0; 0 0 0; 0 1 0                 | YES    | YES
            """)
    void dcdAndTheOrbitAreDecided(String text, Inspection.Answer dcd, Inspection.Answer orbit) {
        Inspection found = Inspector.inspect(Numbers.matrix(text));

        assertThat(List.of(found.dcd().answer(), found.unitaryOrbit().answer())).containsExactly(dcd, orbit);
    }
}
