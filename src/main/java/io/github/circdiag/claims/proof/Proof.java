package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** What the claims about the block argument have in common. */
final class Proof {

    private static final String STANDING =
            "The block argument, in proofs/block-argument.md, is model-written, not peer reviewed and not machine-checked. The checks cover only the sizes listed.";

    private static final String CONSEQUENCE =
            "Section 4 of proofs/conjecture.md has the argument for all $n$. It is model-written and not peer reviewed.";

    /** A statement about generic points fails only if this many random ones do. */
    private static final int POINTS = 3;

    private Proof() {}

    /** Returns a statement from a section of the proof, with the caveat on its standing after any others. */
    static Statement statement(String id, String title, String section, String text, String... caveats) {
        return Statement.of(id, title, Source.PROOFS, "Block argument for Conjecture 1, " + section, text)
                .withCaveats(
                        Stream.concat(Stream.of(caveats), Stream.of(STANDING)).toArray(String[]::new));
    }

    /** Returns a statement that follows from Conjecture 1, however that is proved. */
    static Statement consequence(String id, String title, String text, String... caveats) {
        return Statement.of(id, title, Source.PROOFS, "Proof of Conjecture 1, section 4", text)
                .withCaveats(Stream.concat(Stream.of(caveats), Stream.of(CONSEQUENCE))
                        .toArray(String[]::new));
    }

    /** Returns the largest rank at a few random points, or the first that reaches the one wanted. */
    static int genericRank(long seed, int wanted, ToIntFunction<RandomGenerator> rankAtRandomPoint) {
        RandomGenerator random = new SplittableRandom(seed);
        int best = 0;
        for (int point = 0; point < POINTS && best < wanted; point++) {
            best = Math.max(best, rankAtRandomPoint.applyAsInt(random));
        }
        return best;
    }

    /** Holds if a rank is the one wanted. The subject is prose with LaTeX between dollar signs. */
    static Outcome rankIs(String subject, int found, int wanted) {
        return Outcome.require(found == wanted, subject + " has rank " + found + ", not " + wanted + ".");
    }

    static <T> Matrix<T> product(List<Matrix<T>> factors) {
        return factors.stream().reduce(Matrix::times).orElseThrow();
    }

    /** Returns the coordinate vector e_j. */
    static <T> List<T> unit(Field<T> field, int n, int j) {
        return Lists.tabulate(n, i -> i == j ? field.one() : field.zero());
    }

    /** Returns factor k, counted from 0, of the word CDC…. */
    static <T> Matrix<T> factor(Field<T> field, int k, List<T> values) {
        return k % 2 == 0 ? Matrix.circulant(field, values) : Matrix.diagonal(field, values);
    }
}
