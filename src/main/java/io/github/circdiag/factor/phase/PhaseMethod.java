package io.github.circdiag.factor.phase;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.descent.Descent;
import io.github.circdiag.factor.descent.DescentLimits;
import io.github.circdiag.factor.descent.LogSpectrumProduct;
import io.github.circdiag.factor.descent.Proposals;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.factor.residual.Residual;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Factors a unitary matrix into at most n + 3 unitary factors.
 *
 * <p>n + 1 such factors have just as many phases as the matrix has parameters, and a {@link Descent} often ends in a
 * local minimum near the target. One more factor removes almost all of these, so the descent goes on from there.
 */
public final class PhaseMethod {
    /** The largest size. Time grows as n⁶ and memory as n⁴. */
    public static final int MAX_SIZE = 180;

    private static final Descent.Budget BRIEF = new Descent.Budget(40, 8, 30);
    private static final Descent.Budget FULL = new Descent.Budget(150, 15, 20);

    /** Up to this size, attempts are so cheap that n + 1 factors get as many as the longer words. */
    private static final int SMALL = 16;

    private static final int ATTEMPTS = 6;

    private PhaseMethod() {}

    /**
     * Returns a factorization, or throws an {@link UndecidedException}. Its residual is that from the given matrix,
     * also when the nearest unitary matrix was factored in its place.
     *
     * @throws InvalidInputException if no unitary matrix is within the tolerance, and the nearest was not asked for
     */
    public static Factorization factor(Search search) {
        DescentLimits.require(search, MAX_SIZE);
        FactorOptions options = search.options();
        Polar polar = new Polar(search.matrix(), options);
        BigDecimal distance = new Residual(polar.log10Distance(), 0).bound();
        if (!options.nearestUnitary()) {
            if (distance.compareTo(options.tolerance()) > 0) {
                throw new InvalidInputException(
                        "the matrix is not unitary: its distance from the nearest unitary matrix is "
                                + Log10.format(distance) + " (relative Frobenius norm), above the tolerance of "
                                + Log10.format(options.tolerance())
                                + ". Add --nearest-unitary to factor that matrix instead");
            }
            return masks(search, polar);
        }
        Factorization found = masks(new Search(polar.toComplexMatrix(), options), polar);
        return new Factorization(
                found.method(),
                found.seed(),
                found.factors(),
                Residual.measure(search.matrix(), found.factors()).bound(),
                found.magnification(),
                found.explanation()
                        + (polar.isUnique()
                                ? ""
                                : "; the given matrix is singular, so other unitary matrices are as near"),
                Optional.of(new Factorization.NearestUnitary(distance, found.residual())));
    }

    private static Factorization masks(Search search, Polar polar) {
        return structured(search).orElseGet(() -> descend(search, polar));
    }

    /** A structure's factors come with any moduli. They are kept if they still give the matrix without them. */
    private static Optional<Factorization> structured(Search search) {
        FactorOptions options = search.options();
        ComplexField<?> field = options.digits().isPresent() ? Target.field(options) : DoubleField.DOUBLE;
        return LinearMethod.structured(new Search(search.matrix(), options), 3)
                .flatMap(found -> search.offer(
                        Lists.map(found.factors(), factor -> unitary(field, factor)), found.explanation()));
    }

    private static <T> Factor unitary(ComplexField<T> field, Factor factor) {
        Fourier<T> fourier = new Fourier<>(field, factor.values().size());
        boolean circulant = factor.type() == Factor.Type.CIRCULANT;
        List<T> values = field.of(factor.values());
        List<T> phases = Lists.map(
                circulant ? fourier.forward(values) : values,
                z -> field.isZero(z) ? field.one() : field.divide(z, field.abs(z)));
        return new Factor(factor.type(), field.toVector(circulant ? fourier.inverse(phases) : phases));
    }

    private static Factorization descend(Search search, Polar polar) {
        int n = search.n();
        FactorOptions options = search.options();
        RandomGenerator random = new SplittableRandom(options.seed());
        Proposals proposals = new Proposals(search);
        double[] target = polar.rounded();
        Factor.Type first = Factor.Type.DIAGONAL;
        double[] last = {};
        for (int extra = 1; extra <= 3; extra++) {
            for (int attempt = 0; attempt < (extra == 1 && n > SMALL ? 1 : ATTEMPTS); attempt++) {
                // Each longer word first goes on from where the last descent ended, with an identity added.
                boolean resumed = extra > 1 && attempt == 0;
                if (!resumed) {
                    first = attempt % 2 == 0 ? Factor.Type.DIAGONAL : Factor.Type.CIRCULANT;
                }
                LogSpectrumProduct chain = new LogSpectrumProduct(n, n + extra, first);
                double[] start = resumed ? Arrays.copyOf(last, chain.size()) : chain.randomPhases(random);
                String stage = chain.count() + " masks, attempt " + (attempt + 1);
                Descent.Result end =
                        Descent.run(chain, target, start, extra == 1 ? BRIEF : FULL, options.progress(), stage);
                Optional<Factorization> found = proposals.offer(chain, polar, end, explanation(extra));
                if (found.isPresent()) {
                    return found.get();
                }
                last = end.point();
            }
        }
        throw search.failure("That was with up to n+3 phase masks. Try another --seed, or a larger --tolerance.");
    }

    private static String explanation(int extra) {
        return extra == 1
                ? "n+1 phase masks, the fewest that a generic unitary matrix can have"
                : "n+" + extra + " phase masks, since a short search found none with fewer";
    }
}
