package io.github.circdiag.structure.sparse;

import io.github.circdiag.model.InvalidInputException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The polynomial permutation degree of a pattern (Definitions 3.2 and 4.4), with a witness: the pattern lies in
 * {p(P) : deg p ≤ degree}·Q, and in no subspace (3.2) of a lower degree.
 *
 * @param degree the least degree. The empty pattern has degree 0
 * @param p P
 * @param right Q. No permutation is needed on the left, because P₁·p(P) is a polynomial in P₁PP₁ᵀ, times P₁
 */
public record PermutationDegree(int degree, Permutation p, Permutation right) {
    /** The largest size that is searched. Each degree that is ruled out costs n! matching problems. */
    public static final int MAX_SIZE = 8;

    /**
     * Finds the degree exactly, by trying every P for each degree from the least that the longest line allows.
     *
     * @throws InvalidInputException if the pattern is larger than {@link #MAX_SIZE}
     */
    public static PermutationDegree of(Sparsity pattern) {
        int n = pattern.size();
        if (n > MAX_SIZE) {
            throw new InvalidInputException(
                    "the polynomial permutation degree is searched for up to n = " + MAX_SIZE + ", but n is " + n);
        }
        Sparsity transpose = pattern.transpose();
        int[] columns =
                IntStream.range(0, n).map(j -> mask(transpose.row(j).stream())).toArray();
        Optional<PermutationDegree> found = Optional.empty();
        for (int degree = Math.max(0, pattern.longestLine() - 1); found.isEmpty(); degree++) {
            found = search(columns, degree);
        }
        return found.get();
    }

    private static Optional<PermutationDegree> search(int[] columns, int degree) {
        return Permutation.all(columns.length)
                .flatMap(p -> fit(columns, degree, p).map(right -> new PermutationDegree(degree, p, right)).stream())
                .findFirst();
    }

    /** Column r of p(P) may use the rows r, P(r), …, Pʲ(r). Q has to give each column of the pattern its own r. */
    private static Optional<Permutation> fit(int[] columns, int degree, Permutation p) {
        int[] allowed = new int[columns.length];
        Arrays.setAll(allowed, r -> mask(IntStream.iterate(r, p::image).limit(degree + 1L)));
        return Matchings.perfect(columns.length, (r, j) -> (columns[j] & ~allowed[r]) == 0);
    }

    private static int mask(IntStream rows) {
        return rows.reduce(0, (mask, row) -> mask | (1 << row));
    }

    /** Returns the pattern of the witness. */
    public Sparsity span() {
        return Sparsity.ofPolynomials(Permutation.identity(p.size()), p, degree, right);
    }
}
