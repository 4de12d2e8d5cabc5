package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.Jacobian;
import io.github.circdiag.conjecture.Word;
import java.util.List;

/** With one factor fewer than the conjecture's, the derivative has rank n² − n + 1. */
public final class ConjectureOptimal implements Claim {
    private static final Variant ALL_FREE = Variant.twin("rank $n^2$, as if no scalar could move between factors");
    private static final Variant ONE_LESS = Variant.twin("rank $n^2 - n$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "conjecture-optimal",
                        "n factors fall short",
                        Source.PAPER,
                        "after Conjecture 1",
                        "The derivative of a product of $n$ factors, circulant and diagonal in turn, has rank"
                                + " $n^2 - n + 1$ at a generic point. For $n \\ge 2$ that is less than $n^2$, so the"
                                + " products are not dense.")
                .withCaveats("The paper gives only the count of parameters, which bounds the rank for every $n$."
                        + " The finite checks show that the bound is reached at the sizes listed.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.EXACT, "the rank of the Jacobian modulo a prime against the count", 1, 16, 40)
                        .sampled(1, SeededSize::draw, ConjectureOptimal::law)
                        .refuting(ALL_FREE, ONE_LESS)
                        .orUndecided(),
                RankRoutes.derivative());
    }

    public static Outcome law(SeededSize size, Variant variant) {
        int n = size.n();
        Word word = new Word("CD").repeatedTo(n);
        int wanted = variant.is(ALL_FREE) ? n * n : n * n - n + (variant.is(ONE_LESS) ? 0 : 1);
        int rank = Proof.genericRank(size.seed(), wanted, random -> Jacobian.rank(word, n, random.nextLong()));
        return Proof.rankIs("At $n = " + n + "$, the derivative", rank, wanted);
    }
}
