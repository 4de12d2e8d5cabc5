package io.github.circdiag.model;

import java.util.List;
import java.util.Optional;

/**
 * The data of a fit, as read from a file.
 *
 * @param names the predictors' names. A column without one is called column1, column2 and so on
 * @param predictors their values. Dates count days from the first row's
 * @param responseName the name of the column to fit
 * @param response its values
 * @param sigma their standard deviations, if a column was chosen for them
 * @param droppedRows how many rows were left out for a gap
 * @param notes what the user should be told: each row and column that was left out, and each warning
 */
public record Observations(
        List<String> names,
        List<ComplexVector> predictors,
        String responseName,
        ComplexVector response,
        Optional<ComplexVector> sigma,
        int droppedRows,
        List<String> notes) {
    public Observations {
        names = List.copyOf(names);
        predictors = List.copyOf(predictors);
        notes = List.copyOf(notes);
    }
}
