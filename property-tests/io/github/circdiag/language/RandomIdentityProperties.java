package io.github.circdiag.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Builds true identities by rewriting with laws of algebra, and false ones by adding a term that is not zero. */
class RandomIdentityProperties {
    private static final List<String> KINDS =
            List.of(("matrix diagonal circulant toeplitz hankel symmetric skew hermitian"
                            + " upper lower tridiagonal permutation monomial unitary")
                    .split(" ", -1));

    /** Equal forms, in which X and Y stand for any n × n matrices. All are defined everywhere. */
    private static final List<List<String>> LAWS = List.of(
            List.of("(X*Y)'", "Y'*X'"),
            List.of("conj(X - i*Y)", "X'.' + i*conj(Y)"),
            List.of("X*(Y + S)", "X*S + X*Y"),
            List.of("trace(X*Y)*J", "sum(X.' .* Y)*J"),
            List.of("det(X*F)*Y", "det(F)*det(X.')*Y"),
            List.of("inv(F)*X + Y", "Y + F'*X/n"),
            List.of("prod(k = 1..2, X + k*Y)", "X^2 + 2*X*Y + Y*X + 2*Y^2"),
            List.of("[X, I]*[I; Y]", "X + Y"),
            List.of("circulant(diag(X))*S*Y", "S^(n+1)*circulant(diag(X.'))*Y"));

    /** None is zero for all A and B, of whatever kinds, once n ≥ 2. */
    private static final List<String> ERRORS =
            List.of("A", "A*B", "1e-40*I", "2147483647*B'", "A(1,n)^2*A + A*A'", "(omega - 1)*B.'");

    private record Identity(String left, String right) {}

    @Property(tries = 40, seed = "11", shrinking = ShrinkingMode.OFF)
    void aTrueIdentityIsNeverRefutedAndAFalseOneNeverPasses(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int n) {
        SplittableRandom random = new SplittableRandom(seed);
        Identity identity = identity(2, random);
        String claim = "let A: " + kind(random) + "; let B: " + kind(random) + "; check " + identity.left() + " == "
                + identity.right();
        assertThat(Verdicts.letters(Verdicts.of(claim, n))).as(claim).isIn("P", "h");
        String spoilt = claim + " + " + any(ERRORS, random);
        assertThat(Verdicts.letters(Verdicts.of(spoilt, n))).as(spoilt).isEqualTo("X");
    }

    private static Identity identity(int depth, SplittableRandom random) {
        if (depth == 0) {
            String leaf = any(List.of("A", "B", "A", "B", "S", "F"), random);
            return new Identity(leaf, leaf);
        }
        List<String> law = any(LAWS, random);
        Identity x = identity(depth - 1, random);
        Identity y = identity(random.nextInt(depth), random);
        int side = random.nextInt(2);
        return new Identity(fill(law.get(side), x.left(), y.left()), fill(law.get(1 - side), x.right(), y.right()));
    }

    private static String fill(String form, String x, String y) {
        return "(" + form.replace("X", x).replace("Y", y) + ")";
    }

    private static String kind(SplittableRandom random) {
        return (random.nextBoolean() ? "real " : "") + any(KINDS, random);
    }

    private static <T> T any(List<T> items, SplittableRandom random) {
        return items.get(random.nextInt(items.size()));
    }
}
