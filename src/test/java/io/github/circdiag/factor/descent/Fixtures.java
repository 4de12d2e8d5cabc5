package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.lapack.ComplexSvd;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;

/** Seeded matrices, and a check of factors that shares no code with the methods' own. */
public final class Fixtures {
    private static final ApfloatField FIELD = new ApfloatField(70);

    private Fixtures() {}

    public static ComplexMatrix gaussian(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new ComplexMatrix(
                n, n, ComplexVector.ofParts(n * n, k -> random.nextGaussian(), k -> random.nextGaussian()));
    }

    public static ComplexMatrix unitary(int n, long seed) {
        double[] parts = new ComplexSvd(n, gaussian(n, seed).entries().toInterleaved()).polarFactor();
        return new ComplexMatrix(n, n, ComplexVector.ofInterleaved(parts));
    }

    /** Returns a leading block. */
    public static ComplexMatrix block(ComplexMatrix matrix, int rows, int columns) {
        IntUnaryOperator at = k -> k / columns * matrix.columns() + k % columns;
        ComplexVector entries = matrix.entries();
        return new ComplexMatrix(
                rows,
                columns,
                ComplexVector.ofParts(
                        rows * columns, k -> entries.real(at.applyAsInt(k)), k -> entries.imaginary(at.applyAsInt(k))));
    }

    public static ComplexMatrix real(int n, ToDoubleBiFunction<Integer, Integer> entry) {
        return new ComplexMatrix(n, n, ComplexVector.ofParts(n * n, k -> entry.applyAsDouble(k / n, k % n), k -> 0));
    }

    public static ComplexMatrix permutation(int... images) {
        return real(images.length, (i, j) -> images[j] == i ? 1 : 0);
    }

    /** Returns the matrix with each entry (i, j) multiplied by a weight. */
    public static ComplexMatrix weighted(ComplexMatrix matrix, ToDoubleBiFunction<Integer, Integer> weight) {
        int n = matrix.rows();
        ComplexVector entries = matrix.entries();
        return new ComplexMatrix(
                n,
                n,
                ComplexVector.ofParts(
                        n * n,
                        k -> entries.real(k) * weight.applyAsDouble(k / n, k % n),
                        k -> entries.imaginary(k) * weight.applyAsDouble(k / n, k % n)));
    }

    /** Returns log₁₀ of the relative residual, by dense products at 70 digits. */
    public static double log10Residual(ComplexMatrix matrix, List<Factor> factors) {
        Matrix<Apcomplex> product =
                factors.stream().map(Fixtures::dense).reduce(Matrix::times).orElseThrow();
        return Matrix.of(FIELD, matrix.rows(), matrix.columns(), product::get)
                .log10ErrorFrom(
                        Matrix.of(FIELD, matrix.rows(), matrix.columns(), (i, j) -> FIELD.of(matrix.get(i, j))));
    }

    /** Returns log₁₀ of the largest ‖F*F − I‖ / ‖I‖ among the factors. */
    public static double log10NonUnitarity(List<Factor> factors) {
        return factors.stream()
                .map(Fixtures::dense)
                .mapToDouble(f -> f.adjoint().times(f).log10ErrorFrom(Matrix.identity(FIELD, f.rows())))
                .max()
                .orElseThrow();
    }

    public static boolean alternate(List<Factor> factors) {
        return IntStream.range(1, factors.size())
                .allMatch(k -> factors.get(k).type() != factors.get(k - 1).type());
    }

    private static Matrix<Apcomplex> dense(Factor factor) {
        List<Apcomplex> values = FIELD.of(factor.values());
        return factor.type() == Factor.Type.DIAGONAL ? Matrix.diagonal(FIELD, values) : Matrix.circulant(FIELD, values);
    }
}
