package io.github.circdiag.io;

import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The fields that only some factor files have. Every format reads them in the same way, one at a time. */
final class FactorFields {
    private static final String UNITARY_DISTANCE = "unitary_distance";
    private static final String UNITARY_RESIDUAL = "unitary_residual";
    private static final String ROWS = "rows";
    private static final String COLUMNS = "columns";
    private static final String BUDGET = "budget";
    static final String APPROXIMATION = "approximation";
    private static final String COMMON_LOSS = "common_loss";

    /** All of them are read as numbers, and the flag as 0 or 1. */
    static final List<String> NAMES =
            List.of(UNITARY_DISTANCE, UNITARY_RESIDUAL, ROWS, COLUMNS, BUDGET, APPROXIMATION, COMMON_LOSS);

    private final Map<String, BigDecimal> values = new LinkedHashMap<>();

    static void write(Factorization factorization, Map<String, Object> document) {
        factorization.nearestUnitary().ifPresent(nearest -> {
            document.put(UNITARY_DISTANCE, nearest.distance());
            document.put(UNITARY_RESIDUAL, nearest.residual());
        });
        factorization.block().ifPresent(block -> {
            document.put(ROWS, block.rows());
            document.put(COLUMNS, block.columns());
        });
        factorization.budget().ifPresent(budget -> {
            document.put(BUDGET, budget.factors());
            document.put(APPROXIMATION, budget.approximation());
        });
        factorization.commonLoss().ifPresent(loss -> document.put(COMMON_LOSS, loss));
    }

    void put(String name, BigDecimal value) {
        values.put(name, value);
    }

    /** Returns the factorization with the fields that were read. */
    Factorization addTo(Factorization plain) {
        if (values.containsKey(ROWS) != values.containsKey(COLUMNS)) {
            throw new InvalidInputException("the fields \"rows\" and \"columns\" come together, but one is missing");
        }
        return new Factorization(
                plain.method(),
                plain.seed(),
                plain.factors(),
                plain.residual(),
                plain.magnification(),
                plain.explanation(),
                number(UNITARY_DISTANCE)
                        .flatMap(distance -> number(UNITARY_RESIDUAL)
                                .map(residual -> new Factorization.NearestUnitary(distance, residual))),
                integer(ROWS).flatMap(rows -> integer(COLUMNS).map(columns -> new Factorization.Block(rows, columns))),
                integer(BUDGET)
                        .map(most -> new Factorization.Budget(
                                most, integer(APPROXIMATION).orElse(0) != 0)),
                number(COMMON_LOSS));
    }

    private Optional<BigDecimal> number(String name) {
        return Optional.ofNullable(values.get(name));
    }

    private Optional<Integer> integer(String name) {
        try {
            return number(name).map(BigDecimal::intValueExact);
        } catch (ArithmeticException e) {
            throw new InvalidInputException("the field \"" + name + "\" must be a small integer", e);
        }
    }
}
