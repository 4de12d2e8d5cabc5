package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Section 1: as the circulants tend to the identity, tangent vectors tend to a spanning set of T. */
public final class TangentLimit implements Claim {
    private static final Variant OPPOSITE = Variant.twin("$[\\delta, c_k]$ in place of $[c_k, \\delta]$");
    private static final Variant NEXT = Variant.twin("$P_k$ taken to include the diagonal factor after $C_k$");
    private static final Variant FIRST_ORDER = Variant.twin("$Y$ and $Z$ agree to first order in $\\varepsilon$");

    @Override
    public Statement statement() {
        return Proof.statement(
                "proof-limit",
                "The limit of the tangent space",
                "section 1",
                "In a product $\\Pi$ of invertible diagonal matrices and circulants $C_k = I + \\varepsilon c_k$ in"
                        + " turn, let $P_k$ be the product of the diagonal factors left of $C_k$. Replacing $C_k$ by a"
                        + " circulant $c$ gives a tangent vector $X$ with $X \\Pi^{-1} \\to P_k c P_k^{-1}$ as"
                        + " $\\varepsilon \\to 0$. If $C_k$ has a neighbour on each side, putting a diagonal matrix"
                        + " $\\delta$ just after it or just before it gives tangent vectors $Y$ and $Z$ with"
                        + " $\\varepsilon^{-1} (Y - Z) \\Pi^{-1} \\to P_k [c_k, \\delta] P_k^{-1}$.");
    }

    @Override
    public List<Check> checks() {
        String description = "products expanded to first order in $\\varepsilon$, against the limits";
        return List.of(
                Check.of(Kind.SYMBOLIC, description, 2, 3, 4)
                        .once((n, variant) -> law(
                                SymjaField.get(),
                                Lists.tabulate(n + 1, k -> SymjaField.get().symbols("x" + (char) ('a' + k), n)),
                                SymjaField.get().symbols("d", n),
                                variant))
                        .refuting(NEXT, FIRST_ORDER, OPPOSITE),
                Check.of(Kind.EXACT, description, 2, 8, 20)
                        .sampled(
                                2,
                                (n, random) -> Lists.tabulate(n + 2, k -> Samples.vector(n, random, Samples::nonzero)),
                                (vectors, variant) -> law(
                                        GaussianField.QI, vectors.subList(1, vectors.size()), vectors.get(0), variant))
                        .refuting(NEXT, FIRST_ORDER, OPPOSITE));
    }

    /** A matrix polynomial in ε, up to first order. */
    private record Jet<T>(Matrix<T> value, Matrix<T> slope) {
        static <T> Jet<T> constant(Matrix<T> value) {
            return new Jet<>(value, value.scaled(value.field().zero()));
        }

        Jet<T> times(Jet<T> other) {
            return new Jet<>(value.times(other.value), value.times(other.slope).plus(slope.times(other.value)));
        }
    }

    /**
     * Takes a word that ends with a diagonal factor.
     *
     * @param word for each factor, the nonzero entries of the diagonal matrix or the first column of c_k
     * @param direction the entries of δ, and the first column of c
     */
    public static <T> Outcome law(Field<T> field, List<List<T>> word, List<T> direction, Variant variant) {
        Matrix<T> identity = Matrix.identity(field, direction.size());
        int parity = word.size() % 2;
        List<Jet<T>> factors = Lists.tabulate(word.size(), k -> {
            Matrix<T> factor = Proof.factor(field, k + parity, word.get(k));
            return (k + parity) % 2 == 0 ? new Jet<>(identity, factor) : Jet.constant(factor);
        });
        return Outcome.all(IntStream.iterate(parity, k -> k < word.size(), k -> k + 2)
                .mapToObj(k -> slotLaw(factors, k, direction, variant)));
    }

    private static <T> Outcome slotLaw(List<Jet<T>> factors, int k, List<T> direction, Variant variant) {
        Field<T> field = factors.get(0).value().field();
        Jet<T> slot = factors.get(k);
        Matrix<T> p = Proof.product(Lists.map(factors.subList(0, k + (variant.is(NEXT) ? 2 : 1)), Jet::value));
        // P⁻¹Π at ε = 0. Multiplying the limits by Π leaves nothing to invert.
        Matrix<T> rest = factors.stream()
                .skip(k + (variant.is(NEXT) ? 2 : 1))
                .map(Jet::value)
                .reduce(slot.value(), Matrix::times);
        Matrix<T> c = Matrix.circulant(field, direction);
        Jet<T> delta = Jet.constant(Matrix.diagonal(field, direction));
        Jet<T> after = replacing(factors, k, slot.times(delta));
        Jet<T> before = replacing(factors, k, delta.times(slot));
        Matrix<T> commutator =
                slot.slope().times(delta.value()).minus(delta.value().times(slot.slope()));
        Function<Jet<T>, Matrix<T>> shared = variant.is(FIRST_ORDER) ? Jet::slope : Jet::value;
        return Outcome.equal(
                        "X(0)",
                        replacing(factors, k, Jet.constant(c)).value(),
                        "P_k c P_k^{-1} \\Pi(0)",
                        p.times(c).times(rest))
                .and(() -> Outcome.equal("Y(0)", shared.apply(after), "Z(0)", shared.apply(before)))
                .and(() -> Outcome.equal(
                        "(Y - Z)'(0)",
                        after.slope().minus(before.slope()),
                        "P_k [c_k, \\delta] P_k^{-1} \\Pi(0)",
                        p.times(commutator.scaled(field.of(variant.is(OPPOSITE) ? -1 : 1)))
                                .times(rest)));
    }

    /** The product is linear in each factor, so replacing one gives a tangent vector. */
    private static <T> Jet<T> replacing(List<Jet<T>> factors, int k, Jet<T> replacement) {
        return IntStream.range(0, factors.size())
                .mapToObj(i -> i == k ? replacement : factors.get(i))
                .reduce(Jet::times)
                .orElseThrow();
    }
}
