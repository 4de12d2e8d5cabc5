package io.github.circdiag.factor.budget;

import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.descent.Balanced;
import io.github.circdiag.factor.descent.DescentLimits;
import io.github.circdiag.factor.descent.LogSpectrumProduct;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.factor.descent.Trials;
import io.github.circdiag.factor.descent.Words;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.lapack.OpenBlas;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.UndecidedException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Factors any matrix, or block, into at most a given number of factors with gentle moduli.
 *
 * <p>A structure of up to three factors comes first, and then a descent. If that misses the tolerance, the linear method
 * gets a turn where the number allows it, since it is exact for matrices on which a descent creeps.
 */
public final class BudgetMethod {
    /** How many factors beyond the fewest are tried for a block. */
    private static final int SPARE = 2;

    private BudgetMethod() {}

    /** Returns factors within the options' number, or throws an {@link UndecidedException} if they must be closer. */
    public static Factorization factor(Search search) {
        int most = search.options().factors().orElseThrow();
        DescentLimits.requireRefinable(search, most, false);
        Trials trials = new Trials(search, false, 0);
        return structured(search, Math.min(3, most))
                .or(() -> trials.withinBudget(chain -> target(search, chain, false)))
                .or(() -> most < trials.fewest() || !isUneven(search.matrix())
                        ? Optional.empty()
                        : trials.again(chain -> target(search, chain, true)))
                .or(() -> graded(search, trials, most))
                .or(() -> most >= 2 * search.n() - 1
                        ? linear(search, most)
                        : most > 3 ? structured(search, most) : Optional.empty())
                .orElseGet(trials::approximation);
    }

    /** Returns the fewest factors that a few descents find for a block: the minimal method, where it is not square. */
    public static Factorization fewest(Search search) {
        Trials trials = new Trials(search, false, 0);
        int fewest = trials.fewest();
        DescentLimits.requireRefinable(search, fewest + SPARE, false);
        Optional<Factorization> found = structured(search, 1);
        for (int spare = 0; spare <= SPARE && found.isEmpty(); spare++) {
            String why = spare == 0
                    ? "the fewest that a generic matrix of this size can have"
                    : "a short search found none with fewer";
            found = trials.repeat(fewest + spare, 2, chain -> target(search, chain, true), why);
        }
        return found.orElseThrow(() -> search.failure("That was with up to " + (fewest + SPARE)
                + " factors. Try more with --factors, or --method linear, which factors every matrix."));
    }

    private static Optional<Factorization> graded(Search search, Trials trials, int most) {
        if (!search.isSquare() || most < 3 || !OpenBlas.isAvailable()) {
            return Optional.empty();
        }
        // With no scale taken from its rows and columns, a target is the same for both words.
        Graded target = new Graded(target(search, Words.chain(search.matrix(), most, 0), false));
        return target.isWorthwhile() ? trials.again(chain -> target) : Optional.empty();
    }

    private static Target target(Search search, LogSpectrumProduct chain, boolean lines) {
        return new Balanced(Target.field(search.options()), search.matrix(), chain, lines);
    }

    /** Returns whether some row or column has only entries ten times below the largest. */
    private static boolean isUneven(ComplexMatrix matrix) {
        double largest = Log10.largest(matrix.entries());
        return Stream.concat(
                        IntStream.range(0, matrix.rows()).mapToObj(matrix::row),
                        IntStream.range(0, matrix.columns()).mapToObj(matrix::column))
                .anyMatch(line -> Log10.largest(line) < largest - 1);
    }

    private static Optional<Factorization> structured(Search search, int most) {
        if (search.isSquare()) {
            return LinearMethod.structured(search, most);
        }
        return Log10.largest(search.matrix().entries()) == Double.NEGATIVE_INFINITY
                ? search.offer(
                        List.of(new Factor(Factor.Type.DIAGONAL, ComplexVector.ofReal(new double[search.n()]))),
                        "the matrix is zero")
                : Optional.empty();
    }

    /** The linear method may take up to 2n + 1 factors, so it runs apart, and its result is offered only if it fits. */
    private static Optional<Factorization> linear(Search search, int most) {
        if (search.n() > LinearMethod.MAX_SIZE) {
            return Optional.empty();
        }
        try {
            Search apart = new Search(search.matrix(), search.options());
            Factorization found = search.isSquare() ? LinearMethod.factor(apart) : Completion.factor(apart);
            return found.factors().size() > most
                    ? Optional.empty()
                    : search.offer(
                            found.factors(),
                            "by the linear method, where the descent fell short; " + found.explanation());
        } catch (UndecidedException missed) {
            return Optional.empty();
        }
    }
}
