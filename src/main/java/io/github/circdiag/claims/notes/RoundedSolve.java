package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.classic.Vandermonde;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;

/** The result of Algorithms 1 and 2 in double precision, beside the true one from Lagrange's formula at 90 digits. */
record RoundedSolve(Matrix<Apcomplex> computed, Matrix<Apcomplex> exact) {
    private static final ApfloatField WIDE = new ApfloatField(90);

    static RoundedSolve of(Points<DoubleComplex> points) {
        return beside(points, Vandermonde.solve(DOUBLE, points.nodes(), points.values()));
    }

    static RoundedSolve inRealArithmetic(List<Double> nodes, List<Double> values) {
        return beside(
                new Points<>(DOUBLE, complex(nodes), complex(values)),
                complex(Vandermonde.solve(RealDoubleField.REAL, nodes, values)));
    }

    private static RoundedSolve beside(Points<DoubleComplex> points, List<DoubleComplex> computed) {
        return new RoundedSolve(
                Matrix.ofColumn(WIDE, widen(computed)),
                lagrange(new Points<>(WIDE, widen(points.nodes()), widen(points.values()))));
    }

    /** Returns the n-th roots of unity in their natural order, each with a value. They are the same on any machine. */
    static Points<DoubleComplex> onCircle(List<DoubleComplex> values) {
        double step = 2 * Math.PI / values.size();
        return new Points<>(
                DOUBLE,
                Lists.tabulate(values.size(), k -> DOUBLE.of(StrictMath.cos(k * step), StrictMath.sin(k * step))),
                values);
    }

    /** Returns n small integers that follow no low-degree polynomial. */
    static List<DoubleComplex> roughValues(int n) {
        return Lists.tabulate(n, k -> DOUBLE.of(k * k % 7 - 3));
    }

    /** Returns log₁₀ of the relative error in the 2-norm. */
    double normwiseError() {
        return computed.log10ErrorFrom(exact);
    }

    /** Returns log₁₀ of the largest relative error of a coefficient, none of which may be zero. */
    double worstError() {
        Matrix<Apcomplex> errors = computed.minus(exact);
        return IntStream.range(0, exact.rows())
                .mapToDouble(k -> WIDE.log10Abs(errors.get(k, 0)) - WIDE.log10Abs(exact.get(k, 0)))
                .max()
                .orElseThrow();
    }

    /** Holds if the error, as a logarithm, is within the bound. A failure shows the worst coefficients. */
    Outcome require(double error, double bound) {
        Matrix<Apcomplex> errors = computed.minus(exact);
        List<Integer> worst = IntStream.range(0, exact.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -WIDE.log10Abs(errors.get(k, 0))))
                .limit(4)
                .sorted()
                .toList();
        return Outcome.require(
                        error <= Math.log10(bound),
                        String.format(
                                Locale.ROOT,
                                "At $n = %d$ the relative error is %.2g. These coefficients $a_k$ are the furthest off.",
                                exact.rows(),
                                Math.pow(10, error)))
                .given("\\text{true}", WIDE, Lists.map(worst, k -> exact.get(k, 0)))
                .given("\\text{computed}", WIDE, Lists.map(worst, k -> computed.get(k, 0)))
                .given("k", WIDE, Lists.map(worst, k -> WIDE.of((long) k)));
    }

    private static List<DoubleComplex> complex(List<Double> values) {
        return Lists.map(values, value -> DOUBLE.of(value, 0));
    }

    private static List<Apcomplex> widen(List<DoubleComplex> values) {
        return Lists.map(values, value -> WIDE.of(value.re(), value.im()));
    }

    /** Sums yᵢ·q(t) / ((t − xᵢ)·q′(xᵢ)), where q(t) = ∏(t − xⱼ). */
    private static Matrix<Apcomplex> lagrange(Points<Apcomplex> points) {
        int n = points.size();
        List<Apcomplex> q = new ArrayList<>(List.of(WIDE.one()));
        for (Apcomplex node : points.nodes()) {
            q.add(0, WIDE.zero());
            for (int k = 0; k + 1 < q.size(); k++) {
                q.set(k, WIDE.subtract(q.get(k), WIDE.multiply(node, q.get(k + 1))));
            }
        }
        List<Apcomplex> sum = new ArrayList<>(Collections.nCopies(n, WIDE.zero()));
        for (int i = 0; i < n; i++) {
            Apcomplex weight = WIDE.divide(
                    points.values().get(i), WIDE.multiply(points.product(i, 0, i), points.product(i, i + 1, n)));
            Apcomplex quotient = WIDE.zero();
            for (int k = n - 1; k >= 0; k--) {
                quotient = WIDE.add(q.get(k + 1), WIDE.multiply(points.nodes().get(i), quotient));
                sum.set(k, WIDE.add(sum.get(k), WIDE.multiply(weight, quotient)));
            }
        }
        return Matrix.ofColumn(WIDE, sum);
    }
}
