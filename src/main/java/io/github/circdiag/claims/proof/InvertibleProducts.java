package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Second consequence: every invertible matrix is a product of 2n + 1 factors. */
public final class InvertibleProducts implements Claim {
    private static final Variant UNREVERSED = Variant.twin("the inverses of the factors of $Y$ in their first order");

    @Override
    public Statement statement() {
        return Proof.consequence(
                        "proof-invertible",
                        "Every invertible matrix takes 2n+1 factors",
                        "Every invertible $n \\times n$ matrix is $X Y^{-1}$ for two invertible products $X$ and $Y$ of"
                                + " the $n + 1$ factors of Conjecture 1. Such a quotient is a product of $2n + 1$"
                                + " factors, circulant and diagonal in turn, since the two in the middle merge.",
                        "The checks at single sizes cover only the second sentence. The first holds because two dense open sets meet.")
                .restingOn("conjecture");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.EXACT, "$2n + 1$ factors, each rebuilt from $n$ entries, against $X Y^{-1}$", 1, 5, 10)
                .sampled(
                        4,
                        (n, random) -> Lists.tabulate(2 * n + 2, k -> Samples.units(Samples.RESIDUES, n, random)),
                        (vectors, variant) -> law(Samples.RESIDUES, vectors, variant))
                .refuting(UNREVERSED));
    }

    /** Takes the n + 1 factors of X and then those of Y, each by its diagonal or first column. */
    public static <T> Outcome law(Field<T> field, List<List<T>> vectors, Variant variant) {
        int count = vectors.size() / 2;
        List<Matrix<T>> x = Lists.tabulate(count, k -> Proof.factor(field, k, vectors.get(k)));
        List<Matrix<T>> y = Lists.tabulate(count, k -> Proof.factor(field, k, vectors.get(count + k)));
        Optional<Matrix<T>> inverse = Elimination.inverse(Proof.product(y));
        if (inverse.isEmpty()) {
            return Outcome.VACUOUS;
        }
        List<Matrix<T>> inverses = new ArrayList<>(
                Lists.map(y, factor -> Elimination.inverse(factor).orElseThrow()));
        if (!variant.is(UNREVERSED)) {
            Collections.reverse(inverses);
        }
        List<Matrix<T>> factors = new ArrayList<>(x.subList(0, count - 1));
        factors.add(x.get(count - 1).times(inverses.get(0)));
        factors.addAll(inverses.subList(1, count));
        List<Matrix<T>> rebuilt = Lists.tabulate(factors.size(), k -> {
            Matrix<T> factor = factors.get(k);
            return Proof.factor(field, k, Lists.tabulate(factor.rows(), i -> factor.get(i, k % 2 == 0 ? 0 : i)));
        });
        return Outcome.equal(
                "B_1 \\cdots B_{2n+1}",
                Proof.product(rebuilt),
                "X Y^{-1}",
                Proof.product(x).times(inverse.orElseThrow()));
    }
}
