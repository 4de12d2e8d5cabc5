package io.github.circdiag.factor.band;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import java.util.Arrays;
import java.util.List;

/** Complex arithmetic on arrays that hold real and imaginary parts in turn. Indices count complex entries. */
final class InterleavedComplex {
    private InterleavedComplex() {}

    /** Multiplies entry i by re + i·im. */
    static void multiply(double[] z, int i, double re, double im) {
        double real = z[2 * i] * re - z[2 * i + 1] * im;
        z[2 * i + 1] = z[2 * i] * im + z[2 * i + 1] * re;
        z[2 * i] = real;
    }

    /** Divides entry i by re + i·im. */
    static void divide(double[] z, int i, double re, double im) {
        double norm = re * re + im * im;
        multiply(z, i, re / norm, -im / norm);
    }

    /** Returns |re| + |im|, which is within a factor √2 of the modulus. */
    static double size(double[] z, int i) {
        return Math.abs(z[2 * i]) + Math.abs(z[2 * i + 1]);
    }

    /** Returns the largest size of an entry, or NaN if one is NaN. */
    static double largest(double[] z) {
        double largest = 0;
        for (int i = 0; i < z.length / 2; i++) {
            largest = Math.max(largest, size(z, i));
        }
        return largest;
    }

    /** Returns the vector twice over, so that cyclic indices need no remainder. */
    static double[] twice(double[] z) {
        double[] result = Arrays.copyOf(z, 2 * z.length);
        System.arraycopy(z, 0, result, z.length, z.length);
        return result;
    }

    static double[] of(List<DoubleComplex> values) {
        double[] z = new double[2 * values.size()];
        Arrays.setAll(
                z, k -> k % 2 == 0 ? values.get(k / 2).re() : values.get(k / 2).im());
        return z;
    }

    static List<DoubleComplex> toList(double[] z) {
        return Lists.tabulate(z.length / 2, i -> new DoubleComplex(z[2 * i], z[2 * i + 1]));
    }
}
