package io.github.circdiag.factor.phase;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.factor.Search;
import io.github.circdiag.factor.descent.DescentLimits;
import io.github.circdiag.factor.descent.Target;
import io.github.circdiag.factor.descent.Trials;
import io.github.circdiag.factor.descent.Words;
import io.github.circdiag.factor.linear.LinearMethod;
import io.github.circdiag.factor.residual.Residual;
import io.github.circdiag.factor.spectrum.Spectrum;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Factors a unitary matrix into unitary factors: as many as the options allow, or else at most n + 3.
 *
 * <p>n + 1 such factors have just as many phases as the matrix has parameters, and a descent often ends in a local
 * minimum near the target. One more factor removes almost all of these. A block with orthonormal rows or columns is
 * treated alike, from the fewest factors that have enough phases for it.
 */
public final class PhaseMethod {
    /** How many factors beyond the fewest are tried. */
    private static final int SPARE = 2;

    private static final int ATTEMPTS = 6;

    private PhaseMethod() {}

    /**
     * Returns a factorization, or throws an {@link UndecidedException}. Its residual is that from the given matrix,
     * also when the nearest unitary matrix was factored in its place.
     *
     * @throws InvalidInputException if no unitary matrix is within the tolerance, and the nearest was not asked for
     */
    public static Factorization factor(Search search) {
        FactorOptions options = search.options();
        ComplexMatrix matrix = search.matrix();
        int most = options.factors().orElse(Words.fewest(matrix.rows(), matrix.columns(), true) + SPARE);
        DescentLimits.requireRefinable(search, most, true);
        Polar polar = new Polar(matrix, options);
        BigDecimal distance = new Residual(polar.log10Distance(), 0).bound();
        boolean nearest = options.nearestUnitary();
        if (!nearest && distance.compareTo(options.tolerance()) > 0) {
            throw notUnitary(search, distance);
        }
        Search aim = nearest ? new Search(polar.toComplexMatrix(), options) : search;
        Factorization found = structured(aim, polar, Math.min(3, most))
                .orElseGet(() -> descend(aim, polar, nearest ? 0 : distance.doubleValue()));
        return new Factorization(
                found.method(),
                found.seed(),
                found.factors(),
                nearest ? Residual.measure(matrix, found.factors()).bound() : found.residual(),
                found.magnification(),
                found.explanation()
                        + (nearest && !polar.isUnique()
                                ? "; the given matrix is singular, so other unitary matrices are as near"
                                : ""),
                nearest ? Optional.of(new Factorization.NearestUnitary(distance, found.residual())) : Optional.empty(),
                found.block(),
                found.budget(),
                options.commonLoss() ? Optional.of(modulus(found.factors().get(0))) : Optional.empty());
    }

    private static InvalidInputException notUnitary(Search search, BigDecimal distance) {
        FactorOptions options = search.options();
        String kind = search.isSquare()
                ? "unitary matrix"
                : "matrix with orthonormal " + (search.matrix().rows() == search.n() ? "columns" : "rows");
        Normalized given = new Normalized(search.matrix());
        boolean lossy =
                !options.commonLoss() && given.defect() < distance.doubleValue() / 2 && given.scale.signum() > 0;
        return new InvalidInputException("the matrix is not "
                + (search.isSquare() ? "unitary" : "part of a unitary one")
                + ": its distance from the nearest " + (options.commonLoss() ? "multiple of a " : "") + kind + " is "
                + Log10.format(distance) + " (relative Frobenius norm), above the tolerance of "
                + Log10.format(options.tolerance()) + ". Add --nearest-unitary to factor that matrix instead"
                + (lossy ? ", or --common-loss to allow for its scale of " + Log10.format(given.scale) : ""));
    }

    /** Returns the modulus that all of a factor's eigenvalues share, to the factor's own precision. */
    private static BigDecimal modulus(Factor factor) {
        ComplexVector values = factor.values();
        MathContext digits =
                values.isDoublePrecision() ? new MathContext(15) : new MathContext(Residual.longest(List.of(factor)));
        BigDecimal squares = IntStream.range(0, values.size())
                .mapToObj(values::get)
                .map(z -> z.re().pow(2).add(z.im().pow(2)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        int entries = factor.type() == Factor.Type.DIAGONAL ? values.size() : 1;
        return squares.divide(BigDecimal.valueOf(entries), new MathContext(digits.getPrecision() + 5))
                .sqrt(digits)
                .stripTrailingZeros();
    }

    /** A structure's factors come with any moduli. They are kept if they still give the matrix without them. */
    private static Optional<Factorization> structured(Search search, Polar polar, int most) {
        if (!search.isSquare() || search.n() > LinearMethod.MAX_SIZE) {
            return Optional.empty();
        }
        FactorOptions options = search.options();
        return LinearMethod.structured(new Search(search.matrix(), options), most)
                .flatMap(found -> {
                    ComplexField<?> field = options.digits().isPresent() ? Target.field(options) : DoubleField.DOUBLE;
                    List<Factor> masks = Lists.map(found.factors(), factor -> Spectrum.unitary(field, factor));
                    return search.offer(polar.restored(masks, Target.field(options)), found.explanation());
                });
    }

    private static Factorization descend(Search search, Polar polar, double distance) {
        Trials trials = new Trials(search, true, distance);
        if (search.options().factors().isPresent()) {
            return trials.withinBudget(chain -> polar).orElseGet(trials::approximation);
        }
        int fewest = trials.fewest();
        for (int spare = 0; spare <= SPARE; spare++) {
            Optional<Factorization> found = trials.repeat(
                    fewest + spare,
                    attempts(search, fewest + spare),
                    chain -> polar,
                    explanation(search, fewest, spare));
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw search.failure("That was with up to " + count(search, fewest + SPARE)
                + " phase masks. Try another --seed, a larger --tolerance, or more masks with --factors.");
    }

    /** With next to no phases to spare, a descent takes about n² steps and often fails, so only small sizes try. */
    private static int attempts(Search search, int count) {
        int n = search.n();
        long m = Math.min(search.matrix().rows(), search.matrix().columns());
        long spare = count * (n - 1L) + 1 - (2 * m * n - m * m);
        if (4 * spare >= n) {
            return ATTEMPTS;
        }
        return n <= 16 ? 3 * ATTEMPTS : n <= 24 ? ATTEMPTS : n <= 40 ? 1 : 0;
    }

    private static String explanation(Search search, int fewest, int spare) {
        return count(search, fewest + spare) + " phase masks, "
                + (spare > 0
                        ? "since a short search found none with fewer"
                        : "the fewest that a generic " + (search.isSquare() ? "unitary matrix" : "matrix of this kind")
                                + " can have");
    }

    private static String count(Search search, int count) {
        return search.isSquare() ? "n+" + (count - search.n()) : Integer.toString(count);
    }
}
