package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The instances that several claims share. */
final class SparseInstances {

    private SparseInstances() {}

    static PdMatrix<GaussianRational> pdMatrix(
            int n, RandomGenerator random, Function<RandomGenerator, GaussianRational> entry) {
        return new PdMatrix<>(GaussianField.QI, Samples.vector(n, random, entry), Permutation.random(n, random));
    }

    static PdSum<GaussianRational> pdSum(
            int n, RandomGenerator random, Function<RandomGenerator, GaussianRational> entry) {
        return new PdSum<>(pdMatrix(n, random, entry), pdMatrix(n, random, entry));
    }

    /** Returns {@code first, first + 1, …}: distinct entries, whose sums and small products are not zero either. */
    static List<Long> counting(int first, int n) {
        return Lists.tabulate(n, i -> Samples.RESIDUES.of((long) first + i));
    }

    /** Returns D₁P + D₂Q with the entries 1, …, 2n, so that it fills the pattern of its subspace. */
    static PdSum<Long> numbered(Permutation p, Permutation q) {
        int n = p.size();
        return new PdSum<>(
                new PdMatrix<>(Samples.RESIDUES, counting(1, n), p),
                new PdMatrix<>(Samples.RESIDUES, counting(n + 1, n), q));
    }

    /** Returns the matrix that fills a pattern with distinct entries. */
    static Matrix<Long> numbered(Sparsity pattern) {
        return pattern.fill(Samples.RESIDUES, (i, j) -> Samples.RESIDUES.of((long) i * pattern.size() + j + 1));
    }

    /** Returns one full element of each subspace (2.3), that is, one for each of the (n!)² pairs of permutations. */
    static Stream<PdSum<Long>> everyPair(int n) {
        return Permutation.all(n).flatMap(p -> Permutation.all(n).map(q -> numbered(p, q)));
    }

    /** If the outcome is a failure, shows the pattern as a matrix of zeros and ones. */
    static Outcome showing(Sparsity pattern, Outcome outcome) {
        return outcome.counterexample().isEmpty()
                ? outcome
                : outcome.given("\\text{pattern}", pattern.fill(Samples.RESIDUES, (i, j) -> 1L));
    }
}
