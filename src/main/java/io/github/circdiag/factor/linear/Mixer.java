package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.classic.Fourier;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A random unitary circulant Q. Multiplying by it makes a sparse or otherwise special matrix generic enough. */
final class Mixer<T> {
    private final Fourier<T> fourier;
    private final List<T> eigenvalues;

    Mixer(ComplexField<T> field, int n, RandomGenerator random) {
        fourier = new Fourier<>(field, n);
        eigenvalues = phases(field, n, random);
    }

    /** Returns random numbers whose moduli are 1 in double precision. */
    static <T> List<T> phases(ComplexField<T> field, int n, RandomGenerator random) {
        return Lists.tabulate(n, k -> {
            double angle = random.nextDouble(2 * Math.PI);
            return field.of(Math.cos(angle), Math.sin(angle));
        });
    }

    /** Returns the first column of Q⁻¹. */
    List<T> inverse() {
        return fourier.inverse(Lists.map(eigenvalues, fourier.field()::inverse));
    }

    /** Returns QA. */
    Matrix<T> before(Matrix<T> matrix) {
        return timesRows(matrix.transpose(), 1).transpose();
    }

    /** Returns AQ. */
    Matrix<T> after(Matrix<T> matrix) {
        return timesRows(matrix, -1);
    }

    /** Applies Q to each row, or with the direction −1 its transpose, which has the eigenvalues in reverse. */
    private Matrix<T> timesRows(Matrix<T> matrix, int direction) {
        Field<T> field = fourier.field();
        return Matrix.ofRows(
                field,
                IntStream.range(0, matrix.rows())
                        .parallel()
                        .mapToObj(i -> {
                            List<T> spectrum = fourier.forward(matrix.row(i));
                            return fourier.inverse(Lists.tabulate(
                                    spectrum.size(),
                                    k -> field.multiply(spectrum.get(k), Lists.cyclic(eigenvalues, direction * k))));
                        })
                        .toList());
    }
}
