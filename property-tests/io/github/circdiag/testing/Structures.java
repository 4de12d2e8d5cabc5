package io.github.circdiag.testing;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** The paper's structures over ℚ(i). They favour small sizes, zeros, singular sums and many cycles, and they shrink. */
public final class Structures {
    private Structures() {}

    /** The shift, and products of up to 2n swaps: a few swaps leave many cycles, and none is the identity. */
    public static Arbitrary<Permutation> permutations(int n) {
        Arbitrary<Permutation> swapped = Arbitraries.integers()
                .between(0, n * n - 1)
                .list()
                .ofMaxSize(2 * n)
                .map(swaps -> {
                    List<Integer> images = new ArrayList<>(Lists.tabulate(n, j -> j));
                    swaps.forEach(k -> Collections.swap(images, k / n, k % n));
                    return Permutation.of(images);
                });
        return Arbitraries.oneOf(List.of(swapped, swapped, Arbitraries.just(Permutation.shift(n, 1))));
    }

    public static Arbitrary<List<GaussianRational>> nonzeroVectors(int n) {
        return Generators.nonzeroScalars().list().ofSize(n);
    }

    public static Arbitrary<PdMatrix<GaussianRational>> monomials(int n) {
        return pdMatrices(nonzeroVectors(n), n);
    }

    public static Arbitrary<PdMatrix<GaussianRational>> pdMatrices(int n) {
        return pdMatrices(Generators.vectors(n), n);
    }

    private static Arbitrary<PdMatrix<GaussianRational>> pdMatrices(
            Arbitrary<List<GaussianRational>> diagonals, int n) {
        return Combinators.combine(diagonals, permutations(n)).as((d, p) -> new PdMatrix<>(QI, d, p));
    }

    /** Sums of sizes 1 to {@code max}. Those with entries ±1 are often singular by cancellation. */
    public static Arbitrary<PdSum<GaussianRational>> pdSums(int max) {
        return Generators.sizes(1, max)
                .flatMap(n -> Arbitraries.oneOf(
                        sums(pdMatrices(n)),
                        sums(monomials(n)),
                        sums(pdMatrices(
                                Arbitraries.of(QI.one(), QI.of(-1)).list().ofSize(n), n))));
    }

    public static Arbitrary<PdSum<GaussianRational>> sums(Arbitrary<PdMatrix<GaussianRational>> terms) {
        return Combinators.combine(terms, terms).as(PdSum::new);
    }

    /** Patterns of sizes 1 to {@code max}, from empty to nearly full. */
    public static Arbitrary<Sparsity> patterns(int max) {
        return Generators.sizes(1, max)
                .flatMap(n -> Arbitraries.integers()
                        .between(0, n * n - 1)
                        .list()
                        .ofMaxSize(2 * n * n)
                        .map(positions -> Sparsity.of(n, (i, j) -> positions.contains(i * n + j))));
    }

    /** Polynomials in a permutation with at most this degree. */
    public static Arbitrary<PermutationPolynomial<GaussianRational>> polynomials(Permutation p, int degree) {
        return Generators.vectors(p.size())
                .list()
                .ofMinSize(1)
                .ofMaxSize(degree + 1)
                .map(coefficients -> new PermutationPolynomial<>(QI, p, coefficients));
    }
}
