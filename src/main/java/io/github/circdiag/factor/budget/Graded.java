package io.github.circdiag.factor.budget;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.lapack.ComplexSvd;
import io.github.circdiag.lapack.SerialBlas;
import java.util.Arrays;
import java.util.List;
import org.apfloat.Apcomplex;

/**
 * A target whose singular values the middle factor takes from the start. Gentle moduli only creep towards a matrix that is
 * singular or nearly so, while one factor can block its null space at once.
 */
final class Graded implements Target {
    /** A matrix whose singular values span less than this gains nothing. */
    private static final double WORTHWHILE = 100;

    /** A smaller modulus, beside the largest, could not be undone on a gradient's way back. */
    private static final double LEAST = 1e-12;

    private final Target inner;
    private final double[] singular;

    /** Takes a square target. */
    Graded(Target inner) {
        this.inner = inner;
        int n = inner.matrix().rows();
        // On one thread, so that the result is the same for any number of them.
        singular = SerialBlas.call(() -> new ComplexSvd(n, inner.rounded()).singularValues());
    }

    boolean isWorthwhile() {
        return singular[0] > WORTHWHILE * singular[singular.length - 1];
    }

    @Override
    public double[] middleModuli() {
        return Arrays.stream(singular)
                .map(value -> Math.max(value, LEAST * singular[0]))
                .toArray();
    }

    @Override
    public Matrix<Apcomplex> matrix() {
        return inner.matrix();
    }

    @Override
    public List<Apcomplex> restore(int k, List<Apcomplex> values) {
        return inner.restore(k, values);
    }
}
