package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * Leja's order of interpolation nodes: first the largest, and then always the one whose distances to those before it
 * have the largest product. It is the order of partial pivoting, and keeps {@link Vandermonde#solve} stable.
 */
public final class LejaOrder {
    /** Logarithms this close are a tie, which goes to the earlier node, so that rounding does not decide. */
    private static final double TIE = 1e-9;

    private LejaOrder() {}

    /** Returns the indices of the nodes in that order, in O(n²). */
    public static <T> List<Integer> of(Field<T> field, List<T> nodes) {
        List<Integer> rest = new ArrayList<>(Lists.tabulate(nodes.size(), i -> i));
        List<Integer> order = new ArrayList<>();
        double[] logModuli = nodes.stream().mapToDouble(field::log10Abs).toArray();
        double[] logProducts = new double[nodes.size()];
        while (!rest.isEmpty()) {
            int next = removeLargest(rest, order.isEmpty() ? logModuli : logProducts);
            order.add(next);
            for (int i : rest) {
                logProducts[i] += field.log10Abs(field.subtract(nodes.get(i), nodes.get(next)));
            }
        }
        return List.copyOf(order);
    }

    private static int removeLargest(List<Integer> indices, double[] scores) {
        int best = 0;
        for (int k = 1; k < indices.size(); k++) {
            if (scores[indices.get(k)] > scores[indices.get(best)] + TIE) {
                best = k;
            }
        }
        return indices.remove(best);
    }
}
