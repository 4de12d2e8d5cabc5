package io.github.circdiag.classic;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.model.Progress;
import java.util.List;

/**
 * The triangular factor of {@link HouseholderQr}, tuned for doubles. A column is its array of real parts and its array
 * of imaginary parts. If the matrix is real, the latter may all be empty, which saves three quarters of the work.
 */
public final class DoubleQr {
    private final List<double[]> re;
    private final List<double[]> im;

    private DoubleQr(List<double[]> re, List<double[]> im) {
        this.re = re;
        this.im = im;
    }

    /** Returns R and overwrites the columns. They must be scaled so that their squared norms are in range. */
    public static Matrix<DoubleComplex> triangle(List<double[]> re, List<double[]> im, Progress progress) {
        DoubleQr qr = new DoubleQr(re, im);
        int n = re.size();
        for (int k = 0; k < n; k++) {
            qr.eliminate(k);
            progress.update("QR", (k + 1L) * (2L * n - k) / 2, n * (n + 1L) / 2);
        }
        return Matrix.of(DOUBLE, n, n, (i, j) -> i <= j ? qr.entry(i, j) : DOUBLE.zero());
    }

    private void eliminate(int k) {
        double norm = Math.sqrt(inner(k, k).re());
        if (norm == 0) {
            return;
        }
        DoubleComplex head = entry(k, k);
        DoubleComplex phase = DOUBLE.isZero(head) ? DOUBLE.one() : DOUBLE.divide(head, DOUBLE.abs(head));
        DoubleComplex alpha = DOUBLE.multiply(phase, DOUBLE.of(norm, 0));
        setDiagonal(k, DOUBLE.add(head, alpha));
        DoubleComplex minusR = DOUBLE.of(-1 / (norm * (norm + head.abs())), 0);
        for (int j = k + 1; j < re.size(); j++) {
            DoubleComplex weight = DOUBLE.multiply(minusR, inner(k, j));
            addMultiple(weight.re(), re.get(k), re.get(j), k);
            addMultiple(-weight.im(), im.get(k), re.get(j), k);
            addMultiple(weight.re(), im.get(k), im.get(j), k);
            addMultiple(weight.im(), re.get(k), im.get(j), k);
        }
        setDiagonal(k, DOUBLE.negate(alpha));
    }

    private DoubleComplex entry(int i, int j) {
        return DOUBLE.of(re.get(j)[i], im.get(j).length == 0 ? 0 : im.get(j)[i]);
    }

    private void setDiagonal(int k, DoubleComplex value) {
        re.get(k)[k] = value.re();
        if (im.get(k).length != 0) {
            im.get(k)[k] = value.im();
        }
    }

    /** Returns the inner product of columns k and j, from row k down. */
    private DoubleComplex inner(int k, int j) {
        return DOUBLE.of(
                RealArrays.dot(re.get(k), re.get(j), k) + RealArrays.dot(im.get(k), im.get(j), k),
                RealArrays.dot(re.get(k), im.get(j), k) - RealArrays.dot(im.get(k), re.get(j), k));
    }

    private static void addMultiple(double factor, double[] x, double[] y, int from) {
        for (int i = from, end = Math.min(x.length, y.length); i < end; i++) {
            y[i] += factor * x[i];
        }
    }
}
