package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Degrees add in a product, if a leading coefficient is invertible. */
public final class DegreeProduct implements Claim {
    private static final Variant WRAPPING = Variant.twin("$\\deg p + \\deg q \\le n$ in place of $< n$");
    static final Variant ANY_LEADING = Variant.twin("no leading coefficient need be invertible");

    @Override
    public Statement statement() {
        return Statement.of(
                        "degree-product",
                        "The degree of a product",
                        Source.PAPER,
                        "after Definition 3.1",
                        "Let $p(S)$ and $q(S)$ be nonzero polynomials in the cyclic shift over the diagonal matrices, with"
                                + " $\\deg p + \\deg q < n$. If the leading coefficient of $p$ or of $q$ is invertible, then"
                                + " $p(S)q(S)$ has degree $\\deg p + \\deg q$.")
                .restingOn("polynomial-algebra", "shift-expansion")
                .withCaveats(
                        "The paper allows any permutation $P$, and bounds the degrees by $\\deg P$, which it does not define."
                                + " The shift is taken here because the coefficients of a matrix are then unique. They are not once the"
                                + " degree reaches the length of the shortest cycle of $P$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "every pair of degrees: the dense product is expanded again", 1, 4, 7)
                        .enumerated(
                                n -> degreePairs(
                                        n,
                                        (stem, degree) ->
                                                PolynomialAlgebra.general(stem, Permutation.shift(n, 1), degree)),
                                DegreeProduct::onPair)
                        .refuting(WRAPPING)
                        .orUndecided(),
                Check.of(Kind.EXACT, "the same with zeros among the entries", 1, 7, 14)
                        .drawn(
                                (n, random) -> Stream.concat(
                                        Stream.of(
                                                Collections.nCopies(2, DegreeProductAsPrinted.corner(n)),
                                                List.of(scalars(n, 0), scalars(n, 0, 1))),
                                        degreePairs(
                                                n,
                                                (stem, degree) -> PermutationPolynomial.inShift(
                                                        QI,
                                                        Lists.tabulate(
                                                                degree + 1,
                                                                k -> Samples.vector(n, random, Samples::small))))),
                                DegreeProduct::onPair)
                        .refuting(ANY_LEADING)
                        .orUndecided());
    }

    private static PermutationPolynomial<GaussianRational> scalars(int n, int... coefficients) {
        return PermutationPolynomial.inShift(
                QI, Lists.tabulate(coefficients.length, k -> Collections.nCopies(n, QI.of(coefficients[k]))));
    }

    private static <T> Stream<List<PermutationPolynomial<T>>> degreePairs(
            int n, BiFunction<String, Integer, PermutationPolynomial<T>> polynomial) {
        return IntStream.range(0, n * n)
                .filter(k -> k / n + k % n <= n)
                .mapToObj(k -> List.of(polynomial.apply("d", k / n), polynomial.apply("e", k % n)));
    }

    private static <T> Outcome onPair(List<PermutationPolynomial<T>> pair, Variant variant) {
        return law(pair.get(0), pair.get(1), variant);
    }

    public static <T> Outcome law(PermutationPolynomial<T> p, PermutationPolynomial<T> q, Variant variant) {
        int sum = p.degree() + q.degree();
        if (p.degree() < 0 || q.degree() < 0 || sum >= p.size() + (variant.is(WRAPPING) ? 1 : 0)) {
            return Outcome.VACUOUS;
        }
        if (!variant.is(ANY_LEADING) && !leadsInvertibly(p) && !leadsInvertibly(q)) {
            return Outcome.VACUOUS;
        }
        Matrix<T> product = p.toMatrix().times(q.toMatrix());
        int degree = PermutationPolynomial.expand(product).degree();
        return Outcome.require(
                        degree == sum,
                        "The factors have degrees " + p.degree() + " and " + q.degree() + ", but their product "
                                + (degree < 0 ? "is zero." : "has degree " + degree + "."))
                .given("p(S)q(S)", product)
                .given("q(S)", q.toMatrix())
                .given("p(S)", p.toMatrix());
    }

    private static <T> boolean leadsInvertibly(PermutationPolynomial<T> p) {
        return p.coefficient(p.degree()).stream().noneMatch(p.field()::isZero);
    }
}
