package io.github.circdiag.io;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.ColumnRoles;
import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Gaps;
import io.github.circdiag.io.arrays.TableColumn;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.text.ContentUse;
import io.github.circdiag.io.text.DelimitedText;
import io.github.circdiag.model.ColumnChoice;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Observations;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import io.github.circdiag.wording.Prose;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads the data of a fit: from the columns of a table or a matrix, or from several arrays such as X and y. */
public final class ObservationReader implements ContentUse<Observations> {
    /**
     * A column that has been decoded.
     *
     * @param gap says in which rows it has NaN
     */
    private record Decoded(String name, ComplexVector values, IntPredicate gap) {}

    private final ReadOptions options;
    private final ColumnChoice choice;
    private final List<String> notes = new ArrayList<>();

    private ObservationReader(ReadOptions options, ColumnChoice choice) {
        this.options = options;
        this.choice = choice;
    }

    public static Observations read(Path file, ReadOptions options, ColumnChoice choice) {
        return InputBytes.parse(file, options.progress(), new ObservationReader(options, choice)::parse);
    }

    public static Observations read(InputStream in, String name, ReadOptions options, ColumnChoice choice) {
        return InputBytes.parse(in, name, new ObservationReader(options, choice)::parse);
    }

    private Observations parse(InputBytes source) throws IOException {
        return FileContent.read(source, options, notes, this);
    }

    @Override
    public Observations ofTable(DelimitedText text) throws IOException {
        if (options.slice().isEmpty()) {
            return text.observations(choice);
        }
        Table table = new TableReader(options, notes).ofTable(text);
        return select(
                columns(
                        table.matrix(),
                        Gaps.refused(),
                        j -> table.columnNames().isEmpty()
                                ? ""
                                : table.columnNames().get(j)),
                choice);
    }

    @Override
    public Observations ofArrays(List<FileVariable> variables) throws IOException {
        List<FileVariable> arrays = VariableChoice.withAtLeast(2, variables);
        if (options.variable().isEmpty() && arrays.size() > 1) {
            return ofSeveral(arrays);
        }
        Gaps gaps = Gaps.allowed();
        return select(columns(load(VariableChoice.choose(variables, options, notes), gaps), gaps, j -> ""), choice);
    }

    private Observations ofSeveral(List<FileVariable> arrays) throws IOException {
        FileVariable response = find(arrays, choice.response().orElse("y"))
                .orElseThrow(() -> new InvalidInputException("there are several arrays; name them in --response and"
                        + " --predictors, or choose one table with --variable: " + VariableChoice.list(arrays)));
        List<FileVariable> last = new ArrayList<>(List.of(response));
        choice.sigma().ifPresent(name -> last.add(require(arrays, name)));
        List<Decoded> vectors = new ArrayList<>();
        for (FileVariable variable : last) {
            vectors.addAll(decode(variable));
            if (vectors.size() > last.indexOf(variable) + 1) {
                throw new InvalidInputException(VariableChoice.list(List.of(variable))
                        + " must be a vector; if it is the whole table, choose it with --variable");
            }
        }
        List<Decoded> columns = new ArrayList<>();
        List<FileVariable> predictors = predictors(arrays, last);
        for (FileVariable variable : predictors) {
            columns.addAll(decode(variable));
        }
        int count = columns.size();
        columns.addAll(vectors);
        for (Decoded column : columns) {
            if (column.values().size() != vectors.get(0).values().size()) {
                throw new InvalidInputException(Messages.quote(column.name()) + " has "
                        + Prose.count(column.values().size(), "row") + ", but the response has "
                        + vectors.get(0).values().size() + "; each row must be one observation");
            }
        }
        notes.add("took the response " + VariableChoice.list(List.of(response)) + " and the predictors "
                + VariableChoice.list(predictors));
        ColumnChoice byName = choice.withResponse(response.name())
                .withPredictors(Lists.map(columns.subList(0, count), Decoded::name));
        return select(
                columns,
                last.size() == 1 ? byName : byName.withSigma(last.get(1).name()));
    }

    /** Returns the arrays that are named, or else X, or else the only other one. */
    private List<FileVariable> predictors(List<FileVariable> arrays, List<FileVariable> taken) {
        if (!choice.predictors().isEmpty()) {
            return Lists.map(choice.predictors(), name -> require(arrays, name));
        }
        List<FileVariable> others =
                arrays.stream().filter(array -> !taken.contains(array)).toList();
        if (others.size() <= 1) {
            return others;
        }
        return List.of(find(others, "X")
                .orElseThrow(() -> new InvalidInputException(
                        "choose the predictors with --predictors: " + VariableChoice.list(others))));
    }

    /** A vector is one column, whichever way it lies. The columns of a matrix X are X1, X2 and so on. */
    private List<Decoded> decode(FileVariable variable) throws IOException {
        Gaps gaps = Gaps.allowed();
        ComplexMatrix matrix = load(variable, gaps);
        return matrix.rows() == 1 || matrix.columns() == 1
                ? List.of(new Decoded(variable.name(), matrix.entries(), gaps::has))
                : columns(matrix, gaps, j -> variable.name() + (j + 1));
    }

    private ComplexMatrix load(FileVariable variable, Gaps gaps) throws IOException {
        return TableReader.checked(VariableChoice.matrix(variable, options, gaps, notes), options);
    }

    private static List<Decoded> columns(ComplexMatrix matrix, Gaps gaps, IntFunction<String> name) {
        return Lists.tabulate(
                matrix.columns(),
                j -> new Decoded(name.apply(j), matrix.column(j), i -> gaps.has(i * matrix.columns() + j)));
    }

    private Observations select(List<Decoded> columns, ColumnChoice chosen) {
        ColumnRoles roles = new ColumnRoles(
                Lists.map(columns, column -> new TableColumn(column.name(), TableColumn.Kind.NUMBERS)), chosen, notes);
        List<Decoded> used = Lists.map(roles.used(), columns::get);
        int rows = used.get(0).values().size();
        BitSet gaps = new BitSet();
        for (int j : roles.used()) {
            IntStream.range(0, rows).filter(columns.get(j).gap()).forEach(gaps::set);
            if (!gaps.isEmpty() && !chosen.dropMissing()) {
                String name = columns.get(j).name();
                throw new InvalidInputException("row " + (gaps.nextSetBit(0) + 1) + ", column "
                        + (name.isEmpty() ? j + 1 : Messages.quote(name))
                        + " (counted from 1) is not a finite number: it is NaN; --drop-missing leaves out such rows");
            }
        }
        int[] kept = IntStream.range(0, rows).filter(i -> !gaps.get(i)).toArray();
        return roles.observations(
                Lists.map(
                        used,
                        column -> gaps.isEmpty()
                                ? column.values()
                                : EntryArithmetic.gather(column.values(), kept.length, i -> kept[i])),
                gaps.cardinality());
    }

    private static FileVariable require(List<FileVariable> arrays, String name) {
        return find(arrays, name).orElseGet(() -> VariableChoice.named(arrays, name));
    }

    /** Case counts only where it makes a difference. */
    private static Optional<FileVariable> find(List<FileVariable> arrays, String name) {
        return arrays.stream()
                .filter(array -> array.name().equals(name))
                .findFirst()
                .or(() -> arrays.stream()
                        .filter(array -> array.name().equalsIgnoreCase(name))
                        .findFirst());
    }
}
