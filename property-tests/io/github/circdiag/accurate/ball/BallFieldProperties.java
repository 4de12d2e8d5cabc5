package io.github.circdiag.accurate.ball;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.testing.Generators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class BallFieldProperties {
    /** Runs a random chain of operations on balls of few bits, where every rounding shows, and exactly. */
    @Property(tries = 150)
    void aBallHoldsTheExactResult(
            @ForAll("operands") List<Complex> operands,
            @ForAll long seed,
            @ForAll @IntRange(min = 8, max = 90) int bits) {
        BallField field = new BallField(bits);
        SplittableRandom random = new SplittableRandom(seed);
        List<Ball> balls = new ArrayList<>(Lists.map(operands, field::of));
        List<GaussianRational> exact = new ArrayList<>(Lists.map(operands, GaussianRational::of));
        for (int step = 0; step < 8; step++) {
            int a = random.nextInt(balls.size());
            int b = random.nextInt(balls.size());
            int operation = random.nextInt(balls.get(b).hasBits(1) ? 5 : 4);
            balls.add(apply(field, operation, balls.get(a), balls.get(b)));
            exact.add(apply(QI, operation, exact.get(a), exact.get(b)));
        }
        for (int k = 0; k < balls.size(); k++) {
            Ball ball = balls.get(k);
            GaussianRational centre = QI.multiply(
                    new GaussianRational(ball.re(), ball.im(), BigInteger.ONE), QI.power(QI.of(2), ball.exponent()));
            assertThat(QI.log10Abs(QI.subtract(centre, exact.get(k))) * Ball.BITS_PER_DIGIT)
                    .isLessThanOrEqualTo(ball.logRadius());
        }
    }

    @Property(tries = 20)
    void rootsOfUnityMultiplyByAddingTurns(@ForAll @IntRange(min = 1, max = 60) int n, @ForAll byte j, @ForAll byte k) {
        BallField balls = new BallField(200);
        Ball difference = balls.subtract(balls.multiply(balls.get(j, n), balls.get(k, n)), balls.get(j + k, n));
        assertThat(difference.hasBits(0)).isFalse();
        assertThat(difference.logUpper()).isLessThan(-180);
        assertThat(balls.get(j, n).toDouble(0).im()).isCloseTo(Math.sin(2 * Math.PI * j / n), within(1e-12));

        ResidueField residues = new ResidueField(n, j);
        assertThat(IntStream.range(0, 2 * n).mapToObj(turn -> residues.get(turn, 2 * n)))
                .doesNotHaveDuplicates();
        assertThat(residues.get(1, 4)).isEqualTo(residues.of(Complex.of(0, 1)));
    }

    @Provide
    Arbitrary<List<Complex>> operands() {
        return Combinators.combine(Generators.scalars(), Arbitraries.of(0, 0, -1, 7, -60, 60))
                .as((value, place) ->
                        QI.multiply(value, QI.power(QI.of(10), place)).toComplex())
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    private static <T> T apply(Field<T> field, int operation, T a, T b) {
        return switch (operation) {
            case 0 -> field.add(a, b);
            case 1 -> field.subtract(a, b);
            case 2 -> field.multiply(a, b);
            case 3 -> field.conjugate(a);
            default -> field.divide(a, b);
        };
    }
}
