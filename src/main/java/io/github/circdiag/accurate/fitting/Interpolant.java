package io.github.circdiag.accurate.fitting;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.Certifier;
import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.ball.NumberField;
import io.github.circdiag.accurate.ball.ReportingField;
import io.github.circdiag.accurate.ball.ResidueField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.classic.LejaOrder;
import io.github.circdiag.classic.Vandermonde;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Interpolation;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.SingularException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The polynomial through exact points, by Björck and Pereyra's algorithm at whatever precision it needs. */
public final class Interpolant {
    public static final int MAX_NODES = 2000;

    private final ComplexVector nodes;
    private final ComplexVector values;
    private final Interpolation.Order order;
    private final List<Integer> indices;
    private final ResidueField residues;
    private final Progress progress;

    /** Checks and orders the points. */
    public Interpolant(ComplexVector nodes, ComplexVector values, Progress progress) {
        if (nodes.size() != values.size()) {
            throw new InvalidInputException("there are " + nodes.size() + " nodes, but " + values.size() + " values");
        }
        if (nodes.size() < 1 || nodes.size() > MAX_NODES) {
            throw new InvalidInputException(
                    "interpolation takes from 1 to " + MAX_NODES + " points, but there are " + nodes.size());
        }
        Digits.requireModerate("the nodes", nodes);
        Digits.requireModerate("the values", values);
        requireDistinct(nodes);
        this.nodes = nodes;
        this.values = values;
        this.progress = progress;
        BallField field = new BallField(128);
        List<Ball> balls = field.of(nodes);
        boolean oneSign = nodes.isReal()
                && (balls.stream().allMatch(node -> node.re().signum() >= 0)
                        || balls.stream().allMatch(node -> node.re().signum() <= 0));
        order = oneSign ? Interpolation.Order.INCREASING : Interpolation.Order.LEJA;
        indices = oneSign
                ? IntStream.range(0, balls.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> balls.get(i).logCentre()))
                        .toList()
                : LejaOrder.of(field, balls);
        residues = new ResidueField(1, Objects.hash(nodes, values));
    }

    public Interpolation solve(int digits) {
        ComplexVector coefficients =
                ComplexVector.of(new Certifier(digits, () -> coefficients(residues)).compute(this::enclose));
        return new Interpolation(coefficients, residual(coefficients), order);
    }

    private List<Ball> enclose(BallField field) {
        if (order == Interpolation.Order.INCREASING) {
            return coefficients(field);
        }
        List<Ball> approximate = coefficients(field.approximate());
        return ResidualBound.enclose(field, field.of(nodes), approximate, misses(field, approximate));
    }

    private <T> List<T> coefficients(NumberField<T> plain) {
        NumberField<T> field = ReportingField.of(plain, progress, "coefficients", Math.pow(nodes.size(), 2));
        return Vandermonde.solve(
                field,
                Lists.map(indices, i -> field.of(nodes.get(i))),
                Lists.map(indices, i -> field.of(values.get(i))));
    }

    /** Returns max|p(tᵢ) − yᵢ| / max|yᵢ| for the rounded coefficients. */
    private BigDecimal residual(ComplexVector coefficients) {
        List<Complex> misses = new Certifier(6, () -> misses(residues, residues.of(coefficients)))
                .compute(field -> misses(field, field.of(coefficients)));
        return misses.stream().allMatch(Complex::isZero)
                ? BigDecimal.ZERO
                : Digits.estimate(logLargest(ComplexVector.of(misses)) - logLargest(values));
    }

    private <T> List<T> misses(NumberField<T> plain, List<T> p) {
        NumberField<T> field = ReportingField.of(plain, progress, "residual", Math.pow(nodes.size(), 2));
        return Lists.tabulate(
                nodes.size(),
                i -> field.subtract(Vandermonde.evaluate(field, p, field.of(nodes.get(i))), field.of(values.get(i))));
    }

    private static double logLargest(ComplexVector vector) {
        return new BallField(64)
                .of(vector).stream().mapToDouble(Ball::logCentre).max().orElseThrow();
    }

    private static void requireDistinct(ComplexVector nodes) {
        Map<GaussianRational, Integer> seen = new HashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            Complex node = nodes.get(i);
            Integer earlier = seen.put(GaussianRational.of(node.isZero() ? Complex.ZERO : node), i);
            if (earlier != null) {
                throw new SingularException(
                        "the node " + Decimals.format(node, Digits.DEFAULT) + " is repeated, in points " + (earlier + 1)
                                + " and " + (i + 1) + ": the nodes must be distinct");
            }
        }
    }
}
