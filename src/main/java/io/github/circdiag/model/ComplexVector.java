package io.github.circdiag.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable vector of finite complex numbers, held either as doubles or as exact {@link Complex} values. */
public final class ComplexVector {
    private final double[] parts;
    private final ExactEntries exact;
    private final boolean binary;

    private ComplexVector(double[] parts) {
        for (int k = 0; k < parts.length; k++) {
            if (!Double.isFinite(parts[k])) {
                throw new InvalidInputException("entry " + (k / 2 + 1) + " is " + parts[k] + ", which is not finite");
            }
        }
        this.parts = parts;
        this.exact = new ExactEntries();
        this.binary = true;
    }

    private ComplexVector(ExactEntries exact) {
        this.parts = new double[0];
        this.exact = exact;
        this.binary = false;
    }

    /** Returns the vector of these exact values. */
    public static ComplexVector of(List<Complex> values) {
        Builder builder = builder();
        values.forEach(builder::add);
        return builder.build();
    }

    /** Returns a means to collect exact values. A decimal part of up to 19 digits takes ten bytes. */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects the exact values of a vector. */
    public static final class Builder {
        private ExactEntries entries = new ExactEntries();

        private Builder() {}

        public void add(Complex value) {
            entries.add(value);
        }

        public int size() {
            return entries.size();
        }

        /** Returns the vector of the values so far, and starts afresh. */
        public ComplexVector build() {
            ComplexVector vector = new ComplexVector(entries);
            entries = new ExactEntries();
            return vector;
        }
    }

    /** Returns the vector whose entry k is re(k) + i·im(k). */
    public static ComplexVector ofParts(int size, IntToDoubleFunction re, IntToDoubleFunction im) {
        double[] parts = new double[2 * size];
        for (int k = 0; k < size; k++) {
            parts[2 * k] = re.applyAsDouble(k);
            parts[2 * k + 1] = im.applyAsDouble(k);
        }
        return new ComplexVector(parts);
    }

    /** Returns the vector of these real values. */
    public static ComplexVector ofReal(double... values) {
        double[] parts = new double[2 * values.length];
        for (int k = 0; k < values.length; k++) {
            parts[2 * k] = values[k];
        }
        return new ComplexVector(parts);
    }

    /** Returns the vector whose entry k is {@code parts[2k] + i·parts[2k+1]}. */
    public static ComplexVector ofInterleaved(double... parts) {
        if (parts.length % 2 != 0) {
            throw new InvalidInputException("real and imaginary parts come in pairs, but there are " + parts.length);
        }
        return new ComplexVector(parts.clone());
    }

    public int size() {
        return binary ? parts.length / 2 : exact.size();
    }

    /** Returns whether the entries are held as doubles, so that {@link #toInterleaved} loses nothing. */
    public boolean isDoublePrecision() {
        return binary;
    }

    /** Returns whether every imaginary part is zero. */
    public boolean isReal() {
        return binary ? IntStream.range(0, size()).allMatch(k -> parts[2 * k + 1] == 0) : exact.isReal();
    }

    /** Returns entry k, counted from 0, exactly. */
    public Complex get(int k) {
        return binary ? Complex.of(parts[2 * k], parts[2 * k + 1]) : exact.get(k);
    }

    /** Returns entry k as a text file shows it: a double becomes a short decimal that rounds back to it. */
    public Complex printed(int k) {
        return binary ? Complex.of(ShortDecimal.of(parts[2 * k]), ShortDecimal.of(parts[2 * k + 1])) : exact.get(k);
    }

    /** Returns the real part of entry k, rounded to a double. */
    public double real(int k) {
        return binary ? parts[2 * k] : exact.real(k);
    }

    /** Returns the imaginary part of entry k, rounded to a double. */
    public double imaginary(int k) {
        return binary ? parts[2 * k + 1] : exact.imaginary(k);
    }

    /** Returns a new array of the real and imaginary parts in turn, rounded to doubles. */
    public double[] toInterleaved() {
        if (binary) {
            return parts.clone();
        }
        double[] result = new double[2 * size()];
        Arrays.setAll(result, k -> k % 2 == 0 ? real(k / 2) : imaginary(k / 2));
        return result;
    }

    /**
     * Returns this vector held as doubles.
     *
     * @throws InvalidInputException if an entry is too large for a double
     */
    public ComplexVector rounded() {
        if (binary) {
            return this;
        }
        double[] result = toInterleaved();
        for (int k = 0; k < result.length; k++) {
            if (Double.isInfinite(result[k])) {
                throw new InvalidInputException("entry " + (k / 2 + 1) + " is too large for a double");
            }
        }
        return new ComplexVector(result);
    }

    /** Returns the {@code count} entries at {@code first}, {@code first + stride} and so on. */
    ComplexVector slice(int first, int stride, int count) {
        if (!binary) {
            Builder builder = builder();
            for (int k = 0; k < count; k++) {
                builder.add(exact.get(first + k * stride));
            }
            return builder.build();
        }
        double[] result = new double[2 * count];
        Arrays.setAll(result, k -> parts[2 * (first + k / 2 * stride) + k % 2]);
        return new ComplexVector(result);
    }

    /** Two vectors are equal if they hold equal entries in the same way. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComplexVector that
                && Arrays.equals(parts, that.parts)
                && exact.size() == that.exact.size()
                && IntStream.range(0, exact.size()).allMatch(k -> get(k).equals(that.get(k)));
    }

    @Override
    public int hashCode() {
        return IntStream.range(0, exact.size())
                .map(k -> get(k).hashCode())
                .reduce(Arrays.hashCode(parts), (a, b) -> 31 * a + b);
    }

    @Override
    public String toString() {
        return IntStream.range(0, Math.min(size(), 16))
                .mapToObj(k -> "[" + real(k) + ", " + imaginary(k) + "]")
                .collect(Collectors.joining(", ", "[", size() > 16 ? ", ...]" : "]"));
    }
}
