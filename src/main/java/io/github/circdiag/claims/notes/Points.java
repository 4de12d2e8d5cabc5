package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Nodes, with a value at each. */
public record Points<T>(Field<T> field, List<T> nodes, List<T> values) {
    /** Returns the indeterminate points (x0, y0), (x1, y1) and so on. */
    static Points<Expression> symbolic(int n) {
        SymjaField field = SymjaField.get();
        return new Points<>(
                field, Lists.tabulate(n, k -> field.symbol("x" + k)), Lists.tabulate(n, k -> field.symbol("y" + k)));
    }

    /** Draws small values at distinct small nodes, for n up to 49. */
    static Points<GaussianRational> sample(int n, RandomGenerator random) {
        return new Points<>(
                GaussianField.QI,
                Stream.generate(() -> Samples.small(random)).distinct().limit(n).toList(),
                Samples.vector(n, random, Samples::small));
    }

    int size() {
        return nodes.size();
    }

    boolean hasRepeatedNode() {
        return IntStream.range(0, size()).anyMatch(k -> field.isZero(product(k, 0, k)));
    }

    /** Returns the product of xₖ − xᵢ over from ≤ i < to. */
    T product(int k, int from, int to) {
        return field.product(Lists.map(nodes.subList(from, to), node -> field.subtract(nodes.get(k), node)));
    }

    Points<T> reordered(List<Integer> order) {
        return new Points<>(field, Lists.map(order, nodes::get), Lists.map(order, values::get));
    }

    Outcome shownIn(Outcome outcome) {
        return outcome.given("y", field, values).given("x", field, nodes);
    }
}
