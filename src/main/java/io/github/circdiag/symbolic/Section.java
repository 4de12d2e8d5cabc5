package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Lists;
import java.util.List;

/**
 * A group of derived equations.
 *
 * @param id a stable name, for scripts
 * @param description what they are, in ASCII
 * @param equations the equations, of which there may be none
 */
public record Section(String id, String description, List<Equation> equations) {
    /** Returns one line of LaTeX for each equation. */
    public List<String> latex() {
        return Lists.map(equations, Equation::latex);
    }
}
