package io.github.circdiag.io;

import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.util.List;

/** Picks the array that the user means from a file of named ones. */
final class Variables {
    private Variables() {}

    static void add(List<Variable> variables, Variable variable) {
        if (variables.size() >= Limits.VARIABLES) {
            throw new InvalidInputException("more named arrays than the limit of " + Limits.VARIABLES);
        }
        variables.add(variable);
    }

    /** Returns the variable named in the options, or else the only array. Scalars count only if there is no array. */
    static ComplexMatrix choose(List<Variable> variables, ReadOptions options, List<String> notes) throws IOException {
        if (options.variable().isPresent()) {
            return matrix(named(variables, options.variable().get()));
        }
        List<Variable> candidates = withAtLeast(2, variables);
        if (candidates.isEmpty()) {
            candidates = withAtLeast(1, variables);
        }
        if (candidates.isEmpty()) {
            throw new InvalidInputException("there is no matrix of numbers; the file holds " + list(variables));
        }
        if (candidates.size() > 1) {
            throw new InvalidInputException(
                    "there are several arrays; choose one with --variable: " + list(candidates));
        }
        if (variables.size() > 1) {
            notes.add("took the only array, " + list(candidates) + ", from: " + list(variables));
        }
        return matrix(candidates.get(0));
    }

    static Variable named(List<Variable> variables, String name) {
        List<Variable> found =
                variables.stream().filter(v -> v.name().equals(name)).toList();
        if (found.size() != 1) {
            throw new InvalidInputException("there is " + (found.isEmpty() ? "no" : "more than one") + " array named "
                    + Messages.quote(name) + "; the file holds " + list(variables));
        }
        return found.get(0);
    }

    static ComplexMatrix matrix(Variable variable) throws IOException {
        if (!(variable instanceof Variable.Numeric numeric)) {
            throw new InvalidInputException(
                    Messages.quote(variable.name()) + " holds no numbers, but " + variable.description());
        }
        try {
            return numeric.matrix().load();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(Messages.printable(variable.name()) + ": " + e.getMessage(), e);
        }
    }

    /** Notes that {@code --variable} means nothing for a file with one unnamed matrix. */
    static void noteUnnamed(ReadOptions options, List<String> notes) {
        if (options.variable().isPresent()) {
            notes.add("the file has no named arrays, so --variable was not used");
        }
    }

    private static List<Variable> withAtLeast(int entries, List<Variable> variables) {
        return variables.stream()
                .filter(v ->
                        v instanceof Variable.Numeric numeric && numeric.shape().size() >= entries)
                .toList();
    }

    private static String list(List<Variable> variables) {
        return variables.isEmpty()
                ? "nothing"
                : Messages.list(variables.stream()
                        .map(v -> Messages.printable(v.name()) + " (" + v.description() + ")")
                        .toList());
    }
}
