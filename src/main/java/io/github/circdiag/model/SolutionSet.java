package io.github.circdiag.model;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * The solutions of one of the paper's systems, and what is proved about their number.
 *
 * @param problem the system
 * @param n its size
 * @param degree the degree of the band, for a matrix
 * @param solutions the isolated solutions that were found
 * @param extent what else there may be
 * @param degeneracies each way in which the data is proved not to be generic
 * @param notes the reasons, in words
 */
public record SolutionSet(
        Problem problem,
        int n,
        OptionalInt degree,
        List<Solution> solutions,
        Extent extent,
        List<Degeneracy> degeneracies,
        List<String> notes) {
    /** The systems, in which S is the cyclic down-shift. */
    public enum Problem {
        /** diag(a) + diag(b)S = diag(x)(I + αS)diag(y) with x₁ = 1, as in Theorem 2.10. */
        ALPHA,
        /** xᵢ + aᵢ/xᵢ₋₁ = bᵢ, cyclically, as in (4.2). */
        RECURSION,
        /** A = (S − diag x)E, as in (4.7), with μ = ∏xᵢ. */
        SYSTEM,
        /** diag(d)A = (I + αS)E with d₁ = 1, as in (4.8). */
        DIRECT;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How the list stands to the set of all solutions. */
    public enum Extent {
        /** Every solution is listed once, and certified. There may be none. */
        COMPLETE,
        /** One solution was asked for, and is certified. */
        ONE,
        /** There are infinitely many solutions. */
        INFINITE,
        /** A limit on precision or work was reached. */
        UNDECIDED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The degenerate cases. */
    public enum Degeneracy {
        ZERO_ON_OUTER_DIAGONAL,
        NO_SOLUTION,
        MULTIPLE_SOLUTION,
        INFINITELY_MANY;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public SolutionSet {
        solutions = List.copyOf(solutions);
        degeneracies = List.copyOf(degeneracies);
        notes = List.copyOf(notes);
    }

    /** Returns whether it is proved that there are no other solutions. */
    public boolean complete() {
        return extent == Extent.COMPLETE;
    }
}
