package io.github.circdiag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.SingularException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitterTest {
    private final Fitter fitter = new Fitter();

    static ComplexVector decimals(String... values) {
        return ComplexVector.of(
                Lists.map(List.of(values), value -> Complex.of(new BigDecimal(value), BigDecimal.ZERO)));
    }

    static List<String> texts(ComplexVector vector) {
        return Lists.tabulate(
                vector.size(),
                k -> Decimals.format(vector.get(k).re(), vector.get(k).im()));
    }

    @Test
    void aLineComesWithItsResidualAndCondition() {
        Fit fit = fitter.linear(List.of("t"), List.of(decimals("0", "1", "2")), decimals("1", "2", "4"));

        assertThat(fit.terms()).containsExactly("intercept", "t");
        assertThat(texts(fit.coefficients())).containsExactly("0.83333333333333333", "1.5");
        assertThat(fit.residual()).isEqualTo("0.40824829046386302");
        assertThat(fit.relativeResidual()).isEqualTo("0.089");
        // The squared singular values are 4 ± √10.
        assertThat(fit.condition()).isEqualTo("2.9");
        assertThat(fit.method()).isEqualTo(Fit.Method.QR);
        assertThat(fit.residuals()).isEmpty();
    }

    @Test
    void bothRoutesRecoverAPolynomialAndItsZeros() {
        ComplexVector t = ComplexVector.ofReal(
                IntStream.rangeClosed(1, 40).asDoubleStream().toArray());
        ComplexVector y = ComplexVector.ofReal(IntStream.rangeClosed(1, 40)
                .mapToDouble(k -> 7 - 3.0 * k * k * k)
                .toArray());
        Map.of(8, Fit.Method.QR, 25, Fit.Method.ELIMINATION).forEach((degree, method) -> {
            Fit fit = fitter.polynomial("t", t, y, degree);
            assertThat(fit.method()).isEqualTo(method);
            assertThat(texts(fit.coefficients()))
                    .isEqualTo(Lists.tabulate(degree + 1, k -> k == 0 ? "7" : k == 3 ? "-3" : "0"));
            assertThat(fit.residual()).isZero();
        });
    }

    @Test
    void aLineOnManyRowsIsTheSameAsAPolynomialAndAsColumns() {
        SplittableRandom random = new SplittableRandom(1);
        ComplexVector t = ComplexVector.ofInterleaved(random.doubles(2 * 8193).toArray());
        ComplexVector y = ComplexVector.ofInterleaved(random.doubles(2 * 8193).toArray());

        assertThat(fitter.polynomial("t", t, y, 1)).isEqualTo(fitter.linear(List.of("t"), List.of(t), y));
    }

    @Test
    void aColumnThatDiffersInItsFiftiethDigitIsIndependent() {
        Fit fit = fitter.withDigits(17)
                .withIntercept(false)
                .linear(
                        List.of("a", "b"),
                        List.of(decimals("1", "1"), decimals("1", "1." + "0".repeat(49) + "1")),
                        decimals("0", "1"));

        assertThat(texts(fit.coefficients())).containsExactly("-1e+50", "1e+50");
        assertThat(fit.condition()).isEqualTo("4E+50");
        assertThat(fit.nearlyDependent()).containsExactly("a", "b");
    }

    @Test
    void scalesFarApartCostNothing() {
        Fit fit = fitter.withIntercept(false)
                .linear(
                        List.of("a", "b"),
                        List.of(decimals("1e-400", "0", "0"), decimals("1e400", "2e400", "0")),
                        decimals("3", "2", "5"));

        assertThat(texts(fit.coefficients())).containsExactly("2e+400", "1e-400");
        assertThat(fit.method()).isEqualTo(Fit.Method.QR);
        assertThat(fit.residual()).isEqualTo("5");
    }

    @Test
    void dependentColumnsAreNamed() {
        List<String> names = List.of("a", "twice", "nothing", "shifted");
        List<ComplexVector> columns = List.of(
                decimals("0.1", "0.2", "0.7"),
                decimals("0.2", "0.4", "1.4"),
                decimals("0", "0", "0"),
                decimals("1.1", "1.2", "1.7"));
        ComplexVector y = decimals("1", "2", "3");

        assertThatThrownBy(() -> fitter.linear(names, columns, y))
                .isInstanceOf(SingularException.class)
                .hasMessageContainingAll(
                        "rank 2",
                        "fewer rows",
                        "twice is a multiple of a; nothing is zero; shifted is a combination of intercept, a");
        assertThat(fitter.withMinimumNorm(true).linear(names, columns, y).dependent())
                .containsExactly("twice", "nothing", "shifted");
    }

    @Test
    void theConditionOfASingularMatrixLeavesOutItsZeroSingularValues() {
        Fit fit = fitter.withIntercept(false)
                .withMinimumNorm(true)
                .linear(
                        List.of("a", "b", "c"),
                        List.of(decimals("3", "0"), decimals("4", "0"), decimals("0", "2")),
                        decimals("25", "1"));

        assertThat(texts(fit.coefficients())).containsExactly("3", "4", "0.5");
        assertThat(fit.condition()).isEqualTo("2.5");
    }

    @Test
    void refusesWhatIsMalformedOrTooLarge() {
        ComplexVector y = decimals("1", "2");
        ComplexVector fractions = ComplexVector.of(
                Lists.tabulate(6000, k -> new Complex(BigDecimal.ONE, BigDecimal.ZERO, BigInteger.valueOf(k + 1L))));
        ComplexVector wide = ComplexVector.ofInterleaved(IntStream.range(0, 20_000)
                .mapToDouble(k -> k % 2 == 0 ? 1e300 : 1e-300)
                .toArray());
        Map<String, Runnable> refusals = Map.of(
                "from 1 to 1000", () -> fitter.withDigits(0),
                "from 0 to 100", () -> fitter.polynomial("t", y, y, 101),
                "no terms", () -> fitter.withIntercept(false).polynomial("t", y, y, 0),
                "no rows", () -> fitter.linear(List.of(), List.of(), decimals()),
                "t has 1 entries", () -> fitter.linear(List.of("t"), List.of(decimals("1")), y),
                "limit is 500", () -> fitter.linear(Collections.nCopies(500, "t"), Collections.nCopies(500, y), y),
                "entry 2 of t", () -> fitter.polynomial("t", decimals("1", "1e10001"), y, 1),
                "t^20 spans", () -> fitter.polynomial("t", decimals("1", "1e9000"), y, 20),
                "common denominator", () -> fitter.linear(List.of(), List.of(), fractions),
                "products of 18-digit", () -> fitter.polynomial("t", wide, wide, 100));
        refusals.forEach((cause, call) -> assertThatThrownBy(call::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause));
    }

    @Test
    void aWeightCountsAsRepeatingARow() {
        // With these deviations, the first row counts four times and the others once.
        ComplexVector t = ComplexVector.ofInterleaved(0, 1, 1, 0, 2, -1, 5, 3);
        ComplexVector y = ComplexVector.ofInterleaved(1, 2, 0, 1, 4, 4, 7, -2);
        int[] rows = {0, 0, 0, 0, 1, 2, 3};
        Fitter weighted = fitter.withDigits(40).withSigma(decimals("0.5", "1", "1", "1"));
        for (ComplexVector nodes : List.of(t, ComplexVector.ofReal(0, 1, 2, 5))) {
            ComplexVector values = nodes.isReal() ? ComplexVector.ofReal(1, 0, 4, 7) : y;
            Fit repeated = fitter.withDigits(40)
                    .polynomial(
                            "t",
                            EntryArithmetic.gather(nodes, 7, k -> rows[k]),
                            EntryArithmetic.gather(values, 7, k -> rows[k]),
                            2);
            Fit fit = weighted.polynomial("t", nodes, values, 2);
            assertThat(fit.coefficients()).isEqualTo(repeated.coefficients());
            assertThat(fit.residual()).isEqualTo(repeated.residual());
            assertThat(fit.relativeResidual()).isEqualTo(repeated.relativeResidual());
        }
    }

    @Test
    void manyDifferentWeightsStillFindExactZeros() {
        ComplexVector t = ComplexVector.ofParts(500, k -> k, k -> 0);
        Fitter weighted = fitter.withSigma(ComplexVector.ofReal(
                new SplittableRandom(1).doubles(500, 0.1, 9).toArray()));
        assertThat(texts(weighted.linear(List.of("t"), List.of(t), t).coefficients()))
                .containsExactly("0", "1");
        assertThatThrownBy(() -> fitter.withSigma(t).linear(List.of("t"), List.of(t), t))
                .hasMessageContaining("must be positive");
    }

    @Test
    void byDefaultTheDigitsAreEnoughToReachTheResidual() {
        ComplexVector t = decimals("1700000000.1", "1700000000.2", "1700000000.4", "1700000000.7", "1700000000.9");
        ComplexVector y = decimals("1", "1.5", "2.9", "3.1", "2");
        Fit fit = fitter.polynomial("t", t, y, 2);
        double squares = 0;
        for (int i = 0; i < t.size(); i++) {
            BigDecimal miss = y.get(i).re().negate();
            for (int k = 0; k <= 2; k++) {
                miss = miss.add(
                        fit.coefficients().get(k).re().multiply(t.get(i).re().pow(k)));
            }
            squares += miss.pow(2).doubleValue();
        }
        assertThat(Math.sqrt(squares) / fit.residual().doubleValue()).isBetween(1 - 1e-12, 1.0001);
        assertThat(fit.digits()).isBetween(21, 26);
        assertThat(fitter.withDigits(17).polynomial("t", t, y, 2).neededDigits())
                .isEqualTo(fit.digits());
    }
}
