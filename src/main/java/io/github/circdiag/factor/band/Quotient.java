package io.github.circdiag.factor.band;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.structure.shift.Band;
import java.util.List;
import java.util.Optional;

/** What is left of a band after some linear factors have been split off, held at some precision. */
public interface Quotient<T> {
    /** Returns the band, rounded to double precision. */
    DoubleBand band();

    /**
     * Splits off S − diag(x), for the root x that a root of the rounded band leads to.
     *
     * @return x, or nothing if it cannot be found to full precision, in which case nothing has changed
     */
    Optional<List<T>> split(double[] root, Polisher polisher);

    /** Splits off S − diag(x), for a root x at the full precision. */
    void deflate(List<T> x);

    /** Returns the band that is left. */
    Band<T> rest();

    /** Returns the diagonal that is left at degree 0. */
    default List<T> diagonal() {
        return rest().diagonals().get(0);
    }

    /** Returns the quotient that starts from this band and stays in double precision. */
    static Quotient<DoubleComplex> inDoubles(Band<DoubleComplex> band) {
        return new DoubleQuotient(DoubleBand.of(DoubleField.DOUBLE, band));
    }

    /** Returns the quotient that starts from this band and works at the field's precision. */
    static <T> Quotient<T> precise(ComplexField<T> field, Band<T> band) {
        return new PreciseQuotient<>(field, band);
    }
}
