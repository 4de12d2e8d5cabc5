package io.github.circdiag.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable vector of finite complex numbers, held either as doubles or as exact {@link Complex} values. */
public final class ComplexVector {
    private final double[] parts;
    private final List<Complex> exact;
    private final boolean binary;

    private ComplexVector(double[] parts) {
        for (int k = 0; k < parts.length; k++) {
            if (!Double.isFinite(parts[k])) {
                throw new InvalidInputException("entry " + (k / 2 + 1) + " is " + parts[k] + ", which is not finite");
            }
        }
        this.parts = parts;
        this.exact = List.of();
        this.binary = true;
    }

    private ComplexVector(List<Complex> exact) {
        this.parts = new double[0];
        this.exact = List.copyOf(exact);
        this.binary = false;
    }

    /** Returns the vector of these exact values. */
    public static ComplexVector of(List<Complex> values) {
        return new ComplexVector(values);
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
        return IntStream.range(0, size())
                .allMatch(
                        k -> binary ? parts[2 * k + 1] == 0 : exact.get(k).im().signum() == 0);
    }

    /** Returns entry k, counted from 0, exactly. */
    public Complex get(int k) {
        return binary ? Complex.of(parts[2 * k], parts[2 * k + 1]) : exact.get(k);
    }

    /** Returns the real part of entry k, rounded to a double. */
    public double real(int k) {
        return binary ? parts[2 * k] : exact.get(k).realAsDouble();
    }

    /** Returns the imaginary part of entry k, rounded to a double. */
    public double imaginary(int k) {
        return binary ? parts[2 * k + 1] : exact.get(k).imaginaryAsDouble();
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

    /** Returns the {@code count} entries at {@code first}, {@code first + stride} and so on. */
    ComplexVector slice(int first, int stride, int count) {
        if (!binary) {
            return of(IntStream.range(0, count)
                    .mapToObj(k -> exact.get(first + k * stride))
                    .toList());
        }
        double[] result = new double[2 * count];
        Arrays.setAll(result, k -> parts[2 * (first + k / 2 * stride) + k % 2]);
        return new ComplexVector(result);
    }

    /** Two vectors are equal if they hold equal entries in the same way. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComplexVector that && Arrays.equals(parts, that.parts) && exact.equals(that.exact);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(parts) + exact.hashCode();
    }

    @Override
    public String toString() {
        return IntStream.range(0, Math.min(size(), 16))
                .mapToObj(k -> "[" + real(k) + ", " + imaginary(k) + "]")
                .collect(Collectors.joining(", ", "[", size() > 16 ? ", ...]" : "]"));
    }
}
