package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.factor.Search;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;

/** Offers the ends of descents to a search: in double precision, and then refined if it asks for digits. */
public final class Proposals {
    /** From a larger residual than this, refinement does not converge. */
    private static final double REFINABLE = 1e-8;

    /** After this many descents that converged and still missed the tolerance, rounding is to blame. */
    private static final int NEAR_MISSES = 3;

    private final Search search;
    private int nearMisses;

    public Proposals(Search search) {
        this.search = search;
    }

    /**
     * Returns the factorization that a descent led to, if it meets the tolerance.
     *
     * @throws UndecidedException once it is clear that the tolerance is out of reach of the precision
     */
    public Optional<Factorization> offer(
            LogSpectrumProduct chain, Target target, Descent.Result end, String explanation) {
        FactorOptions options = search.options();
        List<Factor> rough = new ArrayList<>(chain.factors(end.point()));
        double[] first = rough.get(0).values().toInterleaved();
        rough.set(
                0,
                new Factor(
                        chain.type(0),
                        ComplexVector.ofInterleaved(RealArrays.times(target.shrinkage(end.residual()), first))));
        Optional<Factorization> found = search.offer(target.restored(rough, Target.field(options)), explanation);
        if (found.isEmpty()
                && options.digits().isPresent()
                && end.residual() < REFINABLE
                && DescentLimits.isRefinable(chain.n(), end.point().length)) {
            ApfloatField field = Target.field(options);
            List<List<Apcomplex>> refined = DigitRefinement.run(
                    chain, target.matrix(), end.point(), options.digits().getAsInt(), options.progress());
            found = search.offer(
                    Lists.tabulate(
                            chain.count(),
                            k -> new Factor(chain.type(k), field.toVector(target.restore(k, refined.get(k))))),
                    explanation);
        }
        if (found.isEmpty()
                && end.converged()
                && options.digits().isEmpty()
                && !options.allowsApproximation()
                && ++nearMisses == NEAR_MISSES) {
            throw search.failure(
                    "Rounding to double precision leaves that much. Try --digits, or a larger --tolerance.");
        }
        return found;
    }
}
