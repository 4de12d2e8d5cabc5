package io.github.circdiag.io.arrays;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.wording.Prose;
import java.io.IOException;
import java.util.List;

/** Picks the array that the user means from a file of named ones. */
public final class VariableChoice {
    private static final int MOST_LISTED = 40;

    private VariableChoice() {}

    public static void add(List<FileVariable> variables, FileVariable variable) {
        if (variables.size() >= ReadLimits.VARIABLES) {
            throw new InvalidInputException("more named arrays than the limit of " + ReadLimits.VARIABLES);
        }
        variables.add(variable);
    }

    /** Returns the variable named in the options, or else the only array. Scalars count only if there is no array. */
    public static FileVariable choose(List<FileVariable> variables, ReadOptions options, List<String> notes) {
        if (variables.size() == 1 && variables.get(0).name().isEmpty()) {
            noteUnnamed(options, notes);
            return variables.get(0);
        }
        if (options.variable().isPresent()) {
            // HDF5's tools show a path with a slash in front.
            String name = options.variable().get();
            return named(
                    variables,
                    variables.stream().anyMatch(v -> ("/" + v.name()).equals(name)) ? name.substring(1) : name);
        }
        List<FileVariable> candidates = withAtLeast(2, variables);
        if (candidates.isEmpty()) {
            candidates = withAtLeast(1, variables);
        }
        if (candidates.isEmpty()) {
            throw new InvalidInputException("there is no matrix of numbers; the file holds " + list(variables));
        }
        if (candidates.size() > 1) {
            throw new InvalidInputException(
                    "there are several arrays; choose one with --variable, or as FILE:NAME: " + list(candidates));
        }
        if (variables.size() > 1) {
            notes.add("took the only array, " + list(candidates) + ", from: " + list(variables));
        }
        return candidates.get(0);
    }

    public static FileVariable named(List<FileVariable> variables, String name) {
        List<FileVariable> found =
                variables.stream().filter(v -> v.name().equals(name)).toList();
        if (found.size() != 1) {
            throw new InvalidInputException("there is " + (found.isEmpty() ? "no" : "more than one") + " array named "
                    + Messages.quote(name) + "; the file holds " + list(variables));
        }
        return found.get(0);
    }

    /** Decodes the part of a variable that the options ask for. */
    public static ComplexMatrix matrix(FileVariable variable, ReadOptions options, Gaps gaps, List<String> notes)
            throws IOException {
        if (!(variable instanceof FileVariable.Numeric numeric)) {
            throw new InvalidInputException(
                    Messages.quote(variable.name()) + " holds no numbers, but " + variable.description());
        }
        try {
            return numeric.matrix().load(ArrayPart.of(numeric.shape(), options, notes), gaps);
        } catch (InvalidInputException e) {
            throw variable.name().isEmpty()
                    ? e
                    : new InvalidInputException(Messages.printable(variable.name()) + ": " + e.getMessage(), e);
        }
    }

    /** Notes that {@code --variable} means nothing for a file with one unnamed matrix. */
    public static void noteUnnamed(ReadOptions options, List<String> notes) {
        if (options.variable().isPresent()) {
            notes.add("the file has no named arrays, so --variable was not used");
        }
    }

    /** Returns the arrays of numbers that have so many entries or more. */
    public static List<FileVariable> withAtLeast(int entries, List<FileVariable> variables) {
        return variables.stream()
                .filter(v -> v instanceof FileVariable.Numeric numeric
                        && numeric.shape().size() >= entries)
                .toList();
    }

    public static String list(List<FileVariable> variables) {
        return variables.isEmpty()
                ? "nothing"
                : Prose.list(
                        variables.stream()
                                .map(v -> Messages.printable(v.name()) + " (" + v.description() + ")")
                                .toList(),
                        ", ",
                        MOST_LISTED);
    }
}
