package io.github.circdiag.factor.rows;

import java.util.Arrays;

/**
 * Some columns of a complex matrix, with one array for the real parts of each row and one for the imaginary parts.
 *
 * <p>Every step of a transform is then a loop over the columns that uses one index in all its arrays, which is the only
 * kind that Java 17 vectorizes, and reordering rows moves no numbers. A block belongs to one thread at a time.
 */
public final class RowBlock {
    final int width;
    final double[][] re;
    final double[][] im;
    private final int size;
    private final double[][] spare;

    /** Makes {@code size} rows of zeros, and room for a transform's work up to {@code capacity} rows. */
    RowBlock(int size, int capacity, int width) {
        this.size = size;
        this.width = width;
        // With its header of 16 bytes an array fills whole cache lines, so all are aligned alike.
        int length = (width + 3) / 8 * 8 + 6;
        re = new double[capacity][length];
        im = new double[capacity][length];
        spare = new double[capacity][];
    }

    /** Returns the real parts of row i. The array is that row's only until the next transform. */
    public double[] real(int i) {
        return re[i];
    }

    /** Returns the imaginary parts of row i, on the same terms. */
    public double[] imaginary(int i) {
        return im[i];
    }

    /** Makes the block the columns of the identity from {@code first} on. */
    public void setIdentity(int first) {
        clear(0, size);
        for (int j = 0; j < width; j++) {
            re[first + j][j] = 1;
        }
    }

    /** Multiplies each row by its entry of a mask, whose real and imaginary parts come in turn, and by a gain. */
    public void scale(double[] mask, double gain) {
        for (int i = 0; i < size; i++) {
            Butterflies.scale(re[i], im[i], gain * mask[2 * i], gain * mask[2 * i + 1], width);
        }
    }

    /** Returns the squared norm of row i. Java keeps a sum in order, so eight sums run side by side. */
    public double squaredNorm(int i) {
        double[] x = re[i];
        double[] y = im[i];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        double e = 0;
        double f = 0;
        double g = 0;
        double h = 0;
        // What lies beyond the width stays zero.
        for (int j = 0, end = width; j < end; j += 4) {
            a = Math.fma(x[j], x[j], a);
            b = Math.fma(y[j], y[j], b);
            c = Math.fma(x[j + 1], x[j + 1], c);
            d = Math.fma(y[j + 1], y[j + 1], d);
            e = Math.fma(x[j + 2], x[j + 2], e);
            f = Math.fma(y[j + 2], y[j + 2], f);
            g = Math.fma(x[j + 3], x[j + 3], g);
            h = Math.fma(y[j + 3], y[j + 3], h);
        }
        return ((a + b) + (c + d)) + ((e + f) + (g + h));
    }

    /** Writes Σⱼ conj(this[i][j])·other[i][j] to {@code sums}: its real and imaginary parts at the two indices. */
    public void innerProduct(int i, RowBlock other, double[] sums, int realAt, int imaginaryAt) {
        double[] x = re[i];
        double[] y = im[i];
        double[] u = other.re[i];
        double[] v = other.im[i];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int j = 0, end = width; j < end; j++) {
            a = Math.fma(x[j], u[j], a);
            b = Math.fma(y[j], v[j], b);
            c = Math.fma(x[j], v[j], c);
            d = Math.fma(y[j], u[j], d);
        }
        sums[realAt] = a + b;
        sums[imaginaryAt] = c - d;
    }

    void clear(int from, int to) {
        for (int i = from; i < to; i++) {
            Arrays.fill(re[i], 0);
            Arrays.fill(im[i], 0);
        }
    }

    void swap(int i, int k) {
        double[] real = re[i];
        double[] imaginary = im[i];
        re[i] = re[k];
        im[i] = im[k];
        re[k] = real;
        im[k] = imaginary;
    }

    /** Moves row {@code sources[i]} to place i. */
    void reorder(int[] sources) {
        reorder(re, sources);
        reorder(im, sources);
    }

    private void reorder(double[][] rows, int[] sources) {
        System.arraycopy(rows, 0, spare, 0, sources.length);
        for (int i = 0; i < sources.length; i++) {
            rows[i] = spare[sources[i]];
        }
    }
}
