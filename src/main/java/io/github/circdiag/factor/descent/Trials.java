package io.github.circdiag.factor.descent;

import io.github.circdiag.factor.Search;
import io.github.circdiag.lapack.OpenBlas;
import io.github.circdiag.lapack.SerialBlas;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.wording.Prose;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** A search's attempts at a given number of factors, each a {@link GradientDescent} from a new random start. */
public final class Trials {
    /** Up to this many unknowns and this size, a {@link Descent} may finish what the gradient only creeps towards. */
    private static final int SMALL_JACOBIAN = 3000;

    private static final int SMALL_SIZE = 64;
    private static final Descent.Budget FINISH = new Descent.Budget(60, 10, 10);

    /** From a larger residual than this, a stalled descent is far from any solution. */
    private static final double NEAR = 0.02;

    /** A gradient descent that ends below this residual was stopped by rounding. */
    private static final double ROUNDED = 3e-14;

    /** Up to this size an exact method goes on to rounding error, which then costs little. */
    private static final int POLISHED = 32;

    /** Where digits are wanted beyond a double's, refinement takes over from this residual. */
    private static final double HANDOVER = 1e-11;

    /** Attempts within a budget are repeated until they have had this many entries in their partial products. */
    private static final int REPEATED_WORK = 30_000;

    /** The most eigenvalues in all the factors together. */
    private static final int MAX_UNKNOWNS = 100_000_000;

    private final Search search;
    private final boolean unitary;
    private final double goal;
    private final RandomGenerator random;
    private final Proposals proposals;
    private boolean converged;
    private int lastCount;
    private int made;

    /** Takes the distance from the search's matrix to the targets, which uses up some of the tolerance. */
    public Trials(Search search, boolean unitary, double distance) {
        FactorOptions options = search.options();
        this.search = search;
        this.unitary = unitary;
        // The residual is rounded up to two digits before it meets the tolerance.
        double allowed = 0.9 * options.tolerance().doubleValue() - distance;
        goal = options.factors().isEmpty() && search.n() <= POLISHED
                ? 0
                : DescentLimits.needsRefinement(options) ? HANDOVER : allowed;
        random = new SplittableRandom(options.seed());
        proposals = new Proposals(search);
    }

    /** Returns the fewest factors that a generic matrix of the search's kind needs. */
    public int fewest() {
        return Words.fewest(search.matrix().rows(), search.matrix().columns(), unitary);
    }

    /** Makes attempts until one meets the tolerance. */
    public Optional<Factorization> repeat(
            int count, int attempts, Function<LogSpectrumProduct, Target> target, String explanation) {
        if ((long) count * search.n() > MAX_UNKNOWNS) {
            throw new InvalidInputException(count + " factors of size " + search.n() + " have more than the limit of "
                    + MAX_UNKNOWNS + " values");
        }
        Optional<Factorization> found = Optional.empty();
        for (int attempt = 0; attempt < attempts && found.isEmpty(); attempt++) {
            LogSpectrumProduct chain = Words.chain(search.matrix(), count, attempt);
            Target aim = target.apply(chain);
            made = count == lastCount ? made + 1 : 1;
            lastCount = count;
            String stage = Prose.count(count, noun()) + (made == 1 ? "" : ", attempt " + made);
            Descent.Result end = descend(chain, aim, stage);
            converged |= end.converged();
            found = proposals.offer(chain, aim, end, explanation);
        }
        return found;
    }

    /** Tries the options' number of factors: once if that is much work, and up to eight times if it is little. */
    public Optional<Factorization> withinBudget(Function<LogSpectrumProduct, Target> target) {
        int count = search.options().factors().orElseThrow();
        long work = (long) count * search.matrix().entries().size();
        // In a short product it matters which kind of factor comes first.
        int attempts = (int) Math.max(count <= 8 ? 2 : 1, Math.min(8, REPEATED_WORK / work));
        return repeat(count, attempts, target, "as asked; " + need());
    }

    /** Tries the options' number of factors once more. */
    public Optional<Factorization> again(Function<LogSpectrumProduct, Target> target) {
        return repeat(search.options().factors().orElseThrow(), 1, target, "as asked; " + need());
    }

    /**
     * Returns the closest factors within the budget, after none met the tolerance.
     *
     * @throws UndecidedException if the options allow no approximation
     */
    public Factorization approximation() {
        int count = search.options().factors().orElseThrow();
        String advice = converged
                ? "Rounding to double precision leaves that much. Try --digits, or a larger --tolerance."
                : "That was with " + Prose.count(count, noun()) + "; " + need()
                        + ". Try more --factors, or ask for no tolerance to get the closest that was found.";
        return search.approximation("as asked; " + need(), advice);
    }

    private String need() {
        return "a generic " + (unitary && search.isSquare() ? "unitary " : "") + "matrix of this "
                + (unitary && !search.isSquare() ? "kind" : "size") + " needs at least " + fewest();
    }

    private String noun() {
        return unitary ? "mask" : "factor";
    }

    private Descent.Result descend(LogSpectrumProduct chain, Target aim, String stage) {
        Progress progress = search.options().progress();
        int n = chain.n();
        boolean small = (unitary ? 1 : 2) * chain.size() <= SMALL_JACOBIAN && n <= SMALL_SIZE;
        int steps = small ? Math.min(2000 + 30 * n, unitary ? 300 + 3 * n * n : Integer.MAX_VALUE) : 5000 + 100 * n;
        double[] target = aim.rounded();
        double[] start = Arrays.copyOf(chain.randomPhases(random), (unitary ? 1 : 2) * chain.size());
        double[] moduli = aim.middleModuli();
        for (int j = 0; j < moduli.length; j++) {
            start[chain.size() + chain.count() / 2 * n + j] = StrictMath.log(moduli[j]);
        }
        double enough = goal / aim.distortion();
        Descent.Result end =
                GradientDescent.run(chain, target, start, new GradientDescent.Goal(enough, steps), progress, stage);
        if (end.residual() <= enough || !isWorthFinishing(chain, end, small) || !OpenBlas.isAvailable()) {
            return end;
        }
        // On one thread, so that the result is the same for any number of them.
        return SerialBlas.call(() -> Descent.run(chain, target, end.point(), FINISH, progress, stage + ", finishing"));
    }

    /** The Jacobian helps where a small descent creeps, and gains one last digit where a tolerance hangs on it. */
    private boolean isWorthFinishing(LogSpectrumProduct chain, Descent.Result end, boolean small) {
        if (end.residual() > NEAR) {
            return false;
        }
        if (end.residual() > ROUNDED) {
            return small;
        }
        FactorOptions options = search.options();
        return options.digits().isEmpty()
                && 2 * end.residual() > options.tolerance().doubleValue()
                && (small || (options.factors().isEmpty() && DescentLimits.isRefinable(chain.n(), end.point().length)));
    }
}
