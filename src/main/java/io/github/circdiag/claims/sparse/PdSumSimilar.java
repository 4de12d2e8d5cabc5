package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Field;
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
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Jordan matrices are sums of two PD matrices, so every matrix is similar to one. */
public final class PdSumSimilar implements Claim {
    private static final Variant SQUARES = Variant.twin("so is the square of every Jordan matrix");

    @Override
    public Statement statement() {
        return Statement.of(
                        "pd-sum-similar",
                        "Every matrix is similar to a sum of two PD matrices",
                        Source.PAPER,
                        "Proposition 2.6",
                        "Every Jordan matrix is a sum of two PD matrices. Hence every $A \\in \\mathbb{C}^{n \\times n}$ is similar to such a sum.")
                .restingOn("pd-sum-closed")
                .withCaveats("The checks at single sizes take the Jordan form as known.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.EXHAUSTIVE,
                        "every sequence of Jordan blocks, each with eigenvalue zero or not, is decomposed and added up again",
                        1,
                        7,
                        10)
                .enumerated(n -> sequences(n).map(blocks -> jordan(Samples.RESIDUES, blocks)), PdSumSimilar::law)
                .refuting(SQUARES, PdSumClosed.ONE_TERM)
                .orUndecided());
    }

    /** Lists the sequences of blocks of total size n. Each block is given by its diagonal. */
    private static Stream<List<List<Long>>> sequences(int n) {
        if (n == 0) {
            return Stream.of(List.of());
        }
        return IntStream.rangeClosed(1, n)
                .boxed()
                .flatMap(size -> Stream.of(0L, (long) n)
                        .flatMap(eigenvalue -> sequences(n - size)
                                .map(rest -> Stream.concat(
                                                Stream.of(Collections.nCopies(size, eigenvalue)), rest.stream())
                                        .toList())));
    }

    /** Returns the Jordan matrix whose blocks have these diagonals. */
    static <T> Matrix<T> jordan(Field<T> field, List<List<T>> blocks) {
        List<T> diagonal = blocks.stream().flatMap(List::stream).toList();
        List<Boolean> continues = blocks.stream()
                .flatMap(block -> Lists.tabulate(block.size(), k -> k > 0).stream())
                .toList();
        int n = diagonal.size();
        return Matrix.of(
                field, n, n, (i, j) -> i == j ? diagonal.get(i) : field.of(j == i + 1 && continues.get(j) ? 1 : 0));
    }

    public static <T> Outcome law(Matrix<T> jordan, Variant variant) {
        return PdSumClosed.isRecognised(variant.is(SQUARES) ? jordan.times(jordan) : jordan, variant)
                .given("J", jordan);
    }
}
