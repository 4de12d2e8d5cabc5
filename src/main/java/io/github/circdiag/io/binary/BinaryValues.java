package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.ArrayPart;
import io.github.circdiag.io.arrays.Gaps;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.SparseEntries;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.math.BigDecimal;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a binary array, in the order in which they are stored. They become doubles if that loses nothing, and
 * exact numbers otherwise.
 *
 * @param re the real parts
 * @param im as many imaginary parts, or null for real numbers
 */
public record BinaryValues(NumberBuffer re, @Nullable NumberBuffer im) {
    public BinaryValues {
        if (im != null && im.size() != re.size()) {
            throw new InvalidInputException("the file is damaged: real and imaginary parts differ in number");
        }
    }

    /** Returns a part of the array that these values fill, by columns or by rows. */
    public ComplexMatrix dense(ArrayPart part, boolean byColumns, Gaps gaps, ReadOptions options) {
        Shape matrix = part.shape().asMatrix();
        int size = ReadLimits.entries(matrix.axis(0), matrix.axis(1), options);
        if (part.whole().size() != re.size()) {
            throw new InvalidInputException(
                    "the file is damaged: " + re.size() + " values do not fill " + part.whole());
        }
        int rows = (int) matrix.axis(0);
        int columns = (int) matrix.axis(1);
        IntUnaryOperator stored = part.places(byColumns);
        for (int k = 0; k < size; k++) {
            int at = stored.applyAsInt(k);
            if (!isFinite(at) && !((Double.isNaN(re.get(at)) || Double.isNaN(imaginary(at))) && gaps.add(k))) {
                throw notFinite(k, columns);
            }
        }
        if (fitDoubles()) {
            return new ComplexMatrix(
                    rows,
                    columns,
                    ComplexVector.ofParts(
                            size,
                            k -> gaps.has(k) ? 0 : re.get(stored.applyAsInt(k)),
                            k -> im == null || gaps.has(k) ? 0 : imaginary(stored.applyAsInt(k))));
        }
        ComplexVector.Builder entries = ComplexVector.builder();
        for (int k = 0; k < size; k++) {
            entries.add(gaps.has(k) ? Complex.ZERO : exact(stored.applyAsInt(k)));
        }
        return new ComplexMatrix(rows, columns, entries.build());
    }

    /** Returns the matrix whose columns are compressed as in MATLAB: these are the values of the rows in {@code indices}. */
    public ComplexMatrix compressedColumns(
            Shape shape, NumberBuffer starts, NumberBuffer indices, ReadOptions options) {
        ReadLimits.entries(shape.axis(0), shape.axis(1), options);
        int rows = (int) shape.axis(0);
        int columns = (int) shape.axis(1);
        int[] places = new int[starts.index(columns, 0, indices.size())];
        ScipySparse.compressed(places, starts, indices, rows, columns, true);
        return scattered(rows, columns, places, options);
    }

    /**
     * Returns the matrix in which value k is added to the entry at {@code places[k]}, counted row after row, or is left
     * out if that is negative. The caller has checked the sizes against the limit.
     */
    ComplexMatrix scattered(int rows, int columns, int[] places, ReadOptions options) {
        if (places.length > re.size()) {
            throw new InvalidInputException("the file is damaged: a sparse matrix has more indices than values");
        }
        int[] kept =
                IntStream.range(0, places.length).filter(k -> places[k] >= 0).toArray();
        for (int k : kept) {
            if (!isFinite(k)) {
                throw notFinite(places[k], columns);
            }
        }
        if (!fitDoubles()) {
            SparseEntries entries = new SparseEntries(rows, columns, options);
            for (int k : kept) {
                entries.add(places[k] / columns, places[k] % columns, exact(k));
            }
            return entries.toMatrix();
        }
        double[] parts = new double[2 * rows * columns];
        for (int k : kept) {
            parts[2 * places[k]] += re.get(k);
            parts[2 * places[k] + 1] += imaginary(k);
        }
        return new ComplexMatrix(rows, columns, ComplexVector.ofInterleaved(parts));
    }

    private boolean fitDoubles() {
        return re.fitDoubles() && (im == null || im.fitDoubles());
    }

    private double imaginary(int k) {
        return im == null ? 0 : im.get(k);
    }

    private Complex exact(int k) {
        return Complex.of(re.exact(k), im == null ? BigDecimal.ZERO : im.exact(k));
    }

    private boolean isFinite(int k) {
        return re.isFinite(k) && (im == null || im.isFinite(k));
    }

    private static InvalidInputException notFinite(int place, int columns) {
        return new InvalidInputException("row " + (place / columns + 1) + ", column " + (place % columns + 1)
                + " (counted from 1) is not a finite number: it is NaN or infinite");
    }
}
