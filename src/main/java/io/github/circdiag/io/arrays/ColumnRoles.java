package io.github.circdiag.io.arrays;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.ColumnChoice;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Observations;
import io.github.circdiag.wording.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decides which columns of a table a fit uses, and as what. It never leaves out a column that may have been meant. */
public final class ColumnRoles {
    private final List<TableColumn> columns;
    private final ColumnChoice choice;
    private final List<String> notes;
    private final List<Integer> numeric;
    private final List<String> names;

    /** The predictors, then the response, then any standard deviations. */
    private final List<Integer> used = new ArrayList<>();

    public ColumnRoles(List<TableColumn> columns, ColumnChoice choice, List<String> notes) {
        this.columns = columns;
        this.choice = choice;
        this.notes = notes;
        numeric = where(k -> columns.get(k).isNumeric());
        names = Lists.tabulate(columns.size(), this::name);
        choice.predictors().forEach(column -> used.add(find(column, "--predictors")));
        List<Integer> last = new ArrayList<>();
        choice.sigma().ifPresent(column -> last.add(find(column, "--sigma")));
        last.add(0, choice.response().map(column -> find(column, "--response")).orElseGet(() -> response(last)));
        if (choice.predictors().isEmpty()) {
            used.addAll(predictors(last));
        }
        used.addAll(last);
        for (int k : used) {
            if (used.indexOf(k) != used.lastIndexOf(k)) {
                throw new InvalidInputException("the column " + quoted(k) + " is chosen twice; a column is the"
                        + " response, a predictor or the standard deviation");
            }
            if (last.contains(k) && columns.get(k).kind() == TableColumn.Kind.DATES) {
                throw new InvalidInputException("the column " + quoted(k) + " holds dates, which only a predictor may");
            }
        }
    }

    /** Returns the indices of the columns to read. */
    public List<Integer> used() {
        return used;
    }

    /** Returns the observations, given the values of each column that is {@link #used}. */
    public Observations observations(List<ComplexVector> values, int droppedRows) {
        int response = used.size() - (choice.sigma().isPresent() ? 2 : 1);
        if (values.get(response).size() == 0) {
            throw new InvalidInputException("there are no rows to fit: each has a gap");
        }
        if (droppedRows > 0) {
            notes.add("left out " + Prose.count(droppedRows, "row") + " with a missing value, and kept "
                    + values.get(response).size());
        }
        return new Observations(
                Lists.map(used.subList(0, response), names::get),
                values.subList(0, response),
                names.get(used.get(response)),
                values.get(response),
                choice.sigma().map(column -> values.get(response + 1)),
                droppedRows,
                notes);
    }

    private int response(List<Integer> sigma) {
        OptionalInt y = named("y", "--response");
        if (y.isPresent() && !used.contains(y.getAsInt()) && !sigma.contains(y.getAsInt())) {
            return y.getAsInt();
        }
        List<Integer> free = where(k -> columns.get(k).isNumeric() && !used.contains(k) && !sigma.contains(k));
        if (free.isEmpty()) {
            throw new InvalidInputException(
                    "no column of numbers is left to be the response; the columns are " + list(where(k -> true)));
        }
        int response = free.get(free.size() - 1);
        List<Integer> later = where(k -> k > response
                && (columns.get(k).kind() == TableColumn.Kind.TEXT
                        || columns.get(k).kind() == TableColumn.Kind.DATES)
                && !used.contains(k)
                && !names.get(k).matches("(?i).*(date|datum|stamp).*")
                && !TableColumn.isForRemarks(columns.get(k).name()));
        if (!later.isEmpty() && (free.size() > 1 || !used.isEmpty())) {
            notes.add("warning: the response is " + quoted(response) + ", since " + list(later)
                    + " after it holds no plain numbers; --response chooses");
        }
        return response;
    }

    private List<Integer> predictors(List<Integer> taken) {
        List<Integer> numbers = where(k -> columns.get(k).isNumeric() && !taken.contains(k));
        List<Integer> days = ofKind(TableColumn.Kind.DAY_NUMBERS, taken);
        if (!days.isEmpty()) {
            throw new InvalidInputException(
                    "ambiguous: the column " + list(days) + " may hold a spreadsheet's numbers for"
                            + " dates; name the predictors, with or without it, in --predictors");
        }
        if (!numbers.isEmpty()) {
            return numbers;
        }
        List<Integer> dates = ofKind(TableColumn.Kind.DATES, taken);
        if (dates.size() > 1) {
            throw new InvalidInputException(
                    "several columns hold dates: " + list(dates) + "; choose with --predictors");
        }
        List<Integer> texts = ofKind(TableColumn.Kind.TEXT, taken);
        if (dates.isEmpty()
                && !texts.isEmpty()
                && choice.response().isEmpty()
                && choice.sigma().isEmpty()) {
            throw new InvalidInputException("there is no predictor, since " + list(texts) + " holds text or labels; to"
                    + " fit a constant alone, name the column with --response");
        }
        return dates;
    }

    private String name(int k) {
        String name = columns.get(k).name().strip().replaceAll("\\p{Cc}", " ");
        if (!name.isEmpty()) {
            return name;
        }
        if (columns.get(k).isNumeric()) {
            return "column" + (numeric.indexOf(k) + 1);
        }
        return columns.get(k).kind() == TableColumn.Kind.DATES ? "date" : "";
    }

    private int find(String column, String option) {
        OptionalInt named = named(column.strip(), option);
        if (named.isPresent()) {
            return named.getAsInt();
        }
        int number = column.matches("[0-9]{1,9}") ? Integer.parseInt(column) : 0;
        if (number < 1 || number > numeric.size()) {
            throw new InvalidInputException("there is no column " + Messages.printable(column) + ": " + option
                    + " takes a number from 1 to " + numeric.size() + ", or one of "
                    + Prose.list(
                            Lists.map(where(k -> !names.get(k).isEmpty()), k -> Messages.printable(names.get(k))),
                            ", "));
        }
        return numeric.get(number - 1);
    }

    /** Case counts only where it makes a difference. */
    private OptionalInt named(String wanted, String option) {
        Predicate<String> matches = names.contains(wanted) ? wanted::equals : wanted::equalsIgnoreCase;
        List<Integer> found = where(k -> !wanted.isEmpty() && matches.test(names.get(k)));
        if (found.size() > 1) {
            throw new InvalidInputException("columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1)
                    + " are both named " + Messages.printable(wanted) + ": choose by number, as in " + option + " "
                    + Math.max(1, numeric.indexOf(found.get(0)) + 1));
        }
        return found.stream().mapToInt(Integer::intValue).findFirst();
    }

    private List<Integer> ofKind(TableColumn.Kind kind, List<Integer> taken) {
        return where(k -> columns.get(k).kind() == kind && !taken.contains(k));
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, columns.size()).filter(test).boxed().toList();
    }

    private String list(List<Integer> indices) {
        return Prose.list(Lists.map(indices, this::quoted), ", ");
    }

    private String quoted(int k) {
        return names.get(k).isEmpty() ? "column " + (k + 1) : Messages.quote(names.get(k));
    }
}
