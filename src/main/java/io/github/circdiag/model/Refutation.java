package io.github.circdiag.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A counterexample to a user's claim. A matrix is given as rows of exact numbers in the language's own spelling, such as
 * {@code 1/2+2*i}. A scalar or an integer is 1 × 1.
 *
 * @param n the size
 * @param values the value of each quantified name, in the order of the claim
 * @param sides the sides of the check that fails, by their text
 * @param explanation which check fails and in which entry, as plain text
 */
public record Refutation(
        int n, Map<String, List<List<String>>> values, Map<String, List<List<String>>> sides, String explanation) {
    public Refutation {
        values = frozen(values);
        sides = frozen(sides);
    }

    private static Map<String, List<List<String>>> frozen(Map<String, List<List<String>>> matrices) {
        Map<String, List<List<String>>> copy = new LinkedHashMap<>();
        matrices.forEach(
                (name, rows) -> copy.put(name, rows.stream().map(List::copyOf).toList()));
        return Collections.unmodifiableMap(copy);
    }
}
