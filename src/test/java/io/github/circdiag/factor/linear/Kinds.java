package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.Factorization;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** The kinds of matrix that people bring, each with the most factors that it may take. */
enum Kinds {
    ZERO(n -> 1, s -> (i, j) -> s.real(0)),
    DIAGONAL(n -> 1, s -> (i, j) -> i == j ? s.g(0, i) : s.real(0)),
    CIRCULANT(n -> 1, s -> (i, j) -> s.g(0, i - j)),
    SCALED_SHIFT(n -> 2, s -> (i, j) -> Math.floorMod(i - j - 2, s.n()) == 0 ? s.g(0, i) : s.real(0)),
    DIAGONAL_CIRCULANT(n -> 2, s -> (i, j) -> s.times(s.g(1, i), s.g(0, i - j))),
    CIRCULANT_DIAGONAL(n -> 2, s -> (i, j) -> s.times(s.g(0, i - j), s.g(1, j))),
    THREE_FACTORS(n -> 3, s -> (i, j) -> s.times(s.g(2, i), s.times(s.g(0, i - j), s.g(1, j)))),
    FOURIER(n -> 3, s -> (i, j) -> DoubleField.DOUBLE.rootOfUnity((long) i * j, s.n())),
    RANK_ONE_WITH_ZEROS(n -> 3, s -> (i, j) -> i % 3 == 1 || j % 4 == 2 ? s.real(0) : s.times(s.g(0, i), s.g(1, j))),
    JORDAN_BLOCK(n -> n > 2 ? 3 : 2 * n + 1, s -> (i, j) -> s.real(i == j ? 2 : j == i + 1 ? 1 : 0)),
    PERIODIC_TRIDIAGONAL(n -> 5, s -> (i, j) -> Math.floorMod(i - j + 1, s.n()) <= 2 ? s.g(i, j) : s.real(0)),
    TRIDIAGONAL(n -> n > 4 ? 5 : 2 * n + 1, s -> (i, j) -> Math.abs(i - j) <= 1 ? s.g(i, j) : s.real(0)),
    GAUSSIAN(n -> 2 * n - 1, s -> s::g),
    REAL(n -> 2 * n - 1, s -> (i, j) -> s.real(s.g(i, j).re())),
    HUGE(n -> 2 * n - 1, s -> (i, j) -> s.times(s.g(i, j), s.real(1e305))),
    TINY(n -> 2 * n - 1, s -> (i, j) -> s.times(s.g(i, j), s.real(1e-305))),
    BADLY_SCALED(
            Kinds::any,
            s -> (i, j) -> s.times(s.g(i, j), s.real(Math.pow(10, 100 * s.bounded(0, i) + 100 * s.bounded(1, j))))),
    WILD(Kinds::any, s -> (i, j) -> s.times(s.g(i, j), s.real(Math.pow(10, 300 * s.bounded(j, i))))),
    SPARSE(Kinds::any, s -> (i, j) -> s.g(i, j).im() > 1 ? s.g(i, j) : s.real(0)),
    NILPOTENT(Kinds::any, s -> (i, j) -> i < j ? s.g(i, j) : s.real(0)),
    REVERSAL(Kinds::any, s -> (i, j) -> s.real(i + j == s.n() - 1 ? 1 : 0)),
    HILBERT(Kinds::any, s -> (i, j) -> s.real(1.0 / (i + j + 1))),
    RANK_TWO(
            Kinds::any,
            s -> (i, j) -> DoubleField.DOUBLE.add(s.times(s.g(0, i), s.g(1, j)), s.times(s.g(2, i), s.g(3, j)))),
    SMOOTH_KERNEL(Kinds::any, s -> (i, j) -> s.real(Math.exp(-30.0 * (i - j) * (i - j) / s.n() / s.n())));

    /** Gaussian numbers to build a matrix from. */
    record Noise(Matrix<DoubleComplex> values) {
        int n() {
            return values.rows();
        }

        DoubleComplex g(int i, int j) {
            return values.get(Math.floorMod(i, n()), Math.floorMod(j, n()));
        }

        double bounded(int i, int j) {
            return Math.sin(100 * g(i, j).re());
        }

        DoubleComplex real(double value) {
            return new DoubleComplex(value, 0);
        }

        DoubleComplex times(DoubleComplex a, DoubleComplex b) {
            return DoubleField.DOUBLE.multiply(a, b);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final IntUnaryOperator bound;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Noise, Matrix.Entries<DoubleComplex>> entries;

    Kinds(IntUnaryOperator bound, Function<Noise, Matrix.Entries<DoubleComplex>> entries) {
        this.bound = bound;
        this.entries = entries;
    }

    int mostFactors(int n) {
        return bound.applyAsInt(n);
    }

    ComplexMatrix matrix(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Noise noise = new Noise(Matrix.of(
                DoubleField.DOUBLE, n, n, (i, j) -> new DoubleComplex(random.nextGaussian(), random.nextGaussian())));
        return new ComplexMatrix(
                n,
                n,
                DoubleField.DOUBLE.toVector(Matrix.of(DoubleField.DOUBLE, n, n, entries.apply(noise))
                        .entries()));
    }

    /** Returns log₁₀ of the residual by dense products in apfloat, which shares nothing with the product's own measure. */
    static double log10Residual(ComplexMatrix matrix, Factorization factorization, int digits) {
        ApfloatField field = new ApfloatField(digits);
        return factorization.factors().stream()
                .map(factor -> factor.type() == Factor.Type.DIAGONAL
                        ? Matrix.diagonal(field, field.of(factor.values()))
                        : Matrix.circulant(field, field.of(factor.values())))
                .reduce(Matrix::times)
                .orElseThrow()
                .log10ErrorFrom(Matrix.of(field, matrix.rows(), matrix.rows(), (i, j) -> field.of(matrix.get(i, j))));
    }

    private static int any(int n) {
        return 2 * n + 1;
    }
}
