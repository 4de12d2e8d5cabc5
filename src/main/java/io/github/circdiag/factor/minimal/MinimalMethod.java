package io.github.circdiag.factor.minimal;

import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.descent.Balanced;
import io.github.circdiag.factor.descent.Descent;
import io.github.circdiag.factor.descent.DescentLimits;
import io.github.circdiag.factor.descent.GradientDescent;
import io.github.circdiag.factor.descent.LogSpectrumProduct;
import io.github.circdiag.factor.descent.Proposals;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.factor.descent.Words;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.lapack.ComplexSvd;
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
 * factor, since a matrix that is not generic may have only one of the two words. For all but small sizes, one
 * that starts from the end of a {@link GradientDescent} comes first.
 */
public final class MinimalMethod {
    /** The largest size. Time grows as n⁶ and memory as n⁴. */
    public static final int MAX_SIZE = 112;

    private static final Descent.Budget BUDGET = new Descent.Budget(600, 80, 80);

    private static final Descent.Budget FINISH = new Descent.Budget(120, 30, 20);

    /** From this size on, a step with the Jacobian costs hundreds of gradients. */
    private static final int HEAD_START_SIZE = 14;

    /** A gradient descent that ends above this residual has gained nothing worth keeping. */
    private static final double HEAD_START_RESIDUAL = 0.01;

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
        for (int attempt = n >= HEAD_START_SIZE ? -1 : 0; attempt < attempts; attempt++) {
            LogSpectrumProduct chain = Words.chain(search.matrix(), n + 1, Math.max(0, attempt));
            Balanced target = new Balanced(Target.field(options), search.matrix(), chain, true);
            double[] matrix = target.rounded();
            Descent.Result end = attempt < 0
                    ? withHeadStart(chain, matrix, options)
                    : Descent.run(
                            chain,
                            matrix,
                            start(chain, matrix, attempt % 3 == 1, random),
                            BUDGET,
                            options.progress(),
                            "attempt " + (attempt + 1));
            Optional<Factorization> found =
                    proposals.offer(chain, target, end, "n+1, the fewest that a generic matrix can have");
            // A descent that met the tolerance without converging is on its way to infinity, and has extreme values.
            // The other word gets one chance to do better.
            if (found.isPresent() && end.converged()) {
                return found.get();
            }
            if (fallback.isPresent() && attempt > 0) {
                break;
            }
            fallback = found.isPresent() ? found : fallback;
        }
        return fallback.orElseThrow(() ->
                search.failure("That was after " + attempts + " attempts at n+1 factors. A sparse or ill-conditioned"
                        + " matrix may have no such factorization, or only one with extreme values. Try another --seed, or"
                        + " --method linear, which factors every matrix."));
    }

    /** Lets a gradient descent cover the first digits, for the price of a few of the Jacobian's steps. */
    private static Descent.Result withHeadStart(LogSpectrumProduct chain, double[] target, FactorOptions options) {
        GradientDescent.Goal goal = new GradientDescent.Goal(1e-6, 100 * chain.n());
        double[] start = Arrays.copyOf(chain.randomPhases(new SplittableRandom(options.seed())), 2 * chain.size());
        Descent.Result end = GradientDescent.run(chain, target, start, goal, options.progress(), "head start");
        return end.residual() > HEAD_START_RESIDUAL
                ? end
                : Descent.run(chain, target, end.point(), FINISH, options.progress(), "finishing");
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
