package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.FactorOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The ways to apply Theorem 4.3 to a matrix, fewest factors first: as it is, or mixed with random unitary factors. */
final class Splittings<T> {
    /** How often each mixing with 2n + 1 factors is tried, each time with new random factors. */
    private static final int RETRIES = 3;

    private final ComplexField<T> field;
    private final Matrix<T> matrix;
    private final int n;
    private final double log10Tolerance;
    private final RandomGenerator random;
    private final BandFactors<T> bands;

    Splittings(Scaled<T> scaled, FactorOptions options) {
        field = scaled.field();
        matrix = scaled.matrix();
        n = matrix.rows();
        log10Tolerance = Log10.of(options.tolerance());
        random = new SplittableRandom(options.seed());
        bands = new BandFactors<>(scaled, random, options);
    }

    /** Returns the attempt at a band of fewer than n diagonals, if the matrix is one that needs at most so many factors. */
    List<Attempt<T>> band(int most) {
        double largest =
                matrix.entries().stream().mapToDouble(field::log10Abs).max().orElseThrow();
        Window window = Window.narrowest(matrix, largest + log10Tolerance - Math.log10(100.0 * n));
        long zeros = window.outerZeros(matrix);
        // An ordinary band lacks only its corners. It is a limit of periodic ones, so corners far below the tolerance
        // do.
        if (window.degree() == 0
                || window.degree() == n - 1
                || 2 * window.degree() + 1 > most
                || zeros > (2 * window.degree() < n ? window.degree() : 0)) {
            return List.of();
        }

        String explanation =
                "the matrix is a " + (zeros == 0 ? "periodic " : "") + "band of " + (window.degree() + 1) + " diagonals"
                        + (zeros == 0 ? "" : ", whose empty corners are filled with values far below the tolerance");
        return List.of(new Attempt<>(explanation, () -> bands.append(new FactorChain<>(field), matrix, window, false)));
    }

    /** Returns the attempts that work on all n diagonals. */
    List<Attempt<T>> general() {
        List<Attempt<T>> attempts = new ArrayList<>();
        // Any two neighbouring diagonals can be the outer ones.
        IntStream.range(0, n)
                .mapToObj(first -> new Window(first, n - 1))
                .filter(window -> window.outerZeros(matrix) == 0)
                .findFirst()
                .ifPresent(window -> attempts.add(new Attempt<>(
                        "2n-1, as Theorem 4.3 gives for a generic matrix",
                        () -> bands.append(new FactorChain<>(field), matrix, window, false))));
        String cause = "the matrix is not generic ("
                + (attempts.isEmpty()
                        ? "it has zeros where the theorem needs none"
                        : "the theorem's own factors are not accurate enough for it")
                + "), so ";
        attempts.add(new Attempt<>(
                "2n: " + cause + "it was first multiplied by a random unitary circulant",
                () -> mixed(true, false, false)));
        attempts.add(new Attempt<>(
                "2n: " + cause + "it was first multiplied by a random unitary circulant",
                () -> mixed(false, true, false)));
        for (int k = 0; k < RETRIES; k++) {
            boolean blur = k > 0;
            attempts.add(new Attempt<>(
                    "2n+1: " + cause + "it was first multiplied by a random unitary circulant on each side",
                    () -> mixed(true, true, blur)));
            attempts.add(new Attempt<>(
                    "2n+1: " + cause + "it was first multiplied by a random diagonal and a random unitary circulant",
                    () -> twisted(blur)));
        }
        return attempts;
    }

    private Optional<FactorChain<T>> mixed(boolean left, boolean right, boolean blur) {
        FactorChain<T> chain = new FactorChain<>(field);
        Matrix<T> mixed = matrix;
        if (left) {
            Mixer<T> q = new Mixer<>(field, n, random);
            chain.circulant(q.inverse());
            mixed = q.before(mixed);
        }
        if (!right) {
            return full(chain, mixed, blur);
        }
        Mixer<T> q = new Mixer<>(field, n, random);
        return full(chain, q.after(mixed), blur).map(factors -> factors.circulant(q.inverse()));
    }

    /** Factors QDA. Circulants alone leave a matrix that is near a circulant near one. */
    private Optional<FactorChain<T>> twisted(boolean blur) {
        List<T> d = Mixer.phases(field, n, random);
        Mixer<T> q = new Mixer<>(field, n, random);
        return full(
                new FactorChain<>(field).diagonal(Lists.map(d, field::inverse)).circulant(q.inverse()),
                q.before(Matrix.of(field, n, n, (i, j) -> field.multiply(d.get(i), matrix.get(i, j)))),
                blur);
    }

    private Optional<FactorChain<T>> full(FactorChain<T> chain, Matrix<T> mixed, boolean blur) {
        Window window = new Window(0, n - 1);
        return window.outerZeros(mixed) == 0 ? bands.append(chain, mixed, window, blur) : Optional.empty();
    }
}
