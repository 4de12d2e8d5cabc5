package io.github.circdiag.claims.kit;

import java.util.List;

/** One statement of a source, with the checks that decide it. */
public interface Claim {
    Statement statement();

    /** Returns the checks, in the order in which they run. A cited claim has none. Building them does no work. */
    List<Check> checks();

    /** Returns the formulas, tables and pictures that the report shows with this claim. The seed fixes them. */
    default List<Exhibit> exhibits(long seed) {
        return List.of();
    }
}
