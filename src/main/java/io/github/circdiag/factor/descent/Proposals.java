package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.factor.Search;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;

/** Offers the ends of descents to a search: in double precision, and then refined if it asks for digits. */
public final class Proposals {
    /** From a larger residual than this, refinement does not converge. */
    private static final double REFINABLE = 1e-8;

    /** Values with logarithms in this range are rounded to doubles. */
    private static final int DOUBLE_RANGE = 305;

    /** After this many descents that converged and still missed the tolerance, rounding is to blame. */
    private static final int NEAR_MISSES = 3;

    private final Search search;
    private final ApfloatField field;
    private int nearMisses;

    public Proposals(Search search) {
        this.search = search;
        this.field = Target.field(search.options());
    }

    /**
     * Returns the factorization that a descent led to, if it meets the tolerance.
     *
     * @throws UndecidedException once it is clear that the tolerance is out of reach of the precision
     */
    public Optional<Factorization> offer(
            LogSpectrumProduct chain, Target target, Descent.Result end, String explanation) {
        FactorOptions options = search.options();
        List<Factor> rough = chain.factors(end.point());
        Optional<Factorization> found = search.offer(
                Lists.tabulate(
                        chain.count(),
                        k -> new Factor(
                                chain.type(k),
                                rounded(target.restore(k, field.of(rough.get(k).values()))))),
                explanation);
        if (found.isEmpty() && options.digits().isPresent() && end.residual() < REFINABLE) {
            List<List<Apcomplex>> refined = DigitRefinement.run(
                    chain, target.matrix(), end.point(), options.digits().getAsInt(), options.progress());
            found = search.offer(
                    Lists.tabulate(
                            chain.count(),
                            k -> new Factor(chain.type(k), field.toVector(target.restore(k, refined.get(k))))),
                    explanation);
        }
        if (found.isEmpty() && end.converged() && options.digits().isEmpty() && ++nearMisses == NEAR_MISSES) {
            throw search.failure(
                    "Rounding to double precision leaves that much. Try --digits, or a larger --tolerance.");
        }
        return found;
    }

    private ComplexVector rounded(List<Apcomplex> values) {
        double largest = values.stream().mapToDouble(field::log10Abs).max().orElseThrow();
        return Math.abs(largest) < DOUBLE_RANGE
                ? ComplexVector.ofInterleaved(ApfloatArrays.of(values))
                : field.toVector(values);
    }
}
