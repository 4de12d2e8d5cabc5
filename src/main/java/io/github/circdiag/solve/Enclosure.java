package io.github.circdiag.solve;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Solution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Balls for the numbers of one solution.
 *
 * @param proved whether they are known to hold a solution that no other proved enclosure holds
 */
record Enclosure(Map<String, Ball> scalars, Map<String, List<Ball>> vectors, boolean proved, OptionalInt multiplicity) {
    static final OptionalInt SIMPLE = OptionalInt.of(1);

    /** Rounds the numbers. They are certified only if every ball is narrow enough for these digits, or exact. */
    Solution rounded(int digits) {
        double bits = Digits.bitsFor(digits);
        boolean narrow = Stream.concat(
                        scalars.values().stream(), vectors.values().stream().flatMap(List::stream))
                .allMatch(ball -> ball.logRadius() == Ball.EXACT || ball.hasBits(bits));
        Map<String, Complex> numbers = new HashMap<>();
        scalars.forEach((name, ball) -> numbers.put(name, Digits.round(ball, digits)));
        Map<String, ComplexVector> lists = new HashMap<>();
        vectors.forEach((name, balls) -> {
            ComplexVector.Builder builder = ComplexVector.builder();
            balls.forEach(ball -> builder.add(Digits.round(ball, digits)));
            lists.put(name, builder.build());
        });
        return new Solution(numbers, lists, digits, proved && narrow, multiplicity);
    }

    /** Guards the elimination that led here: a proved enclosure must satisfy the equations that it came from. */
    Enclosure satisfying(List<Ball> residuals) {
        if (proved && !residuals.stream().allMatch(Ball::mayBeZero)) {
            throw new IllegalStateException("a solution of the eliminated system misses the original equations");
        }
        return this;
    }
}
