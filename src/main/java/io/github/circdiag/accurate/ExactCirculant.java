package io.github.circdiag.accurate;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.Certifier;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.ball.NumberField;
import io.github.circdiag.accurate.ball.ResidueField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.classic.Convolution;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Deconvolution;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Signal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Convolution and deconvolution of exact data, with every digit right. Only an exact zero eigenvalue kills. */
public final class ExactCirculant {
    /** The limit on the length times the digits, counting at least {@link #LEAST_DIGITS}. */
    private static final int MAX_TOTAL_DIGITS = 10_000_000;

    private static final int LEAST_DIGITS = 50;

    private final ComplexVector kernel;
    private final ComplexVector signal;
    private final int digits;
    private final ResidueField residues;

    /** The kernel is no longer than the signal. */
    public ExactCirculant(ComplexVector kernel, ComplexVector signal, int digits) {
        if (signal.size() > maxLength(digits)) {
            throw new InvalidInputException("the signal has " + signal.size() + " entries, but the limit at " + digits
                    + " digits is " + maxLength(digits));
        }
        Digits.requireModerate("the kernel", kernel);
        Digits.requireModerate("the signal", signal);
        this.kernel = kernel;
        this.signal = signal;
        this.digits = digits;
        this.residues = new ResidueField(signal.size(), Objects.hash(kernel, signal));
    }

    public static int maxLength(int digits) {
        return MAX_TOTAL_DIGITS / Math.max(digits, LEAST_DIGITS);
    }

    public ComplexVector convolve() {
        return ComplexVector.of(new Certifier(digits, () -> convolve(residues)).compute(this::convolve));
    }

    /** Returns the frequencies whose eigenvalue is zero. */
    public BitSet killed() {
        List<BigInteger> eigenvalues = fourier(residues).forward(residues.of(kernel, signal.size()));
        BitSet killed = new BitSet();
        IntStream.range(0, signal.size())
                .filter(j -> residues.isZero(eigenvalues.get(j)))
                .forEach(killed::set);
        return killed;
    }

    /** Returns the solution of least norm, given the {@link #killed} frequencies. */
    public Deconvolution deconvolve(BitSet killed) {
        Certifier certifier = new Certifier(digits, () -> {
            Fourier<BigInteger> fourier = fourier(residues);
            return Convolution.divide(
                    fourier, fourier.forward(residues.of(kernel, signal.size())), residues.of(signal), killed);
        });
        return certifier.search(field -> {
            Fourier<Ball> fourier = fourier(field);
            List<Ball> eigenvalues = fourier.forward(field.of(kernel, signal.size()));
            List<Ball> kept = IntStream.range(0, signal.size())
                    .filter(j -> !killed.get(j))
                    .mapToObj(eigenvalues::get)
                    .toList();
            if (!kept.stream().allMatch(eigenvalue -> eigenvalue.hasBits(30))) {
                return Optional.empty();
            }
            return certifier
                    .settle(Convolution.divide(fourier, eigenvalues, field.of(signal), killed))
                    .map(values -> new Deconvolution(
                            new Signal(
                                    ComplexVector.of(Lists.map(values, value -> Digits.round(value, digits))),
                                    OptionalDouble.empty()),
                            killed.stream().boxed().toList(),
                            condition(kept)));
        });
    }

    private <T> List<T> convolve(NumberField<T> field) {
        return Convolution.convolve(fourier(field), field.of(kernel, signal.size()), field.of(signal));
    }

    private <T> Fourier<T> fourier(NumberField<T> field) {
        return new Fourier<>(field, field, signal.size());
    }

    private static BigDecimal condition(List<Ball> eigenvalues) {
        DoubleSummaryStatistics logs =
                eigenvalues.stream().mapToDouble(Ball::logCentre).summaryStatistics();
        return Digits.estimate(eigenvalues.isEmpty() ? 0 : logs.getMax() - logs.getMin());
    }
}
