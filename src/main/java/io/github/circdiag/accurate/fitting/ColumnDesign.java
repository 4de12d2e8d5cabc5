package io.github.circdiag.accurate.fitting;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import java.util.List;
import java.util.function.Function;

/** A model whose terms are columns of the data. */
final class ColumnDesign extends Design {
    private final List<ComplexVector> columns;

    /** The columns, and then the response. */
    private final List<ExactColumn> exact;

    ColumnDesign(List<String> names, List<ComplexVector> columns, ComplexVector response) {
        super(names, response);
        if (names.size() != columns.size()) {
            throw new InvalidInputException("there are " + names.size() + " names for " + columns.size() + " columns");
        }
        this.columns = List.copyOf(columns);
        this.exact = ExactColumn.all(names, columns, response);
        double depth = exact.stream().mapToInt(ExactColumn::depth).sum();
        requireWork(depth * depth / 2);
    }

    @Override
    Complex inner(int j, int k) {
        return exact.get(j).inner(exact.get(k));
    }

    @Override
    List<ScaledColumn> scaledColumns() {
        List<ExactColumn> predictors = exact.subList(0, columns.size());
        boolean real = predictors.stream().allMatch(ExactColumn::isReal);
        return Lists.map(predictors, column -> column.scaled(real));
    }

    @Override
    <T> List<T> row(Field<T> field, Function<Complex, T> entry, int i) {
        return Lists.map(columns, column -> entry.apply(column.get(i)));
    }

    @Override
    boolean isReal() {
        return exact.stream().allMatch(ExactColumn::isReal);
    }
}
