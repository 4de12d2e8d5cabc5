package io.github.circdiag.symbolic;

import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Tells whoever has asked, on this thread, what the arithmetic of polynomials is about to cost. */
final class TermMeter {
    private static final ThreadLocal<LongConsumer> METER = new ThreadLocal<>();

    /** What an operation and a term cost before their lengths count, where an exponent costs 1. */
    private static final int OPERATION = 100;

    private static final int TERM = 30;

    private TermMeter() {}

    static <R> R during(LongConsumer meter, Supplier<R> computation) {
        METER.set(meter);
        try {
            return computation.get();
        } finally {
            METER.remove();
        }
    }

    /** Announces an operation on so many terms, each of which takes so many products of machine words. */
    static void spend(long terms, int variables, long words) {
        LongConsumer meter = METER.get();
        if (meter != null) {
            meter.accept((long) (OPERATION + 4.0 * variables + (double) terms * (TERM + variables + words)));
        }
    }
}
