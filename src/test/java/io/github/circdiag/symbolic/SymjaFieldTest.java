package io.github.circdiag.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.model.UndecidedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

class SymjaFieldTest {
    private final SymjaField f = SymjaField.get();
    private final Expression x = f.symbol("x");
    private final Expression y = f.symbol("y");

    private Expression squares() {
        return f.subtract(f.power(x, 2), f.power(y, 2));
    }

    @Test
    void agreesWithExactArithmeticOnRandomFormulasOnSeveralThreads() {
        IntStream.range(0, 60).parallel().forEach(this::followRandomFormula);
    }

    private void followRandomFormula(int seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Expression> symbolic = new ArrayList<>(f.symbols("a", 3));
        List<GaussianRational> exact = new ArrayList<>(Samples.vector(3, random, Samples::generic));
        Map<Expression, GaussianRational> point = new HashMap<>();
        IntStream.range(0, 3).forEach(k -> point.put(symbolic.get(k), exact.get(k)));
        symbolic.add(f.of(3));
        exact.add(GaussianField.QI.of(3));
        for (int step = 0; step < 10; step++) {
            int i = random.nextInt(exact.size());
            int j = random.nextInt(exact.size());
            int operation = random.nextInt(GaussianField.QI.isZero(exact.get(j)) ? 3 : 5);
            Expression formula = apply(f, operation, symbolic.get(i), symbolic.get(j));
            GaussianRational value = apply(GaussianField.QI, operation, exact.get(i), exact.get(j));
            assertThat(f.evaluate(formula, GaussianField.QI, point)).isEqualTo(value);
            assertThat(f.isZero(formula)).isEqualTo(GaussianField.QI.isZero(value));
            symbolic.add(formula);
            exact.add(value);
        }
    }

    private static <T> T apply(Field<T> field, int operation, T a, T b) {
        return switch (operation) {
            case 0 -> field.add(a, b);
            case 1 -> field.subtract(a, b);
            case 2 -> field.multiply(a, b);
            default -> field.divide(a, b);
        };
    }

    @Test
    void namesAreCaseSensitiveAndMeanNothingToSymja() {
        assertThat(f.symbol("d1")).isNotEqualTo(f.symbol("D1")).isEqualTo(f.symbol("d1"));
        assertThat(f.power(f.symbol("I"), 2)).isNotEqualTo(f.of(-1));
    }

    @Test
    void cancelsAHiddenCommonFactor() {
        Expression hidden = f.divide(f.power(f.add(x, y), 2), squares());
        Expression plain = f.divide(f.add(x, y), f.subtract(x, y));
        assertThat(hidden).isEqualTo(plain).hasSameHashCodeAs(plain);
        assertThat(f.numerator(hidden)).hasToString("x + y");
        assertThat(f.denominator(hidden)).hasToString("x - y");
        assertThat(f.substitute(hidden, Map.of(x, f.negate(y)))).isEqualTo(f.zero());
    }

    @Test
    void invertsAMatrixOfIndeterminates() {
        Matrix<Expression> a = f.symbols("a", 4, 4);
        assertThat(a.times(Elimination.inverse(a).orElseThrow()).equalTo(Matrix.identity(f, 4)))
                .isTrue();
        assertThat(Elimination.determinant(a).numerator.terms()).hasSize(24);
    }

    @Test
    void differentiates() {
        Expression quotient = f.divide(f.divide(f.power(x, 3), f.add(x, y)), f.add(x, y));
        assertThat(f.derivative(quotient, x)).hasToString("(x^3 + 3*x^2*y)/(x + y)^3");
        assertThat(f.derivative(x, y)).isEqualTo(f.zero());
    }

    @Test
    void splitsAndReducesPolynomials() {
        assertThat(f.coefficients(f.divide(squares(), y), x)).containsExactly(f.negate(y), f.zero(), f.inverse(y));
        assertThat(f.degree(f.zero(), x)).isEqualTo(-1);
        assertThat(f.cyclotomic(12, x)).hasToString("1 - x^2 + x^4");
        assertThat(f.remainder(f.power(x, 18), f.cyclotomic(12, x), x)).isEqualTo(f.of(-1));
        assertThat(f.remainder(f.power(x, -3), squares(), x)).hasToString("1/(x*y^2)");
    }

    @Test
    void evaluatesLargeCoefficients() {
        Expression large = f.divide(f.power(f.of(-7), 51), f.power(f.of(3), 60));
        Field<Long> p = new PrimeField(1_000_003);
        assertThat(f.evaluate(large, p, Map.of())).isEqualTo(p.divide(p.power(p.of(-7), 51), p.power(p.of(3), 60)));
    }

    @Test
    void writesTextAndLatex() {
        Expression above = f.product(List.of(f.symbol("a10"), f.symbol("a2"), f.power(f.symbol("alpha"), 2)));
        Expression quotient = f.divide(f.negate(above), f.add(f.symbol("b1x2"), f.one()));
        assertThat(quotient).hasToString("-a2*a10*alpha^2/(1 + b1x2)");
        assertThat(quotient.latex()).isEqualTo("-\\frac{a_{2} a_{10} \\alpha^{2}}{1 + b_{1,2}}");
        assertThat(f.divide(x, f.of(-2))).hasToString("-1/2*x");
    }

    @Test
    void refusesWhatSymjaLeavesUnevaluatedOrIsNotRational() {
        assertThatThrownBy(() -> f.cyclotomic(-1, x)).isInstanceOf(UndecidedException.class);
        List<Function<List<IExpr>, IExpr>> calls =
                List.of(a -> F.Sqrt(a.get(0)), a -> F.Det(a.get(0)), a -> F.num(0.5), a -> F.Divide(F.C0, F.C0));
        calls.forEach(call ->
                assertThatThrownBy(() -> Evaluator.call(call, x.numerator)).isInstanceOf(UndecidedException.class));
    }

    @Test
    void refusesWhatIsUndefined() {
        assertThatThrownBy(() -> f.inverse(f.subtract(x, x))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> f.substitute(f.inverse(x), Map.of(x, f.zero())))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> f.remainder(x, f.zero(), x)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> f.degree(f.inverse(x), x)).hasMessage("1/x is not a polynomial in x");
        assertThatThrownBy(() -> f.derivative(x, f.add(x, x))).hasMessage("2*x is not an indeterminate");
        assertThatThrownBy(() -> f.evaluate(x, GaussianField.QI, Map.of())).hasMessage("x has no value");
    }
}
