package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Precisions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** What the numeric laws of this package share. */
final class Numeric {
    /** Solutions that differ by less than this power of ten are taken to be one. */
    private static final double SAME = -9;

    private Numeric() {}

    static List<Apcomplex> lift(ApfloatField field, List<GaussianRational> exact) {
        return Lists.map(exact, field::of);
    }

    /** Remembers what was computed at each precision, so that several errors can be read from it. */
    static <R> Function<ApfloatField, R> once(Function<ApfloatField, R> computation) {
        Map<ApfloatField, R> results = new HashMap<>();
        return field -> results.computeIfAbsent(field, computation);
    }

    /** Holds if the largest error among the solutions falls with the precision. */
    static <S> Outcome errorsFall(
            String what, Function<ApfloatField, List<S>> solutions, BiFunction<ApfloatField, S, Double> log10Error) {
        return Precisions.errorFalls(
                what,
                field -> solutions.apply(field).stream()
                        .mapToDouble(solution -> log10Error.apply(field, solution))
                        .reduce(Double.NEGATIVE_INFINITY, Math::max));
    }

    /** Holds if at both precisions there are just so many solutions, and no two of them are the same. */
    static <S> Outcome distinct(
            long expected, Function<ApfloatField, List<S>> solutions, Function<S, List<Apcomplex>> coordinates) {
        return atBothPrecisions(field -> {
            List<List<Apcomplex>> found = Lists.map(solutions.apply(field), coordinates);
            long alone =
                    found.stream().filter(x -> matches(field, x, found) == 1).count();
            return Outcome.require(
                    found.size() == expected && alone == expected,
                    "There are " + found.size() + " solutions, of which " + alone + " are not repeated, where "
                            + expected + " were expected.");
        });
    }

    static Outcome atBothPrecisions(Function<ApfloatField, Outcome> law) {
        return Outcome.all(Stream.of(Precisions.LOW, Precisions.HIGH)
                .map(ApfloatField::new)
                .map(law));
    }

    /** Returns how many of the candidates are the same as x. */
    static long matches(ApfloatField field, List<Apcomplex> x, List<List<Apcomplex>> candidates) {
        return candidates.stream()
                .filter(other -> log10Distance(field, other, x) < SAME)
                .count();
    }

    /** Returns log₁₀ of the largest relative difference of an entry. No wanted entry is zero. */
    static double log10Distance(ApfloatField field, List<Apcomplex> x, List<Apcomplex> wanted) {
        return IntStream.range(0, x.size())
                .mapToDouble(
                        i -> field.log10Abs(field.subtract(x.get(i), wanted.get(i))) - field.log10Abs(wanted.get(i)))
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    /** Returns the relative error of a computed matrix, measured at twice the working precision. */
    static double log10Error(ApfloatField field, List<Matrix<Apcomplex>> factors, Matrix<GaussianRational> wanted) {
        ApfloatField wide = new ApfloatField(2 * field.digits());
        return factors.stream()
                .map(factor -> factor.map(wide, wide::round))
                .reduce(Matrix::times)
                .orElseThrow()
                .log10ErrorFrom(wanted.map(wide, wide::of));
    }
}
