package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.CountingField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Exhibit.Axis;
import io.github.circdiag.claims.kit.Exhibit.Point;
import io.github.circdiag.claims.kit.Exhibit.Series;
import io.github.circdiag.claims.kit.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Counts of operations, and their plots against the size. */
final class Growth {
    private Growth() {}

    /** Returns how many additions, subtractions, multiplications and divisions the work does in the field. */
    static <T> long count(Field<T> field, Consumer<Field<T>> work) {
        CountingField<T> counting = new CountingField<>(field);
        work.accept(counting);
        return counting.operations();
    }

    static Outcome atMost(long operations, double bound) {
        return Outcome.require(
                operations <= bound,
                String.format(Locale.ROOT, "It takes %d operations, against a bound of %.0f.", operations, bound));
    }

    static List<Integer> powersOfTwo(int first, int last) {
        return Stream.iterate(first, n -> n <= last, n -> 2 * n).toList();
    }

    static double log2(int n) {
        return StrictMath.log(n) / StrictMath.log(2);
    }

    /** Returns a series for two logarithmic axes. */
    static Series series(String label, List<Integer> sizes, IntToDoubleFunction count) {
        return new Series(label, Lists.map(sizes, n -> new Point(log10(n), log10(count.applyAsDouble(n)))));
    }

    static List<Exhibit> plot(String name, String caption, String size, Series... series) {
        return List.of(
                new Exhibit.Plot(name, caption, new Axis(size, true), new Axis("operations", true), List.of(series)));
    }

    private static double log10(double value) {
        return Math.round(1e4 * StrictMath.log10(value)) / 1e4;
    }
}
