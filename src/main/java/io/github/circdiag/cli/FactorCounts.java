package io.github.circdiag.cli;

import io.github.circdiag.conjecture.CountExpression;
import io.github.circdiag.model.InvalidInputException;
import java.util.BitSet;
import java.util.List;

/** The value of {@code --factors}: expressions in n, and ranges of them, such as {@code 40}, {@code 8..40} or {@code n/2,n..n+3}. */
final class FactorCounts {
    private FactorCounts() {}

    /** Returns whether the text asks for a curve, even one of a single point, and not for factors. */
    static boolean isCurve(String text) {
        return text.contains("..") || text.contains(",");
    }

    /**
     * Returns the numbers in increasing order, each once. {@code min} stands for the fewest that a generic matrix needs.
     *
     * @throws InvalidInputException if the text is malformed, or a range is empty
     */
    static List<Integer> parse(String text, int n, int fewest) {
        BitSet counts = new BitSet();
        for (String part : text.split(",", -1)) {
            int dots = part.indexOf("..");
            int from = value(dots < 0 ? part : part.substring(0, dots), n, fewest);
            int to = dots < 0 ? from : value(part.substring(dots + 2), n, fewest);
            if (from > to) {
                throw new InvalidInputException("the range of factors '" + part + "' is empty: it goes from " + from
                        + " down to " + to + "; put the smaller number first");
            }
            counts.set(from, to + 1);
        }
        return counts.stream().boxed().toList();
    }

    private static int value(String expression, int n, int fewest) {
        return expression.strip().equals("min") ? fewest : CountExpression.evaluate(expression, n);
    }
}
