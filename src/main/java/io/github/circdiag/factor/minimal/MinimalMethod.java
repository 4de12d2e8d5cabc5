package io.github.circdiag.factor.minimal;

import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.descent.Descent;
import io.github.circdiag.factor.descent.DescentLimits;
import io.github.circdiag.factor.descent.LogSpectrumProduct;
import io.github.circdiag.factor.descent.Proposals;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.lapack.ComplexSvd;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Factors a matrix into n + 1 factors, the number in the paper's Conjecture 1, or into fewer if it has a structure.
 *
 * <p>Each attempt is a {@link Descent} from random unitary factors. Attempts take turns in the kind of their first
 * factor, since a matrix that is not generic may have only one of the two words.
 */
public final class MinimalMethod {
    /** The largest size. Time grows as n⁶ and memory as n⁴. */
    public static final int MAX_SIZE = 112;

    private static final Descent.Budget BUDGET = new Descent.Budget(600, 80, 80);

    /** A singular value this far below the largest is taken for a zero. */
    private static final double RANK_THRESHOLD = 1e-15;

    private MinimalMethod() {}

    /** Returns a factorization, or throws an {@link UndecidedException} after a number of attempts that n fixes. */
    public static Factorization factor(Search search) {
        DescentLimits.require(search, MAX_SIZE);
        return LinearMethod.structured(search, search.n() + 1).orElseGet(() -> descend(search));
    }

    private static Factorization descend(Search search) {
        int n = search.n();
        FactorOptions options = search.options();
        RandomGenerator random = new SplittableRandom(options.seed());
        Proposals proposals = new Proposals(search);
        int attempts = Math.max(2, Math.min(24, 160 / n));
        Optional<Factorization> fallback = Optional.empty();
        for (int attempt = 0; attempt < attempts; attempt++) {
            LogSpectrumProduct chain =
                    new LogSpectrumProduct(n, n + 1, attempt % 2 == 0 ? Factor.Type.DIAGONAL : Factor.Type.CIRCULANT);
            Balanced target = new Balanced(Target.field(options), search.matrix(), chain);
            double[] matrix = target.rounded();
            double[] start = start(chain, matrix, attempt % 3 == 1, random);
            Descent.Result end =
                    Descent.run(chain, matrix, start, BUDGET, options.progress(), "attempt " + (attempt + 1));
            Optional<Factorization> found =
                    proposals.offer(chain, target, end, "n+1, the fewest that a generic matrix can have");
            // A descent that met the tolerance without converging is on its way to infinity, and has extreme values.
            // The other word gets one chance to do better.
            if (found.isPresent() && end.converged()) {
                return found.get();
            }
            if (fallback.isPresent()) {
                break;
            }
            fallback = found;
        }
        return fallback.orElseThrow(() ->
                search.failure("That was after " + attempts + " attempts at n+1 factors. A sparse or ill-conditioned"
                        + " matrix may have no such factorization, or only one with extreme values. Try another --seed, or"
                        + " --method linear, which factors every matrix."));
    }

    /**
     * Returns random unitary factors, but for the middle one. That takes the target's zero singular values, which no
     * logarithm could reach, and if {@code graded} the others too.
     */
    private static double[] start(LogSpectrumProduct chain, double[] target, boolean graded, RandomGenerator random) {
        int n = chain.n();
        double[] singular = new ComplexSvd(n, target).singularValues();
        double[] point = Arrays.copyOf(chain.randomPhases(random), 2 * chain.size());
        int middle = chain.size() + chain.count() / 2 * n;
        for (int j = 0; j < n; j++) {
            if (singular[j] < RANK_THRESHOLD * singular[0]) {
                point[middle + j] = LogSpectrumProduct.LOG_OF_ZERO;
            } else if (graded) {
                point[middle + j] = Math.log(singular[j]);
            }
        }
        return point;
    }
}
