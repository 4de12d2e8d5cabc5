package io.github.circdiag;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.ReadOptions;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;

/** Small exact matrices for tests, written as text. */
public final class Numbers {
    private Numbers() {}

    /** Reads rows that end at semicolons, with blanks between the entries. */
    public static ComplexMatrix matrix(String text) {
        return MatrixFiles.read(
                        new ByteArrayInputStream(text.replace(';', '\n').getBytes(StandardCharsets.UTF_8)),
                        "test",
                        ReadOptions.DEFAULT
                                .withDelimiter(ReadOptions.Delimiter.SPACE)
                                .withImaginary(ReadOptions.Imaginary.SEPARATE))
                .matrix();
    }

    public static ComplexMatrix gaussian(int rows, int columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new ComplexMatrix(
                rows,
                columns,
                ComplexVector.ofParts(rows * columns, k -> random.nextGaussian(), k -> random.nextGaussian()));
    }

    public static Matrix<GaussianRational> exact(ComplexMatrix matrix) {
        return Matrix.of(QI, matrix.rows(), matrix.columns(), (i, j) -> GaussianRational.of(matrix.get(i, j)));
    }

    public static ComplexMatrix of(Matrix<GaussianRational> exact) {
        return new ComplexMatrix(
                exact.rows(),
                exact.columns(),
                ComplexVector.of(Lists.map(exact.entries(), GaussianRational::toComplex)));
    }
}
