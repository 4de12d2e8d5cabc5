package io.github.circdiag.factor.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.factor.descent.Fixtures;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResidualTest {
    private static final ComplexMatrix IDENTITY = ComplexMatrix.ofReal(new double[] {1, 0}, new double[] {0, 1});

    @Test
    void theBoundIsTheResidualRoundedUp() {
        assertThat(Residual.measure(IDENTITY, List.of(diagonal("1", "1.001"))).bound())
                .isEqualByComparingTo("7.1e-4");
    }

    @Test
    void aCirculantIsGivenByItsFirstColumn() {
        ComplexMatrix shift =
                ComplexMatrix.ofReal(new double[] {0, 0, 1}, new double[] {1, 0, 0}, new double[] {0, 1, 0});
        assertThat(Residual.measure(shift, List.of(circulant("0", "1", "0"))).bound())
                .isZero();
        assertThat(Residual.measure(shift, List.of(circulant("0", "0", "1"))).bound())
                .isEqualByComparingTo("1.5");
    }

    @Test
    void theResidualOfAZeroMatrixIsAbsolute() {
        ComplexMatrix zero = ComplexMatrix.ofReal(new double[2], new double[2]);
        assertThat(Residual.measure(zero, List.of(diagonal("3e-400", "4e-400"))).bound())
                .isEqualByComparingTo("5.1e-400");
    }

    @Test
    void aDoubleCountsAsPrintedAndAsStored() {
        List<Factor> tenth = List.of(new Factor(Factor.Type.DIAGONAL, ComplexVector.ofReal(0.1)));
        assertThat(Residual.measure(new ComplexMatrix(1, 1, decimals("0.1")), tenth)
                        .bound())
                .isEqualByComparingTo("5.6e-17");
        assertThat(Residual.measure(ComplexMatrix.ofReal(new double[] {0.1}), tenth)
                        .bound())
                .isEqualByComparingTo("5.6e-17");
    }

    @Test
    void anErrorBeyondDoubleDoubleIsSeen() {
        Factor almost = diagonal("1", "1." + "0".repeat(69) + "1");
        assertThat(Residual.measure(IDENTITY, List.of(almost)).bound()).isEqualByComparingTo("7.1e-71");
    }

    @Test
    void cancellationHidesNothing() {
        // (aI + bS)(aI − bS) = (a² − b²)I, and here a² − b² = 2.
        String a = "1" + "0".repeat(40) + "." + "0".repeat(39) + "1";
        List<Factor> factors =
                List.of(circulant(a, "1e40"), diagonal("1", "1"), circulant(a, "-1e40"), diagonal("1", "1"));
        assertThat(Residual.measure(IDENTITY, factors).log10()).isCloseTo(0, within(1e-6));
    }

    @Test
    void underflowHidesNothing() {
        List<Factor> factors = List.of(
                diagonal("1", "1e200"), diagonal("1", "1e200"), diagonal("1", "1e-200"), diagonal("1", "1e-200"));
        ComplexMatrix corner = ComplexMatrix.ofReal(new double[] {1 + 1e-12, 0}, new double[] {0, 0});
        assertThat(Residual.measure(corner, factors).log10()).isCloseTo(0, within(1e-6));
    }

    @Test
    void theMagnificationShowsCancellation() {
        List<Factor> factors =
                List.of(circulant("1000000.0000005", "1000000"), circulant("1000000.0000005", "-1000000"));
        assertThat(Residual.measure(IDENTITY, factors).log10Magnification()).isBetween(11.5, 13.0);
        assertThat(Residual.measure(IDENTITY, List.of(diagonal("1", "1"))).log10Magnification())
                .isBetween(-0.5, 0.5);
    }

    /** Many full circulants are multiplied back in double precision, unless that is too coarse for what it finds. */
    @ParameterizedTest
    @CsvSource({"17, 17, 1e-3, 1", "17, 3, 1e-8, 1", "3, 17, 1e-8, 1", "17, 3, 0, 1", "17, 3, 1e-8, 1e12"})
    void fullCirculantsAgreeWithDenseProducts(int rows, int columns, double error, double spread) {
        SplittableRandom random = new SplittableRandom(1);
        List<Factor> factors = new ArrayList<>();
        for (int k = 0; k < 10; k++) {
            Factor.Type type = k % 2 == 0 ? Factor.Type.DIAGONAL : Factor.Type.CIRCULANT;
            factors.add(new Factor(
                    type, ComplexVector.ofInterleaved(random.doubles(34, -1, 1).toArray())));
        }
        // A transform loses the small entries between these two, which the second brings back.
        factors.add(new Factor(Factor.Type.DIAGONAL, ComplexVector.ofParts(17, j -> j == 0 ? 1 / spread : 1, j -> 0)));
        factors.add(new Factor(Factor.Type.CIRCULANT, ComplexVector.ofParts(17, j -> j == 0 ? 1 : 0, j -> 0)));
        factors.add(new Factor(Factor.Type.DIAGONAL, ComplexVector.ofParts(17, j -> j == 0 ? spread : 1, j -> 0)));
        factors.add(new Factor(Factor.Type.CIRCULANT, factors.get(1).values()));
        double[] product = RealArrays.times(1 + error, FourierProduct.leadingBlock(factors, rows, columns));
        ComplexMatrix matrix = new ComplexMatrix(rows, columns, ComplexVector.ofInterleaved(product));
        assertThat(Residual.measure(matrix, factors).log10())
                .isCloseTo(Fixtures.log10Residual(matrix, factors), within(error == 0 ? 0.3 : 1e-4));
    }

    private static Factor diagonal(String... values) {
        return new Factor(Factor.Type.DIAGONAL, decimals(values));
    }

    private static Factor circulant(String... values) {
        return new Factor(Factor.Type.CIRCULANT, decimals(values));
    }

    private static ComplexVector decimals(String... values) {
        return ComplexVector.of(
                Lists.map(List.of(values), value -> Complex.of(new BigDecimal(value), BigDecimal.ZERO)));
    }
}
