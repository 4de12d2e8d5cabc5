package io.github.circdiag.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says which columns of a table a fit uses. Start from {@link #DEFAULT}. A column is given by its name, or by its number
 * among the columns of numbers, from 1. In a file of named arrays, it is given by an array's name. Immutable.
 */
public final class ColumnChoice {
    /** The response is the column named y, or else the last, and the other columns of numbers are the predictors. */
    public static final ColumnChoice DEFAULT = new ColumnChoice(null, List.of(), null, false);

    private final @Nullable String response;
    private final List<String> predictors;
    private final @Nullable String sigma;
    private final boolean dropMissing;

    private ColumnChoice(
            @Nullable String response, List<String> predictors, @Nullable String sigma, boolean dropMissing) {
        this.response = response;
        this.predictors = List.copyOf(predictors);
        this.sigma = sigma;
        this.dropMissing = dropMissing;
    }

    public ColumnChoice withResponse(String column) {
        return new ColumnChoice(column, predictors, sigma, dropMissing);
    }

    /** Names the predictors, in the order of the terms. Columns that are not named may then hold anything. */
    public ColumnChoice withPredictors(List<String> columns) {
        return new ColumnChoice(response, columns, sigma, dropMissing);
    }

    /** Names the column of the response's standard deviations. */
    public ColumnChoice withSigma(String column) {
        return new ColumnChoice(response, predictors, column, dropMissing);
    }

    /** Says whether a row with a gap in a column that is used is left out, rather than refused. */
    public ColumnChoice withDropMissing(boolean wanted) {
        return new ColumnChoice(response, predictors, sigma, wanted);
    }

    public Optional<String> response() {
        return Optional.ofNullable(response);
    }

    /** Returns none if they are to be inferred. */
    public List<String> predictors() {
        return predictors;
    }

    public Optional<String> sigma() {
        return Optional.ofNullable(sigma);
    }

    public boolean dropMissing() {
        return dropMissing;
    }
}
