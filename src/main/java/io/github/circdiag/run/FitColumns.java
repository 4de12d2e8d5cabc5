package io.github.circdiag.run;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Table;
import io.github.circdiag.wording.Prose;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table's columns, split into the predictors and the response.
 *
 * @param names the predictors' names. A column without one is called column1, column2 and so on
 */
public record FitColumns(
        List<String> names, List<ComplexVector> predictors, String responseName, ComplexVector response) {
    /** Takes as the response the chosen column, by name or by number from 1; or else the one named y, or the last. */
    public static FitColumns of(Table table, @Nullable String chosen) {
        ComplexMatrix matrix = table.matrix();
        if (matrix.rows() == 0 || matrix.columns() == 0) {
            throw new InvalidInputException("there are no rows to fit");
        }
        List<String> all = Lists.tabulate(matrix.columns(), j -> name(table, j));
        int response = chosen == null ? named(all, "y").orElse(all.size() - 1) : find(all, chosen);
        List<Integer> others = IntStream.range(0, all.size())
                .filter(j -> j != response)
                .boxed()
                .toList();
        return new FitColumns(
                Lists.map(others, all::get),
                Lists.map(others, matrix::column),
                all.get(response),
                matrix.column(response));
    }

    /** Refuses any number of predictors but one, as a polynomial needs. */
    public void requireOnePredictor() {
        if (names.size() != 1) {
            throw new InvalidInputException("--degree needs one column beside the response " + responseName
                    + ", but there are " + names.size() + (names.isEmpty() ? "" : ": " + Prose.list(names, ", ")));
        }
    }

    private static String name(Table table, int j) {
        String name = table.columnNames().isEmpty() ? "" : table.columnNames().get(j);
        return name.isBlank() ? "column" + (j + 1) : name.strip().replaceAll("\\p{Cc}", " ");
    }

    private static int find(List<String> names, String chosen) {
        OptionalInt named = named(names, chosen);
        if (named.isPresent()) {
            return named.getAsInt();
        }
        int number = chosen.matches("[0-9]{1,9}") ? Integer.parseInt(chosen) : 0;
        if (number < 1 || number > names.size()) {
            throw new InvalidInputException("there is no column " + chosen + ": --response takes a number from 1 to "
                    + names.size() + ", or one of " + Prose.list(names, ", "));
        }
        return number - 1;
    }

    /** Case counts only where it makes a difference. */
    private static OptionalInt named(List<String> names, String wanted) {
        Predicate<String> matches = names.contains(wanted) ? wanted::equals : wanted::equalsIgnoreCase;
        int[] found = IntStream.range(0, names.size())
                .filter(j -> matches.test(names.get(j)))
                .toArray();
        if (found.length > 1) {
            throw new InvalidInputException("columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both named "
                    + wanted + ": choose by number, as in --response " + (found[0] + 1));
        }
        return Arrays.stream(found).findFirst();
    }
}
