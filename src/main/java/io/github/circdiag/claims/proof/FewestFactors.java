package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.Jacobian;
import io.github.circdiag.conjecture.Word;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** First consequence: no n circulant and diagonal factors, in any order, do what n + 1 do. */
public final class FewestFactors implements Claim {
    private static final Variant TIGHTER = Variant.twin("the bound $k(n-1)$");

    @Override
    public Statement statement() {
        return Proof.consequence(
                        "proof-fewest",
                        "n+1 is the fewest possible",
                        "The derivative of a product of $k$ circulant and diagonal factors, in any order, has rank at"
                                + " most $k(n-1) + 1$. For $k \\le n$ and $n \\ge 2$ that is less than $n^2$. So"
                                + " $n + 1$ is the least number of factors that reaches almost every matrix.")
                .restingOn("conjecture", "conjecture-optimal");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.EXACT, "every word of at most $n$ letters, at one point modulo a prime", 2, 8, 12)
                .enumerated(FewestFactors::words, FewestFactors::law)
                .refuting(TIGHTER)
                .orUndecided());
    }

    /** A word in C and D, and the dimension and point at which it is taken. */
    public record Product(Word word, SeededSize size) {}

    /** The binary digits of a number, after its leading 1, spell a word. */
    private static Stream<Product> words(int n) {
        return IntStream.range(2, 2 << n)
                .mapToObj(number -> Integer.toBinaryString(number)
                        .substring(1)
                        .replace('0', 'C')
                        .replace('1', 'D'))
                .map(text -> new Product(new Word(text), new SeededSize(n, text.hashCode())));
    }

    public static Outcome law(Product product, Variant variant) {
        int n = product.size().n();
        int bound = product.word().length() * (n - 1) + (variant.is(TIGHTER) ? 0 : 1);
        int rank = Jacobian.rank(product.word(), n, product.size().seed());
        return Outcome.require(
                rank <= bound,
                "At $n = " + n + "$, the word " + product.word().text() + " has rank " + rank + ", above " + bound
                        + ".");
    }
}
