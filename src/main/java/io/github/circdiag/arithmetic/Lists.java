package io.github.circdiag.arithmetic;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Immutable lists, which serve as vectors over a field. */
public final class Lists {
    private Lists() {}

    /** Returns the list of {@code entry(0), …, entry(size − 1)}, evaluated in that order. */
    public static <T> List<T> tabulate(int size, IntFunction<T> entry) {
        return IntStream.range(0, size).mapToObj(entry).toList();
    }

    public static <S, T> List<T> map(List<S> values, Function<S, T> function) {
        return values.stream().map(function).toList();
    }

    /** Returns the entry at any integer index, taken modulo the size. */
    public static <T> T cyclic(List<T> values, int index) {
        return values.get(Math.floorMod(index, values.size()));
    }
}
