package io.github.circdiag.factor.minimal;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.factor.descent.ApfloatArrays;
import io.github.circdiag.factor.descent.LogSpectrumProduct;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import java.util.Collections;
import java.util.List;
import org.apfloat.Apcomplex;

/**
 * A nonzero matrix with as much scale taken out as a chain can put back: that of the rows if its first factor is a
 * diagonal, and that of the columns if its last one is. All factors share the overall scale, so that none overflows.
 */
final class Balanced implements Target {
    private final ApfloatField field;
    private final LogSpectrumProduct chain;
    private final List<Apcomplex> rowScales;
    private final List<Apcomplex> columnScales;
    private final Apcomplex share;
    private final Matrix<Apcomplex> matrix;

    Balanced(ApfloatField field, ComplexMatrix given, LogSpectrumProduct chain) {
        this.field = field;
        this.chain = chain;
        int n = chain.n();
        Matrix<Apcomplex> exact = Matrix.of(field, n, n, (i, j) -> field.of(given.get(i, j)));
        rowScales = scales(exact, chain.type(0));
        Matrix<Apcomplex> byRows = Matrix.of(field, n, n, (i, j) -> field.divide(exact.get(i, j), rowScales.get(i)));
        columnScales = scales(byRows.transpose(), chain.type(chain.count() - 1));
        Matrix<Apcomplex> byBoth =
                Matrix.of(field, n, n, (i, j) -> field.divide(byRows.get(i, j), columnScales.get(j)));
        share = ApfloatArrays.powerOfTen(field, (byBoth.log10Norm() - Math.log10(n) / 2) / chain.count());
        matrix = byBoth.scaled(field.power(share, -chain.count()));
    }

    /** Returns the rows' norms over the largest. It is 1 for a zero row, and for all if a circulant is beside them. */
    private List<Apcomplex> scales(Matrix<Apcomplex> rows, Factor.Type neighbour) {
        List<Double> logs = Lists.tabulate(
                rows.rows(), i -> Matrix.ofColumn(field, rows.row(i)).log10Norm());
        double largest = Collections.max(logs);
        return Lists.map(
                logs,
                log -> neighbour == Factor.Type.DIAGONAL && Double.isFinite(log)
                        ? ApfloatArrays.powerOfTen(field, log - largest)
                        : field.one());
    }

    @Override
    public Matrix<Apcomplex> matrix() {
        return matrix;
    }

    @Override
    public List<Apcomplex> restore(int k, List<Apcomplex> values) {
        return Lists.tabulate(
                values.size(),
                j -> field.product(List.of(
                        values.get(j),
                        share,
                        k == 0 ? rowScales.get(j) : field.one(),
                        k == chain.count() - 1 ? columnScales.get(j) : field.one())));
    }
}
