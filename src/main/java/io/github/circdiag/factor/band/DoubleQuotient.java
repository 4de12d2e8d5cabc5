package io.github.circdiag.factor.band;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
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
        band = band.deflate(root);
        return Optional.of(InterleavedComplex.toList(root));
    }

    @Override
    public List<DoubleComplex> diagonal() {
        return Lists.tabulate(
                band.n(), c -> InterleavedComplex.toList(band.column(c)).get(0));
    }
}
