package io.github.circdiag.accurate.fitting;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds the error of an approximate interpolant by how far it misses its points. Balls carried through Björck and
 * Pereyra's algorithm in Leja order grow exponentially where the true error does not; this bound follows the true one.
 *
 * <p>The error is the polynomial e(t) = Σ rᵢ·ℓᵢ(t), where rᵢ is the miss at node i and ℓᵢ is Lagrange's polynomial. Its
 * coefficients times ρᵏ are the inverse DFT of its values at n equally spaced points on the circle of radius ρ, so
 * |eₖ| ≤ ρ⁻ᵏ·max Σ|rᵢ·ℓᵢ| over those points. Here ρ is the largest modulus of a node.
 */
final class ResidualBound {
    /** Covers the rounding of a distance in doubles, within the unit disc. */
    private static final double SLACK = 1e-13;

    private ResidualBound() {}

    /**
     * Returns balls around the approximate coefficients that hold the true ones. Some node is not zero.
     *
     * @throws ArithmeticException if the precision does not tell two nodes apart
     */
    static List<Ball> enclose(BallField field, List<Ball> nodes, List<Ball> approximate, List<Ball> misses) {
        int n = nodes.size();
        double logRho = nodes.stream().mapToDouble(Ball::logCentre).max().orElseThrow();
        // With distances in units of ρ, these are log₂ of |rᵢ| / ∏ⱼ|xᵢ − xⱼ|.
        double[] weights = misses.stream().mapToDouble(Ball::logUpper).toArray();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                Ball gap = field.subtract(nodes.get(i), nodes.get(j));
                if (!gap.hasBits(20)) {
                    throw new ArithmeticException("two nodes are too close");
                }
                weights[i] -= gap.logCentre() - logRho;
                weights[j] -= gap.logCentre() - logRho;
            }
        }
        int scale = (int) logRho;
        DoubleComplex shrink = new DoubleComplex(Math.pow(2, scale - logRho), 0);
        List<DoubleComplex> unit = Lists.map(nodes, node -> DoubleField.DOUBLE.multiply(shrink, node.toDouble(scale)));
        double largest = IntStream.range(0, n)
                .mapToDouble(s -> logValue(DoubleField.DOUBLE.rootOfUnity(s, n), unit, weights))
                .max()
                .orElseThrow();
        // The extra bit covers the errors of the gaps and of the logarithms.
        return Lists.tabulate(n, k -> approximate.get(k).withLogRadius(largest - k * logRho + 1));
    }

    private static double logValue(DoubleComplex z, List<DoubleComplex> nodes, double[] weights) {
        double product = 0;
        double sum = Ball.EXACT;
        for (int i = 0; i < weights.length; i++) {
            double distance =
                    Math.log(DoubleField.DOUBLE.subtract(z, nodes.get(i)).abs() + SLACK) / Math.log(2);
            product += distance;
            sum = Ball.logSum(sum, weights[i] - distance);
        }
        return product + sum;
    }
}
