package io.github.circdiag.solve;

import io.github.circdiag.model.Solution;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.wording.Prose;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Collects what a solver has proved, and draws the conclusion. */
final class SolverLog {
    /** The work that exact arithmetic may spend on telling degenerate cases apart. */
    static final double EXACT_WORK = 3e10;

    private final SolutionSet.Problem problem;
    private final int n;
    private final OptionalInt degree;
    private final Set<SolutionSet.Degeneracy> degeneracies = EnumSet.noneOf(SolutionSet.Degeneracy.class);
    private final List<String> notes = new ArrayList<>();
    private boolean undecided;

    SolverLog(SolutionSet.Problem problem, int n, OptionalInt degree) {
        this.problem = problem;
        this.n = n;
        this.degree = degree;
    }

    void note(String text) {
        if (!notes.contains(text)) {
            notes.add(text);
        }
    }

    void zeroOnOuterDiagonal(String where) {
        degeneracies.add(SolutionSet.Degeneracy.ZERO_ON_OUTER_DIAGONAL);
        note("a zero on an outer diagonal: " + where);
    }

    void infinitelyMany(String reason) {
        degeneracies.add(SolutionSet.Degeneracy.INFINITELY_MANY);
        note("infinitely many solutions: " + reason);
    }

    boolean isInfinite() {
        return degeneracies.contains(SolutionSet.Degeneracy.INFINITELY_MANY);
    }

    /** Records that the number of solutions is not known. */
    void undecided(String reason) {
        undecided = true;
        note("undecided: " + reason);
    }

    /** Concludes with no solution to list. */
    SolutionSet conclude() {
        return conclude(List.of(), 0);
    }

    /** Concludes, given a bound on the number of solutions beyond those that the log knows of. */
    SolutionSet conclude(List<Solution> solutions, int bound) {
        return conclude(solutions, bound, SolutionSet.Extent.COMPLETE);
    }

    /** The same, with the extent that a full count earns. */
    SolutionSet conclude(List<Solution> solutions, int wanted, SolutionSet.Extent full) {
        long certified = PrecisionLadder.certified(solutions);
        if (certified != wanted || solutions.size() != wanted) {
            undecided(certified + " of " + Prose.count(wanted, "solution")
                    + " could be certified within the limit on precision");
        }
        if (solutions.stream().anyMatch(Solution::isMultiple)) {
            degeneracies.add(SolutionSet.Degeneracy.MULTIPLE_SOLUTION);
            note("a multiple solution is listed once; the least change in the data can split it");
        }
        SolutionSet.Extent extent =
                isInfinite() ? SolutionSet.Extent.INFINITE : undecided ? SolutionSet.Extent.UNDECIDED : full;
        if (extent == SolutionSet.Extent.COMPLETE && solutions.isEmpty()) {
            degeneracies.add(SolutionSet.Degeneracy.NO_SOLUTION);
        }
        return new SolutionSet(problem, n, degree, solutions, extent, List.copyOf(degeneracies), notes);
    }
}
