package io.github.circdiag.accurate;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.Certifier;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.ball.NumberField;
import io.github.circdiag.accurate.ball.ReportingField;
import io.github.circdiag.accurate.ball.ResidueField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.classic.Convolution;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Deconvolution;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.Signal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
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
    private final Progress progress;

    /** The kernel is no longer than the signal. */
    public ExactCirculant(ComplexVector kernel, ComplexVector signal, int digits, Progress progress) {
        if (signal.size() > maxLength(digits)) {
            throw new InvalidInputException("the signal has " + signal.size() + " entries, but the limit at " + digits
                    + " digits is " + maxLength(digits));
        }
        Digits.requireModerate("the kernel", kernel);
        Digits.requireModerate("the signal", signal);
        this.kernel = kernel;
        this.signal = signal;
        this.digits = digits;
        this.progress = progress;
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
        List<BigInteger> eigenvalues = fourier(residues, 1).forward(residues.of(kernel, signal.size()));
        BitSet killed = new BitSet();
        IntStream.range(0, signal.size())
                .filter(j -> residues.isZero(eigenvalues.get(j)))
                .forEach(killed::set);
        return killed;
    }

    /** Returns the frequencies whose eigenvalue is at most a positive cut-off times the largest, to nine digits. */
    public BitSet below(double cutoff) {
        BallField field = new BallField((int) (-Math.log(cutoff) / Math.log(2)) + 160);
        int n = signal.size();
        double[] logs = fourier(field, 1).forward(field.of(kernel, n)).stream()
                .mapToDouble(Ball::logCentre)
                .toArray();
        double bound = Arrays.stream(logs).max().orElseThrow() + Math.log(cutoff * (1 + 1e-9)) / Math.log(2);
        BitSet small = new BitSet();
        boolean real = kernel.isReal();
        IntStream.range(0, n)
                .filter(j -> logs[j] <= bound || (real && logs[(n - j) % n] <= bound))
                .forEach(small::set);
        return small;
    }

    /** Returns the solution of least norm, given the {@link #killed} frequencies. */
    public Deconvolution deconvolve(BitSet killed) {
        Certifier certifier = new Certifier(digits, () -> {
            Fourier<BigInteger> fourier = fourier(residues, 3);
            return Convolution.divide(
                    fourier, fourier.forward(residues.of(kernel, signal.size())), residues.of(signal), killed);
        });
        return certifier.search(field -> {
            Fourier<Ball> fourier = fourier(field, 3);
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
                    .map(values -> ComplexVector.of(Lists.map(values, value -> Digits.round(value, digits))))
                    .map(x -> new Deconvolution(
                            new Signal(x, OptionalDouble.empty()),
                            killed.stream().boxed().toList(),
                            condition(kept),
                            InheritedError.of(kernel, signal, x, log10Gain(kept))));
        });
    }

    private <T> List<T> convolve(NumberField<T> field) {
        return Convolution.convolve(fourier(field, 3), field.of(kernel, signal.size()), field.of(signal));
    }

    /** Prepares for so many transforms. Bluestein's method takes two of a padded length for each, and one at the start. */
    private <T> Fourier<T> fourier(NumberField<T> plain, int transforms) {
        int n = signal.size();
        boolean direct = Integer.bitCount(n) == 1;
        double length = direct ? n : 2.0 * Integer.highestOneBit(2 * n - 1);
        double products =
                (direct ? transforms : 2 * transforms + 1) * length * (Math.log(length) / Math.log(2) / 2 + 1);
        NumberField<T> field = ReportingField.of(plain, progress, "transforms", products);
        return new Fourier<>(field, field, n);
    }

    private double log10Gain(List<Ball> eigenvalues) {
        double logSum = eigenvalues.stream()
                .mapToDouble(value -> -2 * value.logCentre())
                .reduce(Ball.EXACT, Ball::logSum);
        return (logSum * Log10.OF_TWO - Math.log10(signal.size())) / 2;
    }

    private static BigDecimal condition(List<Ball> eigenvalues) {
        DoubleSummaryStatistics logs =
                eigenvalues.stream().mapToDouble(Ball::logCentre).summaryStatistics();
        return Digits.estimate(eigenvalues.isEmpty() ? 0 : logs.getMax() - logs.getMin());
    }
}
