package io.github.circdiag.accurate.ball;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.UndecidedException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Raises the precision of a computation until each of its results is known to enough digits, or to be zero. */
public final class Certifier {
    private static final int MAX_BITS = 1 << 18;

    private final int digits;
    private final Supplier<List<BigInteger>> residues;
    private @Nullable List<BigInteger> knownResidues;

    /** @param residues the same results in a {@link ResidueField}, asked for only if one of them may be zero */
    public Certifier(int digits, Supplier<List<BigInteger>> residues) {
        this.digits = digits;
        this.residues = residues;
    }

    /** Returns the results, rounded. */
    public List<Complex> compute(Function<BallField, List<Ball>> computation) {
        return Lists.map(search(field -> settle(computation.apply(field))), value -> Digits.round(value, digits));
    }

    /** Doubles the precision until the attempt succeeds. It fails by returning nothing or by dividing by a wide ball. */
    public <R> R search(Function<BallField, Optional<R>> attempt) {
        for (int bits = (int) Digits.bitsFor(digits) + 96; bits <= MAX_BITS; bits *= 2) {
            Optional<R> result;
            try {
                result = attempt.apply(new BallField(bits));
            } catch (ArithmeticException tooWide) {
                continue;
            }
            if (result.isPresent()) {
                return result.get();
            }
        }
        throw new UndecidedException(
                "the problem is so ill-conditioned that " + MAX_BITS + " bits do not give " + digits + " digits");
    }

    /** Returns the values with their guard digits, or nothing if a ball is too wide. */
    public Optional<List<Complex>> settle(List<Ball> balls) {
        double wanted = Digits.bitsFor(digits);
        if (balls.stream().anyMatch(ball -> ball.hasBits(1) && !ball.hasBits(wanted))
                || !IntStream.range(0, balls.size()).allMatch(k -> balls.get(k).hasBits(wanted) || isZero(k))) {
            return Optional.empty();
        }
        return Optional.of(Lists.map(
                balls,
                ball -> ball.hasBits(wanted)
                        ? Digits.round(ball.toComplex(digits + Digits.GUARD), digits + Digits.GUARD)
                        : Complex.ZERO));
    }

    private boolean isZero(int k) {
        if (knownResidues == null) {
            knownResidues = residues.get();
        }
        return knownResidues.get(k).signum() == 0;
    }
}
