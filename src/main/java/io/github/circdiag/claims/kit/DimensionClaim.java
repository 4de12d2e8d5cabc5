package io.github.circdiag.claims.kit;

import java.util.List;
import java.util.random.RandomGenerator;

/** A claim that gets a verdict of its own at each size, as users' claims do. It has no wrong twins. */
public interface DimensionClaim extends Claim {
    /**
     * Where a claim was written.
     *
     * @param file its file, or {@code -e}
     * @param listing its statements
     * @param arguments those of {@code verify} that check it again
     */
    record Origin(String file, List<String> listing, List<String> arguments) {}

    /** One run through the sizes, which may carry what it learns from one to the next. */
    @FunctionalInterface
    interface Trial {
        SizeFinding at(int n, RandomGenerator random);
    }

    Origin origin();

    /** Returns the sizes, increasing. */
    List<Integer> sizes();

    Trial start();

    @Override
    default List<Check> checks() {
        return List.of();
    }
}
