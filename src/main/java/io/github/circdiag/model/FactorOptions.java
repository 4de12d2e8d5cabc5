package io.github.circdiag.model;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** How to factor a matrix. Immutable: each {@code with} method returns a changed copy. */
public final class FactorOptions {
    /** The most digits that can be asked for. */
    public static final int MAX_DIGITS = 100_000;

    /** The most factors that can be asked for. */
    public static final int MAX_FACTORS = 10_000;

    private FactorMethod method = FactorMethod.LINEAR;
    private OptionalInt digits = OptionalInt.empty();
    private BigDecimal tolerance = new BigDecimal("1e-9");
    private long seed = Seeds.DEFAULT;
    private boolean nearestUnitary;
    private OptionalInt factors = OptionalInt.empty();
    private boolean embedding;
    private boolean commonLoss;
    private boolean toleranceChosen;
    private boolean bestEffort;
    private Progress progress = Progress.NONE;

    private FactorOptions() {}

    /** Returns the linear method in double precision, with a tolerance of 10⁻⁹ and the default seed. */
    public static FactorOptions defaults() {
        return new FactorOptions();
    }

    public FactorOptions withMethod(FactorMethod value) {
        return changed(copy -> copy.method = value);
    }

    /** Asks for factors in double precision whose residual is at most the value, which lies between 0 and 1. */
    public FactorOptions withTolerance(double value) {
        if (!(value > 0 && value < 1)) {
            throw new InvalidInputException("the tolerance must lie between 0 and 1, but is " + value);
        }
        return changed(copy -> {
            copy.tolerance = BigDecimal.valueOf(value).stripTrailingZeros();
            copy.digits = OptionalInt.empty();
            copy.toleranceChosen = true;
        });
    }

    /** Asks for a residual of at most 10 to the minus this value, with as many digits in the factors as that takes. */
    public FactorOptions withDigits(int value) {
        if (value < 1 || value > MAX_DIGITS) {
            throw new InvalidInputException(
                    "the digits must be from 1 to the limit of " + MAX_DIGITS + ", but are " + value);
        }
        return changed(copy -> {
            copy.tolerance = BigDecimal.ONE.scaleByPowerOfTen(-value);
            copy.digits = OptionalInt.of(value);
            copy.toleranceChosen = true;
        });
    }

    public FactorOptions withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /** Lets the phase method factor the nearest unitary matrix in place of the one given. */
    public FactorOptions withNearestUnitary(boolean value) {
        return changed(copy -> copy.nearestUnitary = value);
    }

    /**
     * Asks for at most this many factors, as close to the matrix as a descent can get. They are unitary with the phase
     * method, and have gentle moduli with the others. If they are too few for the tolerance, the result is an
     * approximation, unless a tolerance or digits were chosen.
     */
    public FactorOptions withFactors(int value) {
        if (value < 1 || value > MAX_FACTORS) {
            throw new InvalidInputException(
                    "the number of factors must be from 1 to " + MAX_FACTORS + ", but is " + value);
        }
        return changed(copy -> copy.factors = OptionalInt.of(value));
    }

    /** With {@link #withFactors}, accepts an approximation even where a tolerance or digits were chosen. */
    public FactorOptions withBestEffort(boolean value) {
        return changed(copy -> copy.bestEffort = value);
    }

    /** Accepts an r × c matrix, as the leading block of a product of factors of size max(r, c). */
    public FactorOptions withEmbedding(boolean value) {
        return changed(copy -> copy.embedding = value);
    }

    /** Lets the phase method put one positive scalar into the first factor. */
    public FactorOptions withCommonLoss(boolean value) {
        return changed(copy -> copy.commonLoss = value);
    }

    public FactorOptions withProgress(Progress value) {
        return changed(copy -> copy.progress = value);
    }

    public FactorMethod method() {
        return method;
    }

    /** Returns the digits asked for, or nothing for double precision. */
    public OptionalInt digits() {
        return digits;
    }

    /** Returns the largest residual that will do. */
    public BigDecimal tolerance() {
        return tolerance;
    }

    public long seed() {
        return seed;
    }

    public boolean nearestUnitary() {
        return nearestUnitary;
    }

    /** Returns the most factors allowed, or nothing if the method chooses their number. */
    public OptionalInt factors() {
        return factors;
    }

    /** Returns whether factors that miss the tolerance are a result, and no error. */
    public boolean allowsApproximation() {
        return factors.isPresent() && (bestEffort || !toleranceChosen);
    }

    public boolean embedding() {
        return embedding;
    }

    public boolean commonLoss() {
        return commonLoss;
    }

    public Progress progress() {
        return progress;
    }

    private FactorOptions changed(Consumer<FactorOptions> change) {
        FactorOptions copy = new FactorOptions();
        copy.method = method;
        copy.digits = digits;
        copy.tolerance = tolerance;
        copy.seed = seed;
        copy.nearestUnitary = nearestUnitary;
        copy.factors = factors;
        copy.embedding = embedding;
        copy.commonLoss = commonLoss;
        copy.toleranceChosen = toleranceChosen;
        copy.bestEffort = bestEffort;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }
}
