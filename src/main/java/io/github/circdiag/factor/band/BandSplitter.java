package io.github.circdiag.factor.band;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.lapack.SerialBlas;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/** Computes the factorization (4.6) of Theorem 4.3: A = (S − X₁)⋯(S − X_j)·D for a band of degree j. */
public final class BandSplitter<T> {
    /**
     * A band, split.
     *
     * @param roots the diagonals of X₁, …, X_j
     * @param diagonal the diagonal of D
     */
    public record Split<T>(List<List<T>> roots, List<T> diagonal) {}

    /** After this many guesses fail in a row, those that remain are not trusted either. */
    private static final int PATIENCE = 12;

    /** Up to this size, threads in LAPACK cost more than they save. */
    private static final int LARGEST_SERIAL = 256;

    private final ComplexField<T> field;
    private final Quotient<T> quotient;
    private final Polisher polisher;
    private final RandomGenerator random;
    private Guesses guesses = new Guesses();
    private boolean centreIsEmpty;

    private BandSplitter(ComplexField<T> field, Quotient<T> quotient, Polisher polisher, RandomGenerator random) {
        this.field = field;
        this.quotient = quotient;
        this.polisher = polisher;
        this.random = random;
    }

    /**
     * Returns the factors, or nothing if some step finds no root.
     *
     * @param done hears the number of factors that have been split off
     */
    public static <T> Optional<Split<T>> split(
            ComplexField<T> field, Quotient<T> quotient, RandomGenerator random, IntConsumer done) {
        return quotient.band().n() > LARGEST_SERIAL
                ? run(field, quotient, random, done)
                : SerialBlas.call(() -> run(field, quotient, random, done));
    }

    private static <T> Optional<Split<T>> run(
            ComplexField<T> field, Quotient<T> quotient, RandomGenerator random, IntConsumer done) {
        try (Polisher polisher = new Polisher(quotient.band().n())) {
            BandSplitter<T> splitter = new BandSplitter<>(field, quotient, polisher, random);
            List<List<T>> roots = new ArrayList<>();
            while (quotient.band().degree() > 0) {
                done.accept(roots.size());
                Optional<List<T>> root = splitter.next();
                if (root.isEmpty()) {
                    return Optional.empty();
                }
                roots.add(root.get());
            }
            return Optional.of(new Split<>(roots, quotient.diagonal()));
        }
    }

    /** Splits off one factor, turning to a dearer source of guesses only when the cheaper ones fail. */
    private Optional<List<T>> next() {
        DoubleBand band = quotient.band();
        Optional<List<T>> root = tryWith(List.of());
        if (root.isEmpty() && !centreIsEmpty && band.degree() > 1) {
            root = tryWith(PencilRoots.central(band));
            centreIsEmpty = root.isEmpty();
        }
        if (root.isPresent()) {
            return root;
        }
        double[] largest = ExtremeRoots.find(band, true, random);
        double[] smallest = ExtremeRoots.find(band, false, random);
        return tryWith(band.degree() == 1 ? List.of(largest) : List.of(largest.clone(), smallest.clone()))
                .or(() -> tryWith(PencilRoots.near(band, moduli(largest))))
                .or(() -> tryWith(PencilRoots.near(band, moduli(smallest))))
                .or(() -> tryWith(PencilRoots.central(band)));
    }

    private Optional<List<T>> tryWith(List<double[]> more) {
        guesses.addAll(more);
        for (int failures = 0; failures < PATIENCE; failures++) {
            Optional<double[]> guess = guesses.takeBest();
            if (guess.isEmpty()) {
                break;
            }
            Optional<List<T>> root =
                    polisher.polish(quotient.band(), guess.get()).flatMap(x -> quotient.split(x, polisher));
            if (root.isPresent()) {
                guesses.carryOver(InterleavedComplex.of(Lists.map(root.get(), field::toDouble)));
                return root;
            }
        }
        guesses = new Guesses();
        return Optional.empty();
    }

    private static double[] moduli(double[] x) {
        return InterleavedComplex.toList(x).stream()
                .mapToDouble(DoubleComplex::abs)
                .toArray();
    }
}
