package io.github.circdiag.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What the paper's sections 2 and 3 say about a square matrix, taken exactly as written. Indices count from 0.
 *
 * @param n the size
 * @param nonzeros the number of entries that are not zero
 * @param monomial whether every row and column has exactly one of them (Definition 2.1)
 * @param pd whether each has at most one, so that the matrix is a permutation times a diagonal
 * @param blocks present if the matrix is a sum of two such: the blocks of its canonical form (Theorem 2.7), in the order
 *     of {@code arrangement}
 * @param dcd whether it is a circulant between two diagonal matrices
 * @param determinant exact; absent if that would take too long
 * @param permutations how many permutations lie in the pattern
 * @param lowerDegree a lower bound on the polynomial permutation degree (Definition 4.4)
 * @param arrangement a reordering that shows an upper bound
 * @param unitaryOrbit whether the matrix is unitarily similar to a PD matrix (2.2)
 */
public record Inspection(
        int n,
        int nonzeros,
        boolean monomial,
        boolean pd,
        Optional<List<Block>> blocks,
        Finding dcd,
        Optional<Complex> determinant,
        Count permutations,
        int lowerDegree,
        Arrangement arrangement,
        Finding unitaryOrbit) {
    /** The answers to a question. */
    public enum Answer {
        /** Proved. */
        YES,
        /** Proved. */
        NO,
        /** Not proved for the matrix as written, but true up to rounding errors, by a test in doubles. */
        NEARLY,
        UNDECIDED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An answer, and the reason for it in words. */
    public record Finding(Answer answer, String reason) {}

    /** The block diag(a) + diag(b)·S, where S is the cyclic down-shift. A block of size 1 has b = 0. */
    public record Block(ComplexVector a, ComplexVector b) {}

    /** A number, or a lower bound if it is not exact. */
    public record Count(BigInteger value, boolean exact) {}

    /**
     * An order of the rows and columns in which the matrix is block diagonal, and each block is a polynomial of at most
     * this degree in its own cyclic shift.
     *
     * @param rows the matrix's rows in their new order
     * @param columns its columns in theirs
     * @param cycles the sizes of the blocks
     * @param degree the upper bound on the polynomial permutation degree
     */
    public record Arrangement(List<Integer> rows, List<Integer> columns, List<Integer> cycles, int degree) {
        public Arrangement {
            rows = List.copyOf(rows);
            columns = List.copyOf(columns);
            cycles = List.copyOf(cycles);
        }
    }

    public Inspection {
        blocks = blocks.map(List::copyOf);
    }

    /** Returns whether the matrix is a sum of two PD matrices. */
    public boolean pdSum() {
        return blocks.isPresent();
    }
}
