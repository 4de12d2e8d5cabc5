package io.github.circdiag.accurate;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.Convolver;
import io.github.circdiag.Fitter;
import io.github.circdiag.Interpolator;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.classic.Vandermonde;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Deconvolution;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.testing.Generators;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The library's results against plain elimination over ℚ(i). */
class RightDigitsProperties {
    @Property(tries = 50)
    void aFitIsThePseudoinverseTimesTheResponse(
            @ForAll("tables") List<ComplexVector> table, @ForAll @IntRange(min = 1, max = 40) int digits) {
        int n = table.size() - 1;
        Fit fit = fitter(digits)
                .withIntercept(false)
                .linear(Lists.tabulate(n, j -> "x" + j), table.subList(0, n), table.get(n));
        assertSolves(
                fit,
                Matrix.ofRows(QI, Lists.map(table.subList(0, n), RightDigitsProperties::exact))
                        .transpose(),
                table.get(n),
                digits);
    }

    @Property(tries = 30)
    void aPolynomialFitIsTooWithTheVandermondeMatrix(
            @ForAll("tables") List<ComplexVector> table,
            @ForAll @IntRange(min = 1, max = 3) int degree,
            @ForAll boolean intercept) {
        Fit fit = fitter(20).withIntercept(intercept).polynomial("t", table.get(0), table.get(1), degree);
        List<GaussianRational> t = exact(table.get(0));
        int lowest = intercept ? 0 : 1;
        assertSolves(
                fit,
                Matrix.of(QI, t.size(), degree + 1 - lowest, (i, j) -> QI.power(t.get(i), j + lowest)),
                table.get(1),
                20);
    }

    @Property(tries = 30)
    void anInterpolantSolvesTheVandermondeSystem(
            @ForAll("tables") List<ComplexVector> table, @ForAll @IntRange(min = 1, max = 40) int digits) {
        List<GaussianRational> nodes = exact(table.get(0));
        Interpolator interpolator = new Interpolator().withDigits(digits);
        if (Set.copyOf(nodes).size() < nodes.size()) {
            assertThatThrownBy(() -> interpolator.through(table.get(0), table.get(1)))
                    .isInstanceOf(SingularException.class);
        } else {
            assertRounded(
                    interpolator.through(table.get(0), table.get(1)).coefficients(),
                    leastNorm(Vandermonde.matrix(QI, nodes, nodes.size()), exact(table.get(1))),
                    digits);
        }
    }

    @Property(tries = 25)
    void convolutionAndDeconvolutionAgreeWithTheCirculant(@ForAll("tables") List<ComplexVector> table) {
        Matrix<GaussianRational> c = Matrix.circulant(QI, exact(table.get(0)));
        Convolver convolver = new Convolver().withDigits(25).withMinimumNorm(true);
        Deconvolution solution = convolver.deconvolve(table.get(0), table.get(1));

        assertRounded(convolver.convolve(table.get(0), table.get(1)).values(), c.apply(exact(table.get(1))), 25);
        assertRounded(solution.signal().values(), leastNorm(c, exact(table.get(1))), 25);
        assertThat(solution.killed()).hasSize(c.rows() - Elimination.rank(c));
    }

