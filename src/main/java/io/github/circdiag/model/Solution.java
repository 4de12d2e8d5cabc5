package io.github.circdiag.model;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * One solution of one of the paper's systems. Both parts of a number are rounded at the place of the larger.
 *
 * @param scalars {@code alpha} or {@code mu}, where the system has one
 * @param vectors {@code x}, {@code y} or {@code d}, as the system has them
 * @param digits the significant digits: those asked for, or more if another solution agrees to so many
 * @param certified whether it is proved that a true solution differs from each number by less than a unit in its last
 *     digit. If not, any digit may be wrong
 * @param multiplicity 1 for a simple solution. Absent if the solution is multiple, but it is not known how often
 */
public record Solution(
        Map<String, Complex> scalars,
        Map<String, ComplexVector> vectors,
        int digits,
        boolean certified,
        OptionalInt multiplicity) {
    public Solution {
        scalars = Collections.unmodifiableMap(new TreeMap<>(scalars));
        vectors = Collections.unmodifiableMap(new TreeMap<>(vectors));
    }

    /** Returns {@code alpha} or {@code mu}. */
    public Complex scalar(String name) {
        return named(scalars, name);
    }

    /** Returns {@code x}, {@code y} or {@code d}. */
    public ComplexVector vector(String name) {
        return named(vectors, name);
    }

    /** Returns whether the system's Jacobian is singular here. */
    public boolean isMultiple() {
        return !multiplicity.equals(OptionalInt.of(1));
    }

    private static <T> T named(Map<String, T> values, String name) {
        T value = values.get(name);
        if (value == null) {
            throw new InvalidInputException("this solution has " + values.keySet() + ", but no " + name);
        }
        return value;
    }
}
