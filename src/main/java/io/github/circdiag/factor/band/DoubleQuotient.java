package io.github.circdiag.factor.band;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.structure.shift.Band;
import java.util.List;
import java.util.Optional;

/** A quotient in double precision, for which a polished root is already good enough. */
final class DoubleQuotient implements Quotient<DoubleComplex> {
    private DoubleBand band;

    DoubleQuotient(DoubleBand band) {
        this.band = band;
    }

    @Override
    public DoubleBand band() {
        return band;
    }

    @Override
    public Optional<List<DoubleComplex>> split(double[] root, Polisher polisher) {
        List<DoubleComplex> x = InterleavedComplex.toList(root);
        deflate(x);
        return Optional.of(x);
    }

    @Override
    public void deflate(List<DoubleComplex> x) {
        band = band.deflate(InterleavedComplex.of(x));
    }

    @Override
    public Band<DoubleComplex> rest() {
        return Band.ofColumns(
                DoubleField.DOUBLE, Lists.tabulate(band.n(), c -> InterleavedComplex.toList(band.column(c))));
    }
}
