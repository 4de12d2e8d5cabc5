package io.github.circdiag.accurate.ball;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.classic.RootsOfUnity;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import java.util.List;

/** A field in which exact input and roots of unity have images. */
public interface NumberField<T> extends Field<T>, RootsOfUnity<T> {
    T of(Complex value);

    /** Returns the image of a vector, padded with zeros. */
    default List<T> of(ComplexVector vector, int size) {
        return Lists.tabulate(size, k -> k < vector.size() ? of(vector.get(k)) : zero());
    }

    default List<T> of(ComplexVector vector) {
        return of(vector, vector.size());
    }

    /** Returns the image of a matrix, given by its rows. */
    default Matrix<T> ofRows(List<List<Complex>> rows) {
        return Matrix.ofRows(this, Lists.map(rows, row -> Lists.map(row, this::of)));
    }
}