    /** Columns of one length: of fractions, of long decimals that nearly agree, or of doubles far apart in size. */
    @Provide
    Arbitrary<List<ComplexVector>> tables() {
        Arbitrary<BigDecimal> decimals = Arbitraries.of(
                        "0",
                        "1",
                        "-1",
                        "0.1",
                        "2.5e7",
                        "-9.999999999999999999",
                        "1.000000000000000000000000000001",
                        "3e-25")
                .map(BigDecimal::new);
        Arbitrary<Double> doubles = Arbitraries.of(0.0, 1.0, -1.0, 0.1, -1 / 3.0, 1 + 0x1p-52, 7e20, 3e-20);
        return Combinators.combine(
                        Generators.sizes(1, 6),
                        Generators.sizes(2, 4),
                        Arbitraries.integers().between(0, 4))
                .flatAs((m, n, kind) -> (switch (kind) {
                            case 0 ->
                                Generators.vectors(m)
                                        .map(v -> ComplexVector.of(Lists.map(v, GaussianRational::toComplex)));
                            case 1 ->
                                decimals.map(re -> Complex.of(re, BigDecimal.ZERO))
                                        .list()
                                        .ofSize(m)
                                        .map(ComplexVector::of);
                            case 2 ->
                                Combinators.combine(decimals, decimals)
                                        .as(Complex::of)
                                        .list()
                                        .ofSize(m)
                                        .map(ComplexVector::of);
                            case 3 -> doubles.array(double[].class).ofSize(m).map(ComplexVector::ofReal);
                            default ->
                                doubles.array(double[].class).ofSize(2 * m).map(ComplexVector::ofInterleaved);
                        })
                        .list()
                        .ofSize(n));
    }

    private static Fitter fitter(int digits) {
        return new Fitter().withDigits(digits).withMinimumNorm(true).withResiduals(true);
    }

    private static void assertSolves(Fit fit, Matrix<GaussianRational> a, ComplexVector response, int digits) {
        List<GaussianRational> x = leastNorm(a, exact(response));
        Matrix<GaussianRational> residuals =
                Matrix.ofColumn(QI, exact(response)).minus(a.times(Matrix.ofColumn(QI, x)));
        MathContext wide = new MathContext(digits + 20);
        BigDecimal norm = residuals
                .adjoint()
                .times(residuals)
                .get(0, 0)
                .toComplex()
                .real(wide)
                .sqrt(wide);

        assertThat(fit.rank()).isEqualTo(Elimination.rank(a));
        assertRounded(fit.coefficients(), x, digits);
        assertRounded(fit.residuals().orElseThrow(), residuals.entries(), digits);
        assertRounded(
                ComplexVector.of(List.of(Complex.of(fit.residual(), BigDecimal.ZERO))),
                List.of(GaussianRational.of(Complex.of(norm, BigDecimal.ZERO))),
                digits);
    }

    /** Solves the normal equations together with the demand that x be orthogonal to the kernel. */
    private static List<GaussianRational> leastNorm(Matrix<GaussianRational> a, List<GaussianRational> y) {
        Matrix<GaussianRational> system = a.adjoint().times(a);
        for (List<GaussianRational> vector : Elimination.kernel(a)) {
            system = system.plus(Matrix.ofColumn(QI, vector)
                    .times(Matrix.ofColumn(QI, vector).adjoint()));
        }
        return Elimination.solve(system, a.adjoint().times(Matrix.ofColumn(QI, y)))
                .orElseThrow()
                .entries();
    }

    /** Each part is within half a unit in the last place of the larger, and an exact zero is 0. */
    private static void assertRounded(ComplexVector found, List<GaussianRational> wanted, int digits) {
        assertThat(found.size()).isEqualTo(wanted.size());
        MathContext wide = new MathContext(digits + 20);
        for (int k = 0; k < found.size(); k++) {
            BigDecimal re = wanted.get(k).toComplex().real(wide);
            BigDecimal im = wanted.get(k).toComplex().imaginary(wide);
            BigDecimal larger = re.abs().max(im.abs());
            BigDecimal half = new BigDecimal(larger.signum() == 0 ? "0" : "0.500001")
                    .scaleByPowerOfTen(larger.precision() - larger.scale() - digits);
            assertThat(found.get(k).re()).isCloseTo(re, within(half));
            assertThat(found.get(k).im()).isCloseTo(im, within(half));
        }
    }

    private static List<GaussianRational> exact(ComplexVector vector) {
        return Lists.tabulate(vector.size(), k -> GaussianRational.of(vector.get(k)));
    }
}
