package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.PermutationDegree;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The polynomial permutation degree of the patterns that the paper names. */
public final class DegreeOfPatterns implements Claim {
    private static final Variant LOWER_BOUND = Variant.twin("at most $n - 2$, for $n \\ge 2$");
    private static final Variant EXACTLY_ONE = Variant.twin("every sum of two PD matrices has degree exactly 1");
    private static final Variant FROM_TWO =
            Variant.twinAtSomeSize("the tridiagonal matrices have degree 2 already for $n = 2$");
    private static final Variant NO_RIGHT = Variant.twin("$P_2 = I$ is enough for the $P$ that is found");
    private static final Variant ROW_COUNT = Variant.twin("the degree is one less than the most entries in a row");
    private static final Variant LINE_COUNT =
            Variant.twinAtSomeSize("the degree is one less than the most entries in a row or column");
    private static final Variant DIAGONAL = Variant.twin("degree 0 means diagonal");
    private static final Variant BIDIAGONAL = Variant.twin("the tridiagonal matrices have degree 1");

    @Override
    public Statement statement() {
        return Statement.of(
                        "permutation-degree",
                        "The polynomial permutation degree",
                        Source.PAPER,
                        "Definitions 3.2 and 4.4, Example 1",
                        "The polynomial permutation degree of a pattern is the least $j$ for which some subspace"
                                + " $P_1\\{p(P) : \\deg p \\le j\\}P_2$ contains it. It is at most $n - 1$. It is 0 exactly for the PD"
                                + " matrices, and at most 1 exactly for sums of two. For $n \\ge 3$ it is 2 for the tridiagonal"
                                + " matrices, periodic or not, and for their permutation equivalents.")
                .restingOn("shift-expansion", "cycle-form", "band-pattern")
                .withUnstatedHypothesis(
                        "Example 1 does not restrict $n$. For $n \\le 2$ the tridiagonal matrices have degree $n - 1$.")
                .withCaveats("The checks find the degree by an exact search, which is limited to $n \\le "
                        + PermutationDegree.MAX_SIZE + "$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXHAUSTIVE,
                                "every pattern: the search against a list of all the subspaces, and against the bounds",
                                1,
                                4,
                                4)
                        .enumerated(Sparsity::all, DegreeOfPatterns::law)
                        .refuting(NO_RIGHT, ROW_COUNT, LINE_COUNT, LOWER_BOUND, DIAGONAL, EXACTLY_ONE)
                        .orUndecided(),
                Check.of(
                                Kind.EXACT,
                                "the search on tridiagonal patterns, periodic or not, with their rows and columns shuffled",
                                2,
                                7,
                                PermutationDegree.MAX_SIZE)
                        .sampled(
                                3,
                                (n, random) -> Lists.tabulate(2, k -> Permutation.random(n, random)),
                                (orders, variant) -> tridiagonalLaw(orders.get(0), orders.get(1), variant))
                        .refuting(FROM_TWO, BIDIAGONAL)
                        .orUndecided());
    }

    public static Outcome law(Sparsity pattern, Variant variant) {
        int n = pattern.size();
        PermutationDegree found = PermutationDegree.of(pattern);
        int degree = variant.is(ROW_COUNT)
                ? Math.max(0, pattern.longestRow() - 1)
                : variant.is(LINE_COUNT) ? Math.max(0, pattern.longestLine() - 1) : found.degree();
        Sparsity witness = (variant.is(NO_RIGHT)
                        ? new PermutationDegree(degree, found.p(), Permutation.identity(n))
                        : found)
                .span();
        int least = IntStream.range(0, n)
                .filter(j -> Subspaces.coveredAtDegree(pattern, j))
                .findFirst()
                .orElse(n);
        boolean pd =
                variant.is(DIAGONAL) ? Sparsity.of(n, (i, j) -> i == j).contains(pattern) : pattern.longestLine() <= 1;
        boolean ofSum = variant.is(EXACTLY_ONE) ? degree == 1 : degree <= 1;
        int bound = variant.is(LOWER_BOUND) && n > 1 ? n - 2 : n - 1;
        return SparseInstances.showing(
                pattern,
                Outcome.require(witness.contains(pattern), "The witness does not contain the pattern.")
                        .and(() -> Outcome.require(
                                degree == least, "The least degree is " + least + ", not " + degree + "."))
                        .and(() -> Outcome.require(degree <= bound, "The degree is " + degree + "."))
                        .and(() -> Outcome.require(
                                pd == (degree == 0),
                                "The degree " + degree + " does not tell whether these are PD matrices."))
                        .and(() -> Outcome.require(
                                ofSum == Subspaces.coveredByTwo(pattern),
                                "The degree " + degree + " does not tell whether these are sums of two.")));
    }

    public static Outcome tridiagonalLaw(Permutation rows, Permutation columns, Variant variant) {
        int n = rows.size();
        if (n < (variant.is(FROM_TWO) ? 2 : 3)) {
            return Outcome.VACUOUS;
        }
        return Outcome.all(Stream.of(false, true).map(periodic -> {
            Sparsity pattern = Sparsity.of(n, (i, j) -> {
                int distance = Math.abs(rows.image(i) - columns.image(j));
                return distance <= 1 || (periodic && distance == n - 1);
            });
            PermutationDegree found = PermutationDegree.of(pattern);
            return SparseInstances.showing(
                    pattern,
                    Outcome.require(
                            found.degree() == (variant.is(BIDIAGONAL) ? 1 : 2)
                                    && found.span().contains(pattern),
                            "The degree is " + found.degree() + "."));
        }));
    }
}
