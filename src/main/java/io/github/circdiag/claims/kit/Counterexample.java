package io.github.circdiag.claims.kit;

import java.util.List;

/**
 * An instance on which a law fails.
 *
 * @param explanation what goes wrong, as prose with LaTeX between dollar signs
 * @param matrices the instance, then the two sides that differ
 */
public record Counterexample(String explanation, List<NamedMatrix> matrices) {
    /**
     * A matrix, vector or scalar to show.
     *
     * @param name its name, in LaTeX
     * @param rows its entries, as plain text such as {@code 1/2 - 3i}
     */
    public record NamedMatrix(String name, List<List<String>> rows) {}
}
