package io.github.circdiag.accurate.fitting;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.classic.Vandermonde;
import io.github.circdiag.testing.Generators;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ResidualBoundProperties {
    /** The zero polynomial misses each point by its value, so the balls around 0 must hold the interpolant. */
    @Property(tries = 30)
    void theBallsHoldTheTrueCoefficients(@ForAll("nodes") List<GaussianRational> nodes, @ForAll long seed) {
        List<GaussianRational> values = Samples.vector(nodes.size(), new SplittableRandom(seed), Samples::small);
        BallField field = new BallField(100);
        List<Ball> balls = ResidualBound.enclose(
                field,
                Lists.map(nodes, node -> field.of(node.toComplex())),
                Collections.nCopies(nodes.size(), field.zero()),
                Lists.map(values, value -> field.of(value.toComplex())));

        assertThat(balls)
                .zipSatisfy(
                        Vandermonde.solve(QI, nodes, values),
                        (ball, exact) -> assertThat(QI.log10Abs(exact) * Ball.BITS_PER_DIGIT)
                                .isLessThanOrEqualTo(ball.logRadius()));
    }

    @Provide
    Arbitrary<List<GaussianRational>> nodes() {
        return Combinators.combine(
                        Generators.scalars().list().ofMinSize(2).ofMaxSize(7).uniqueElements(),
                        Arbitraries.of(0, -9, 9))
                .as((nodes, place) -> Lists.map(nodes, node -> QI.multiply(node, QI.power(QI.of(10), place))));
    }
}
