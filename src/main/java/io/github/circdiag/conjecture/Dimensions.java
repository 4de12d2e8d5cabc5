package io.github.circdiag.conjecture;

import io.github.circdiag.model.InvalidInputException;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets of dimensions, written as {@code 7}, {@code 2..20} or {@code 2..20,64}. */
public final class Dimensions {
    private static final int LARGEST = 1_000_000;
    private static final Pattern RANGE = Pattern.compile("\\s*([0-9]+)\\s*(?:\\.\\.\\s*([0-9]+)\\s*)?");

    private Dimensions() {}

    /**
     * Returns the dimensions in increasing order, each once.
     *
     * @throws InvalidInputException if the text is malformed, or a range is empty
     */
    public static List<Integer> parse(String text) {
        BitSet dimensions = new BitSet();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                throw new InvalidInputException(
                        "cannot read '" + part + "' as dimensions; write them like 7, 2..20 or 2..20,64");
            }
            int from = dimension(range.group(1));
            int to = range.group(2) == null ? from : dimension(range.group(2));
            if (from > to) {
                throw new InvalidInputException("the range " + part + " is empty; put the smaller dimension first");
            }
            dimensions.set(from, to + 1);
        }
        return dimensions.stream().boxed().toList();
    }

    private static int dimension(String digits) {
        BigInteger value = new BigInteger(digits);
        if (value.signum() == 0 || value.compareTo(BigInteger.valueOf(LARGEST)) > 0) {
            throw new InvalidInputException("the dimension " + digits + " is "
                    + (value.signum() == 0 ? "too small; the smallest is 1" : "too large for any memory"));
        }
        return value.intValue();
    }
}
