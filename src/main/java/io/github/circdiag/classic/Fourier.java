package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The discrete Fourier transform of one length n, in O(n log n): (Φx)ⱼ = Σₖ xₖ·e^(−2πijk/n), as in the notes and in
 * NumPy. A plan is immutable, and holds its roots of unity, so keep it for many vectors.
 */
public final class Fourier<T> {
    private final Field<T> field;
    private final int size;
    private final UnaryOperator<List<T>> algorithm;

    public Fourier(ComplexField<T> field, int size) {
        this(field, field::rootOfUnity, size);
    }

    /** Prepares the transform in a field with roots of order n, or else of order 2n and of a power of two up to 4n. */
    public Fourier(Field<T> field, RootsOfUnity<T> roots, int size) {
        if (size < 1) {
            throw new IllegalArgumentException("the length must be positive, but is " + size);
        }
        this.field = field;
        this.size = size;
        this.algorithm = Integer.bitCount(size) == 1
                ? new Radix2Fft<>(field, roots, size)::forward
                : new Bluestein<>(field, roots, size)::forward;
    }

    public Field<T> field() {
        return field;
    }

    /** Returns Φx. For the first column of a circulant, these are its eigenvalues. */
    public List<T> forward(List<T> x) {
        if (x.size() != size) {
            throw new IllegalArgumentException("the transform has length " + size + ", but the vector " + x.size());
        }
        return algorithm.apply(x);
    }

    /** Returns Φ⁻¹y = Φ*y / n, which is Φy / n read backwards. */
    public List<T> inverse(List<T> y) {
        List<T> reversed = forward(y);
        T scale = field.inverse(field.of(size));
        return Lists.tabulate(size, k -> field.multiply(scale, Lists.cyclic(reversed, -k)));
    }
}
