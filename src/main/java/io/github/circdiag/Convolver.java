package io.github.circdiag;

import io.github.circdiag.accurate.DataRounding;
import io.github.circdiag.accurate.ExactCirculant;
import io.github.circdiag.accurate.InheritedError;
import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.classic.DoubleCirculant;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Deconvolution;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.Signal;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.wording.Prose;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Circular convolution and deconvolution by FFT, at any length n. Immutable.
 *
 * <pre>{@code
 * ComplexVector blurred = new Convolver().convolve(kernel, signal).values();
 * }</pre>
 *
 * <p>The kernel v is the first column of the circulant C(v), and is padded with zeros to the signal's length. Both
 * methods throw {@link InvalidInputException} if it is empty or longer than the signal, or if n is beyond the limit.
 */
public final class Convolver {
    /** The longest signal in double precision. With d digits it is 10⁷ / max(d, 50). */
    public static final int MAX_LENGTH = 1 << 26;

    private final OptionalInt digits;
    private final boolean minimumNorm;
    private final double cutoff;
    private final Progress progress;

    /** Works in double precision, or with 17 digits if the data or the result is beyond the range of doubles. */
    public Convolver() {
        this(OptionalInt.empty(), false, 0, Progress.NONE);
    }

    private Convolver(OptionalInt digits, boolean minimumNorm, double cutoff, Progress progress) {
        this.digits = digits;
        this.minimumNorm = minimumNorm;
        this.cutoff = cutoff;
        this.progress = progress;
    }

    /** Takes the data as exact, and gets this many significant digits of every entry right: from 1 to 1000. */
    public Convolver withDigits(int count) {
        return new Convolver(OptionalInt.of(Digits.checked(count)), minimumNorm, cutoff, progress);
    }

    /** Sets whether a singular kernel gives the least-squares solution of least norm, rather than an exception. */
    public Convolver withMinimumNorm(boolean wanted) {
        return new Convolver(digits, wanted, cutoff, progress);
    }

    /**
     * Leaves out of a deconvolution each frequency whose eigenvalue is at most this share of the largest, as
     * {@code rcond} does for a pseudoinverse. That keeps the noise in the data from swamping the result.
     *
     * @throws InvalidInputException unless the share is above 0 and below 1
     */
    public Convolver withCutoff(double share) {
        if (!(share > 0 && share < 1)) {
            throw new InvalidInputException("the cut-off must be above 0 and below 1, but is " + share);
        }
        return new Convolver(digits, minimumNorm, share, progress);
    }

    /** Sets who hears how far the work has come. */
    public Convolver withProgress(Progress listener) {
        return new Convolver(digits, minimumNorm, cutoff, listener);
    }

    /** Returns C(v)·x, whose entry j is Σₖ vₖ·xⱼ₋ₖ with indices modulo n. */
    public Signal convolve(ComplexVector kernel, ComplexVector signal) {
        return inDoubles(kernel, signal)
                .flatMap(circulant -> apply(circulant::convolve, signal))
                .orElseGet(() -> new Signal(exactly(kernel, signal).convolve(), OptionalDouble.empty()));
    }

    /**
     * Returns the x with C(v)·x = y.
     *
     * @throws SingularException if the kernel kills a frequency: in double precision, if an eigenvalue is lost in
     *     rounding, and with digits, if it is exactly zero
     */
    public Deconvolution deconvolve(ComplexVector kernel, ComplexVector signal) {
        return inDoubles(kernel, signal)
                .flatMap(circulant -> {
                    BitSet killed = allowed(circulant.killed(), signal, true);
                    return apply(circulant::deconvolve, signal)
                            .map(x -> new Deconvolution(
                                    x,
                                    killed.stream().boxed().toList(),
                                    Digits.round(BigDecimal.valueOf(circulant.condition()), 2),
                                    InheritedError.of(kernel, signal, x.values(), circulant.log10Gain())));
                })
                .orElseGet(() -> {
                    ExactCirculant circulant = exactly(kernel, signal);
                    return circulant.deconvolve(
                            cutoff > 0 ? circulant.below(cutoff) : allowed(circulant.killed(), signal, false));
                });
    }

    private BitSet allowed(BitSet killed, ComplexVector signal, boolean inDoubles) {
        if (killed.isEmpty() || minimumNorm || cutoff > 0) {
            return killed;
        }
        String advice = "";
        if (inDoubles) {
            // What so small an eigenvalue leaves of a frequency is lost in any rounding of the signal.
            DataRounding rounding = DataRounding.of(signal);
            advice = rounding.whole() || rounding.log10Noise() < rounding.log10Size() - 20
                    ? "; more digits (--digits) tell a small eigenvalue from zero"
                    : ". If the signal was rounded, leave out the small eigenvalues too, with about --cutoff "
                            + Decimals.format(InheritedError.cutoff(signal));
        }
        throw new SingularException("the kernel is singular" + (inDoubles ? " to double precision" : "") + ". It kills "
                + Prose.frequencies(killed.stream().boxed().toList(), signal.size())
                + ". The minimum norm (--min-norm) leaves them out" + advice);
    }

    private Optional<DoubleCirculant> inDoubles(ComplexVector kernel, ComplexVector signal) {
        if (kernel.size() == 0 || signal.size() == 0) {
            throw new InvalidInputException("the " + (kernel.size() == 0 ? "kernel" : "signal") + " is empty");
        }
        if (kernel.size() > signal.size()) {
            throw new InvalidInputException("the kernel has " + kernel.size() + " entries, but the signal only "
                    + signal.size() + ": give the kernel first, or pad the signal with zeros");
        }
        if (signal.size() > MAX_LENGTH) {
            throw new InvalidInputException(
                    "the signal has " + signal.size() + " entries, but the limit is " + MAX_LENGTH);
        }
        if (digits.isPresent()) {
            return Optional.empty();
        }
        return parts(kernel, signal.size()).map(column -> new DoubleCirculant(column, cutoff, progress));
    }

    private ExactCirculant exactly(ComplexVector kernel, ComplexVector signal) {
        int limit = ExactCirculant.maxLength(Digits.DEFAULT);
        if (digits.isEmpty() && signal.size() > limit) {
            throw new InvalidInputException("the data or the result is beyond the range of doubles, which only a signal"
                    + " of at most " + limit + " entries may be: rescale the kernel or the signal");
        }
        return new ExactCirculant(kernel, signal, digits.orElse(Digits.DEFAULT), progress);
    }

    private static Optional<Signal> apply(Function<double[], OptionalDouble> step, ComplexVector signal) {
        return parts(signal, signal.size()).flatMap(parts -> {
            OptionalDouble error = step.apply(parts);
            return error.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Signal(ComplexVector.ofInterleaved(parts), error));
        });
    }

    /** Returns the vector in doubles, padded, or nothing if its largest entry is beyond their range. */
    private static Optional<double[]> parts(ComplexVector vector, int size) {
        double[] parts = vector.toInterleaved();
        double largest = Arrays.stream(parts).map(Math::abs).max().orElseThrow();
        boolean fits = vector.isDoublePrecision()
                || (largest >= Double.MIN_NORMAL && Double.isFinite(largest))
                || IntStream.range(0, vector.size()).allMatch(k -> vector.get(k).isZero());
        return fits ? Optional.of(size == vector.size() ? parts : Arrays.copyOf(parts, 2 * size)) : Optional.empty();
    }
}
