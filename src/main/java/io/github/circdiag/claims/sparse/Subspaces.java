package io.github.circdiag.claims.sparse;

import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The subspaces (3.2), listed straight from their definition: a slow route to compare the real algorithms with. */
final class Subspaces {
    private static final Map<List<Integer>, List<Sparsity>> LISTED = new ConcurrentHashMap<>();

    private Subspaces() {}

    /** Returns whether the pattern lies in 𝒟P₁ + 𝒟P₂ for some pair of permutations. */
    static boolean coveredByTwo(Sparsity pattern) {
        int n = pattern.size();
        return within(
                pattern,
                List.of(n),
                () -> Permutation.all(n).flatMap(p -> Permutation.all(n).map(q -> Sparsity.spanning(List.of(p, q)))));
    }

    /** Returns whether the pattern lies in P₁·{p(P) : deg p ≤ degree}·P₂ for some triple of permutations. */
    static boolean coveredAtDegree(Sparsity pattern, int degree) {
        List<Permutation> all = Permutation.all(pattern.size()).toList();
        return within(
                pattern,
                List.of(pattern.size(), degree),
                () -> all.stream()
                        .flatMap(left -> all.stream()
                                .flatMap(p ->
                                        all.stream().map(right -> Sparsity.ofPolynomials(left, p, degree, right)))));
    }

    private static boolean within(Sparsity pattern, List<Integer> key, Supplier<Stream<Sparsity>> subspaces) {
        return LISTED.computeIfAbsent(key, absent -> subspaces.get().distinct().toList()).stream()
                .anyMatch(subspace -> subspace.contains(pattern));
    }
}
