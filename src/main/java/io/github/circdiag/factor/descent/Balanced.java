package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import java.util.Collections;
import java.util.List;
import org.apfloat.Apcomplex;

/**
 * A nonzero matrix with as much scale taken out as a chain can put back: that of the rows if its first factor is a
 * diagonal, and that of the columns if its last one is. All factors share the overall scale, so that none overflows.
 */
public final class Balanced implements Target {
    private final ApfloatField field;
    private final LogSpectrumProduct chain;
    private final List<Apcomplex> rowScales;
    private final List<Apcomplex> columnScales;
    private final boolean lines;
    private final Apcomplex share;
    private final Matrix<Apcomplex> matrix;

    /** Takes out only the overall scale unless {@code lines}, which keeps the norm in which the distance is measured. */
    public Balanced(ApfloatField field, ComplexMatrix given, LogSpectrumProduct chain, boolean lines) {
        this.field = field;
        this.chain = chain;
        this.lines = lines;
        int r = given.rows();
        int c = given.columns();
        List<Apcomplex> entries = field.of(given.entries());
        Matrix<Apcomplex> exact = Matrix.of(field, r, c, (i, j) -> entries.get(i * c + j));
        rowScales = scales(exact, lines && chain.type(0) == Factor.Type.DIAGONAL);
        Matrix<Apcomplex> byRows =
                !lines ? exact : Matrix.of(field, r, c, (i, j) -> field.divide(exact.get(i, j), rowScales.get(i)));
        columnScales = scales(byRows.transpose(), lines && chain.type(chain.count() - 1) == Factor.Type.DIAGONAL);
        Matrix<Apcomplex> byBoth =
                !lines ? exact : Matrix.of(field, r, c, (i, j) -> field.divide(byRows.get(i, j), columnScales.get(j)));
        share = ApfloatArrays.powerOfTen(field, (byBoth.log10Norm() - Math.log10(Math.min(r, c)) / 2) / chain.count());
        matrix = byBoth.scaled(field.power(share, -chain.count()));
    }

    /** Returns n numbers: the rows' norms over the largest if they are wanted, and 1 for a zero or missing row. */
    private List<Apcomplex> scales(Matrix<Apcomplex> rows, boolean wanted) {
        if (!wanted) {
            return Collections.nCopies(chain.n(), field.one());
        }
        List<Double> logs = Lists.tabulate(
                rows.rows(), i -> Matrix.ofColumn(field, rows.row(i)).log10Norm());
        double largest = Collections.max(logs);
        return Lists.tabulate(
                chain.n(),
                i -> i < logs.size() && Double.isFinite(logs.get(i))
                        ? ApfloatArrays.powerOfTen(field, logs.get(i) - largest)
                        : field.one());
    }

    @Override
    public Matrix<Apcomplex> matrix() {
        return matrix;
    }

    @Override
    public double distortion() {
        return lines ? chain.n() : 1;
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
