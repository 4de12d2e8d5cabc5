package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.factor.linear.TripleProduct.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Recognises the matrices that are products of at most three factors. */
final class Shapes<T> {
    private final ComplexField<T> field;
    private final Matrix<T> matrix;
    private final int n;
    private final double[] logs;
    private final double largest;
    private final double log10Tolerance;

    Shapes(ComplexField<T> field, Matrix<T> matrix, double log10Tolerance) {
        this.field = field;
        this.matrix = matrix;
        this.n = matrix.rows();
        this.logs = matrix.entries().stream().mapToDouble(field::log10Abs).toArray();
        this.largest = Arrays.stream(logs).max().orElseThrow();
        this.log10Tolerance = log10Tolerance;
    }

    /** Returns the shapes to try, fewest factors first. */
    List<Attempt<T>> attempts() {
        List<Attempt<T>> attempts = new ArrayList<>();
        if (cornerRulesOutAll()) {
            return attempts;
        }
        // Entries that are only noise would mislead the search, but small entries that fit are worth keeping.
        double noise = largest + log10Tolerance - Math.log10(4.0 * n);
        boolean noisy = Arrays.stream(logs).anyMatch(log -> log > Double.NEGATIVE_INFINITY && log <= noise);
        List<double[]> costs = noisy ? List.of(costs(Double.NEGATIVE_INFINITY), costs(noise)) : List.of(costs(noise));
        attempts.add(new Attempt<>("the matrix is diagonal", this::diagonal));
        BiConsumer<String, Set<Part>> add = (shape, free) ->
                costs.forEach(cost -> attempts.add(new Attempt<>("the matrix " + shape, () -> triple(cost, free))));
        add.accept("is circulant", Set.of(Part.CIRCULANT));
        add.accept("is a diagonal times a circulant", Set.of(Part.LEFT, Part.CIRCULANT));
        add.accept("is a circulant times a diagonal", Set.of(Part.CIRCULANT, Part.RIGHT));
        add.accept("has rank one", Set.of(Part.LEFT, Part.RIGHT));
        add.accept("is a circulant between two diagonals", Set.of(Part.values()));
        return attempts;
    }

    /**
     * Every shape has a₀₀·a₁₂·a₂₁ = a₂₂·a₁₀·a₀₁. Errors ε in entries of modulus at most m ≥ ε change the difference by
     * less than 30·ε·m², so a generic matrix is dismissed at a glance.
     */
    private boolean cornerRulesOutAll() {
        return n >= 3
                && field.log10Abs(field.subtract(
                                field.product(List.of(matrix.get(0, 0), matrix.get(1, 2), matrix.get(2, 1))),
                                field.product(List.of(matrix.get(2, 2), matrix.get(1, 0), matrix.get(0, 1)))))
                        > Math.log10(30) + allowedError() + 2 * largest;
    }

    private Optional<FactorChain<T>> diagonal() {
        return IntStream.range(0, n * n).allMatch(entry -> entry % (n + 1) == 0 || logs[entry] <= allowedError())
                ? Optional.of(new FactorChain<>(field).diagonal(Lists.tabulate(n, i -> matrix.get(i, i))))
                : Optional.empty();
    }

    private Optional<FactorChain<T>> triple(double[] costs, Set<Part> free) {
        TripleProduct<T> product = new TripleProduct<>(field, matrix, costs, free);
        if (!product.matches(allowedError())) {
            return Optional.empty();
        }
        FactorChain<T> chain = new FactorChain<>(field);
        if (free.contains(Part.LEFT)) {
            chain.diagonal(product.get(Part.LEFT));
        }
        chain.circulant(product.get(Part.CIRCULANT));
        return Optional.of(free.contains(Part.RIGHT) ? chain.diagonal(product.get(Part.RIGHT)) : chain);
    }

    /** One entry that is wrong by more than this rules a shape out, since ‖A‖ is at most n times the largest entry. */
    private double allowedError() {
        return largest + log10Tolerance + Math.log10(n);
    }

    private double[] costs(double negligible) {
        return Arrays.stream(logs)
                .map(log -> log <= negligible ? Double.POSITIVE_INFINITY : 1 + largest - log)
                .toArray();
    }
}
