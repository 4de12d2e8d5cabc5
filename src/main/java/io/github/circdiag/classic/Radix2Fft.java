package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * The notes' FFT, for a length N that is a power of two: Φx = (E + ΩO, E − ΩO), where E and O are the half-size
 * transforms of the even and the odd entries and Ω = diag(1, w, …, w^(N/2−1)). It takes (3/2)·N·log₂N operations.
 */
public final class Radix2Fft<T> {
    private final Field<T> field;
    private final int size;
    private final List<T> twiddles;

    /** Prepares the transform with w = e^(−2πi/N). */
    public Radix2Fft(Field<T> field, RootsOfUnity<T> roots, int size) {
        if (size < 1 || Integer.bitCount(size) != 1) {
            throw new IllegalArgumentException("the length must be a power of two, but is " + size);
        }
        this.field = field;
        this.size = size;
        this.twiddles = Lists.tabulate(size / 2, k -> roots.get(-k, size));
    }

    /** Returns Φx. */
    public List<T> forward(List<T> x) {
        if (x.size() != size) {
            throw new IllegalArgumentException("the transform has length " + size + ", but the vector " + x.size());
        }
        return List.copyOf(transform(x, 0, 1));
    }

    /** Transforms the entries at first, first + stride and so on. */
    private List<T> transform(List<T> x, int first, int stride) {
        if (stride == size) {
            return List.of(x.get(first));
        }
        List<T> result = new ArrayList<>(transform(x, first, 2 * stride));
        List<T> odd = transform(x, first + stride, 2 * stride);
        for (int k = 0; k < odd.size(); k++) {
            T even = result.get(k);
            T turned = field.multiply(twiddles.get(k * stride), odd.get(k));
            result.set(k, field.add(even, turned));
            result.add(field.subtract(even, turned));
        }
        return result;
    }
}
