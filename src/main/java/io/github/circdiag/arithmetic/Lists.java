package io.github.circdiag.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Immutable lists, which serve as vectors over a field. */
public final class Lists {
    private Lists() {}

    /** Returns the list of {@code entry(0), …, entry(size − 1)}, evaluated in that order. */
    public static <T> List<T> tabulate(int size, IntFunction<T> entry) {
        // Every matrix is made here, and for a small one a stream would cost more than the entries.
        List<T> entries = new ArrayList<>(Math.max(0, size));
        for (int k = 0; k < size; k++) {
            entries.add(entry.apply(k));
        }
        return Collections.unmodifiableList(entries);
    }

    public static <S, T> List<T> map(List<S> values, Function<S, T> function) {
        return values.stream().map(function).toList();
    }

    /** Returns the entry at any integer index, taken modulo the size. */
    public static <T> T cyclic(List<T> values, int index) {
        return values.get(Math.floorMod(index, values.size()));
    }
}
