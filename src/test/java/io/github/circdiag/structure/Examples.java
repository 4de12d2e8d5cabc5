package io.github.circdiag.structure;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Small inputs for the tests of the solvers. */
public final class Examples {
    public static final Field<GaussianRational> EXACT = GaussianField.QI;
    public static final DoubleField DOUBLE = DoubleField.DOUBLE;

    private Examples() {}

    public static <T> List<T> numbers(Field<T> field, long... values) {
        return Arrays.stream(values).mapToObj(field::of).toList();
    }

    public static List<GaussianRational> exact(long... values) {
        return numbers(EXACT, values);
    }

    public static <T> Matrix<T> gaussian(ComplexField<T> field, int n, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return Matrix.of(field, n, n, (i, j) -> field.of(random.nextGaussian(), random.nextGaussian()));
    }

    /** Returns log₁₀ of the relative distance of two vectors. */
    public static <T> double distance(Field<T> field, List<T> x, List<T> wanted) {
        return Matrix.ofColumn(field, x).log10ErrorFrom(Matrix.ofColumn(field, wanted));
    }
}
