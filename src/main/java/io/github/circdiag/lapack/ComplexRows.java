package io.github.circdiag.lapack;

import java.util.Objects;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;

/**
 * A tall complex matrix outside the Java heap, for many inner products with its rows (zgemm). Arrays hold one row
 * after another, with real and imaginary parts in turn.
 */
public final class ComplexRows implements AutoCloseable {
    private final int count;
    private final int length;
    private final DoublePointer entries;
    private final DoublePointer products;

    /** Makes room for {@code count} rows of {@code length} complex numbers. */
    public ComplexRows(int count, int length) {
        OpenBlas.require();
        this.count = count;
        this.length = length;
        this.entries = new DoublePointer(2L * count * length);
        this.products = new DoublePointer(2L * count * length);
    }

    /** Replaces all the rows. */
    public void set(double[] rows) {
        entries.put(rows, 0, 2 * count * length);
    }

    /**
     * Writes Σₗ square[i][l]·conj(row q)[l] to entry (i, q) of {@code result}, a length × count matrix, for each q from
     * {@code first} on. The entries for earlier rows mean nothing.
     *
     * @param square a length × length matrix
     */
    public void innerProducts(double[] square, int first, double[] result) {
        if (square.length != 2 * length * length) {
            throw new IllegalArgumentException(square.length + " doubles are not a complex square of side " + length);
        }
        try (DoublePointer left = new DoublePointer(square);
                DoublePointer one = new DoublePointer(1.0, 0.0);
                DoublePointer zero = new DoublePointer(0.0, 0.0)) {
            openblas.cblas_zgemm(
                    openblas.CblasRowMajor,
                    openblas.CblasNoTrans,
                    openblas.CblasConjTrans,
                    length,
                    count - Objects.checkIndex(first, count),
                    length,
                    one,
                    left,
                    length,
                    entries.getPointer(2L * first * length),
                    length,
                    zero,
                    products.getPointer(2L * first),
                    count);
        }
        for (int i = 0; i < length; i++) {
            int start = 2 * (i * count + first);
            products.getPointer(start).get(result, start, 2 * (count - first));
        }
    }

    @Override
    public void close() {
        entries.close();
        products.close();
    }
}
