package io.github.circdiag.io.binary;

import io.github.circdiag.io.ArrayFiles;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A value on its way into a binary file, with the axes that NumPy will show. */
public sealed interface OutputArray {
    Shape shape();

    /** Floating-point numbers, row after row. */
    record Floats(Shape shape, ComplexVector values, boolean complex) implements OutputArray {}

    record Integers(Shape shape, List<Long> values) implements OutputArray {}

    record Booleans(Shape shape, BitSet values) implements OutputArray {}

    record Strings(Shape shape, List<String> values) implements OutputArray {
        /** Returns the length of the longest. */
        int width() {
            return values.stream().mapToInt(String::length).max().orElse(0);
        }
    }

    /** Converts one of the values that {@link ArrayFiles#write} takes. */
    static OutputArray of(Object value) {
        if (value instanceof ComplexMatrix matrix) {
            return floats(Shape.of(matrix.rows(), matrix.columns()), matrix.entries());
        }
        if (value instanceof ComplexVector vector) {
            return floats(Shape.of(vector.size()), vector);
        }
        if (value instanceof double[] reals) {
            return of(ComplexVector.ofReal(reals));
        }
        if (value instanceof boolean[] flags) {
            BitSet set = new BitSet();
            IntStream.range(0, flags.length).filter(k -> flags[k]).forEach(set::set);
            return new Booleans(Shape.of(flags.length), set);
        }
        if (value instanceof Boolean flag) {
            return new Booleans(Shape.of(), BitSet.valueOf(new long[] {flag ? 1 : 0}));
        }
        if (value instanceof int[] integers) {
            return new Integers(
                    Shape.of(integers.length),
                    Arrays.stream(integers).asLongStream().boxed().toList());
        }
        if (value instanceof Integer || value instanceof Long) {
            return new Integers(Shape.of(), List.of(((Number) value).longValue()));
        }
        if (value instanceof Number number) {
            return floats(Shape.of(), ComplexVector.ofReal(number.doubleValue()));
        }
        if (value instanceof List<?> list) {
            return new Strings(
                    Shape.of(list.size()), list.stream().map(String.class::cast).toList());
        }
        return new Strings(Shape.of(), List.of((String) value));
    }

    private static OutputArray floats(Shape shape, ComplexVector values) {
        return new Floats(shape, values.rounded(), !values.isReal());
    }
}
