package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A standard subspace has an invertible element exactly if its pattern has a perfect matching. */
public final class NonsingularPattern implements Claim {
    private static final Variant NO_EMPTY_LINE =
            Variant.twin("it is enough that no row or column of the pattern is empty");
    private static final Variant SMALLER_BLOCK = Variant.twin("a block of zeros with $r + s = n$ is enough");

    /** One element can be singular by chance, with probability at most n/p. */
    private static final int ELEMENTS = 3;

    @Override
    public Statement statement() {
        return Statement.of(
                        "nonsingular-pattern",
                        "Nonsingular standard subspaces",
                        Source.PAPER,
                        "Proposition 2.4",
                        "A standard subspace of $\\mathbb{C}^{n \\times n}$, which consists of all the matrices that vanish"
                                + " outside a pattern, contains an invertible matrix if and only if the pattern contains a"
                                + " permutation, that is, a perfect matching of rows and columns.")
                .withCaveats(
                        "The paper's proof gives only the forward direction, which" + " holds for every subspace.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXHAUSTIVE,
                                "every pattern either contains a permutation matrix, or has an $r \\times s$ block of"
                                        + " zeros with $r + s > n$, which makes every element singular",
                                1,
                                4,
                                4)
                        .enumerated(Sparsity::all, NonsingularPattern::certificateLaw)
                        .refuting(NO_EMPTY_LINE, SMALLER_BLOCK)
                        .orUndecided(),
                Check.of(Kind.EXACT, "the matching against the rank of random elements modulo $2^{31} - 1$", 1, 12, 40)
                        .drawn(
                                (n, random) -> patterns(n, random)
                                        .map(pattern -> Lists.tabulate(
                                                ELEMENTS,
                                                k -> pattern.fill(
                                                        Samples.RESIDUES,
                                                        (i, j) -> random.nextLong(1, Samples.RESIDUES.prime())))),
                                NonsingularPattern::rankLaw)
                        .refuting(NO_EMPTY_LINE)
                        .orUndecided());
    }

    /** The first row and column alone, and then patterns near the density at which matchings appear. */
    private static Stream<Sparsity> patterns(int n, RandomGenerator random) {
        return Stream.concat(
                Stream.of(Sparsity.of(n, (i, j) -> i == 0 || j == 0)),
                IntStream.range(0, 20)
                        .mapToObj(k -> Sparsity.of(n, (i, j) -> random.nextDouble(n) < Math.log(2.0 * n))));
    }

    public static Outcome certificateLaw(Sparsity pattern, Variant variant) {
        boolean invertibleElement =
                pattern.perfectMatching().filter(pattern::contains).isPresent();
        return SparseInstances.showing(
                pattern,
                Outcome.require(
                                invertibleElement != hasLargeZeroBlock(pattern, variant.is(SMALLER_BLOCK) ? 1 : 0),
                                "The pattern has both certificates, or neither.")
                        .and(() -> agrees(pattern, invertibleElement, variant)));
    }

    /** The elements are random, and each fills the same pattern. */
    public static <T> Outcome rankLaw(List<Matrix<T>> elements, Variant variant) {
        Sparsity pattern = Sparsity.of(elements.get(0));
        boolean invertibleElement = elements.stream().anyMatch(element -> Elimination.rank(element) == pattern.size());
        return SparseInstances.showing(pattern, agrees(pattern, invertibleElement, variant));
    }

    private static Outcome agrees(Sparsity pattern, boolean invertibleElement, Variant variant) {
        boolean predicted = variant.is(NO_EMPTY_LINE)
                ? hasNoEmptyRow(pattern) && hasNoEmptyRow(pattern.transpose())
                : pattern.perfectMatching().isPresent();
        return Outcome.require(
                predicted == invertibleElement, "The pattern does not tell whether an element is invertible.");
    }

    private static boolean hasNoEmptyRow(Sparsity pattern) {
        return IntStream.range(0, pattern.size()).noneMatch(i -> pattern.row(i).isEmpty());
    }

    /** Looks for r rows that use fewer than r + spare columns between them. */
    private static boolean hasLargeZeroBlock(Sparsity pattern, int spare) {
        int[] columnsUsed = new int[1 << pattern.size()];
        for (int rows = 1; rows < columnsUsed.length; rows++) {
            columnsUsed[rows] = columnsUsed[rows & (rows - 1)];
            for (int j = 0; j < pattern.size(); j++) {
                columnsUsed[rows] |= pattern.has(Integer.numberOfTrailingZeros(rows), j) ? 1 << j : 0;
            }
            if (Integer.bitCount(columnsUsed[rows]) < Integer.bitCount(rows) + spare) {
                return true;
            }
        }
        return false;
    }
}
