package io.github.circdiag.claims.kit;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One line of evidence: a law, the instances that it is tried on, and the wrong twins that those must refute.
 *
 * @param kind the kind of evidence
 * @param description what is compared with what, as prose with LaTeX between dollar signs
 * @param sizes the sizes that it can run, increasing
 * @param usualMax the largest size that it runs unless asked for another
 * @param cases the outcomes at each size
 * @param twins the wrong readings that these same cases must refute; a claim that holds needs at least one
 * @param conclusive whether a failure is a counterexample
 */
public record Check(
        Kind kind,
        String description,
        List<Integer> sizes,
        int usualMax,
        Cases cases,
        List<Variant> twins,
        boolean conclusive) {

    /** The outcomes at one size, computed lazily. Every variant gets a generator in the same state. */
    @FunctionalInterface
    public interface Cases {
        Stream<Outcome> at(int n, RandomGenerator random, Variant variant);
    }

    /** Draws an instance of size n. */
    @FunctionalInterface
    public interface Sampler<I> {
        I draw(int n, RandomGenerator random);
    }

    /** Starts a check of the sizes {@code from..usualMax}, which {@code --max-n} can extend up to {@code limit}. */
    public static Builder of(Kind kind, String description, int from, int usualMax, int limit) {
        return new Builder(
                kind, description, IntStream.rangeClosed(from, limit).boxed().toList(), usualMax);
    }

    /** Starts a check of the listed sizes. */
    public static Builder of(Kind kind, String description, List<Integer> sizes) {
        return new Builder(kind, description, sizes, Collections.max(sizes));
    }

    public Check refuting(Variant... wrong) {
        return new Check(kind, description, sizes, usualMax, cases, List.of(wrong), conclusive);
    }

    /**
     * Marks a check that rests on a solver, a search or a random point of ours. Its failure may be theirs, and so
     * leaves the claim undecided.
     */
    public Check orUndecided() {
        return new Check(kind, description, sizes, usualMax, cases, twins, false);
    }

    /** A check that still lacks its instances and its law. */
    public record Builder(Kind kind, String description, List<Integer> sizes, int usualMax) {
        /** Tries the law once for each size, as with indeterminate entries. */
        public Check once(Law<Integer> law) {
            return enumerated(Stream::of, law);
        }

        /** Tries the law on every listed instance of each size. */
        public <I> Check enumerated(IntFunction<Stream<I>> instances, Law<I> law) {
            return with((n, random, variant) -> instances.apply(n).map(instance -> law.test(instance, variant)));
        }

        /** Tries the law on {@code count} random instances of each size. */
        public <I> Check sampled(int count, Sampler<I> sampler, Law<I> law) {
            return with((n, random, variant) ->
                    IntStream.range(0, count).mapToObj(k -> law.test(sampler.draw(n, random), variant)));
        }

        /** Tries the law on instances of each size that may mix chosen ones with random ones. */
        public <I> Check drawn(Sampler<Stream<I>> instances, Law<I> law) {
            return with((n, random, variant) -> instances.draw(n, random).map(instance -> law.test(instance, variant)));
        }

        private Check with(Cases cases) {
            return new Check(kind, description, sizes, usualMax, cases, List.of(), true);
        }
    }
}
