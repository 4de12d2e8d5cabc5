package io.github.circdiag.cli;

import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Solution;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.wording.Prose;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** What {@code solve} prints for people: the verdict and its reasons, and then the solutions. */
final class SolutionText {
    private SolutionText() {}

    static void print(PrintWriter out, SolutionSet set, int digits, boolean withNumbers) {
        String degree = set.degree().isPresent() ? ", degree " + set.degree().getAsInt() : "";
        out.println(set.problem().label() + ", n = " + set.n() + degree + ": " + verdict(set, digits));
        set.notes().forEach(note -> out.println("  " + note));
        if (set.solutions().stream().anyMatch(solution -> solution.digits() > digits)) {
            out.println("  solutions that agree to " + Prose.count(digits, "digit") + " have more, to tell them apart");
        }
        for (int k = 0; withNumbers && k < set.solutions().size(); k++) {
            out.println();
            print(out, k + 1, set.solutions().get(k));
        }
    }

    private static String verdict(SolutionSet set, int digits) {
        int count = set.solutions().size();
        long certified = set.solutions().stream().filter(Solution::certified).count();
        String found = Prose.count(count, "solution") + ", certified to " + Prose.count(digits, "digit");
        return switch (set.extent()) {
            case COMPLETE -> count == 0 ? "no solution" : found + "; the list is complete";
            case ONE -> found + "; there may be another";
            case INFINITE ->
                "infinitely many solutions" + (count == 0 ? "" : ", and " + count + " isolated, which are listed");
            case UNDECIDED ->
                "undecided, with " + Prose.count(certified, "certified solution") + "; there may be others";
        };
    }

    private static void print(PrintWriter out, int number, Solution solution) {
        String multiplicity = !solution.isMultiple()
                ? ""
                : solution.multiplicity().isPresent()
                        ? ", multiplicity " + solution.multiplicity().getAsInt()
                        : ", multiple";
        out.println("solution " + number + " (" + (solution.certified() ? "certified" : "NOT certified") + multiplicity
                + ")");
        List<String> names = new ArrayList<>(solution.scalars().keySet());
        ComplexVector.Builder values = ComplexVector.builder();
        solution.scalars().values().forEach(values::add);
        solution.vectors().forEach((name, vector) -> {
            for (int k = 0; k < vector.size(); k++) {
                names.add(name + (k + 1));
                values.add(vector.get(k));
            }
        });
        VectorResult.print(out, names, values.build());
    }
}
