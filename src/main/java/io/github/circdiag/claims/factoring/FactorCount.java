package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.ShiftFactorization;
import io.github.circdiag.structure.shift.ShiftSystem;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import io.github.circdiag.symbolic.SystemDerivation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;

/** The system (4.7) is an eigenvalue problem, which counts its solutions. */
public final class FactorCount implements Claim {
    private static final Variant NEGATED = Variant.twin("the pencil is $L - \\mu U$");
    private static final Variant SIZE = Variant.twin("there are $n$ eigenvalues, whatever the degree");
    private static final Variant UNORDERED = Variant.twin("the factorization (4.6) is unique");
    private static final Variant FROM_LAST = Variant.twin("$c_0 = \\det F_j$");
    private static final Variant OTHER_SIGN = Variant.twin("the other sign of $c_j$");
    private static final Variant REVERSED = Variant.twin("the same factors in reverse order");

    private static final PrimeField SEVEN = new PrimeField(7);

    @Override
    public Statement statement() {
        return Statement.of(
                        "factor-count",
                        "How many factorizations there are",
                        Source.PROOFS,
                        "on (4.7)",
                        "Let $A = L + U$ have degree $j$ in $S$, with $1 \\le j \\le n - 1$, where $U$ holds the entries above"
                                + " the diagonal. With $x_i = y_{i+1} / y_i$ and $y_{n+1} = \\mu y_1$ the system (4.7) becomes"
                                + " $y^T (L + \\mu U) = 0$, and $\\det(L + \\mu U)$ has degree $j$ in $\\mu$. For generic $A$"
                                + " its roots are simple and nonzero, and no $y$ has a zero entry. So (4.7) has exactly $j$"
                                + " solutions, and a generic matrix has $(n - 1)!$ factorizations (4.6).")
                .restingOn("factor-system", "shift-factorization")
                .withCaveats("The paper does not state this. The argument is model-written and not peer reviewed.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "the derived system in terms of $y$, against the pencil; and the determinant's degree and outer"
                                        + " coefficients",
                                2,
                                4,
                                5)
                        .enumerated(
                                n -> FactoringInstances.degrees(n).map(j -> SystemDerivation.of(n, j)),
                                FactorCount::derivedLaw)
                        .refuting(NEGATED, SIZE, FROM_LAST, OTHER_SIGN)
                        .orUndecided(),
                Check.of(Kind.EXACT, "modulo 7, the eigenpairs against a search of all $x$", 2, 4, 6)
                        .drawn(
                                (n, random) -> FactoringInstances.degrees(n)
                                        .flatMap(j -> Collections.nCopies(3, j).stream())
                                        .map(j -> band(SEVEN, n, Samples.units(SEVEN, n * (j + 1), random))),
                                (band, variant) -> searchLaw(SEVEN, band, variant))
                        .refuting(NEGATED)
                        .orUndecided(),
                Check.of(
                                Kind.EXACT,
                                "for every degree, a point modulo a prime with $j$ simple roots and no zero in any $y$, which"
                                        + " shows that this is generic",
                                2,
                                8,
                                16)
                        .drawn(
                                (n, random) ->
                                        FactoringInstances.degrees(n).map(j -> new Draw(n, j, random.nextLong())),
                                FactorCount::genericLaw)
                        .refuting(SIZE)
                        .orUndecided(),
                Check.of(
                                Kind.NUMERIC,
                                "$(n - 1)!$ distinct factorizations of a random matrix, each multiplied back",
                                2,
                                5,
                                6)
                        .sampled(1, FactoringInstances::genericMatrix, FactorCount::law)
                        .refuting(UNORDERED, REVERSED)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        SymjaField field = SymjaField.get();
        List<Expression> coefficients = characteristic(Band.of(field.symbols("a", 3, 3)), field.symbol("mu"));
        return List.of(new Exhibit.Formula(
                "The coefficients of $\\det(L + \\mu U) = c_0 + c_1 \\mu + c_2 \\mu^2$ for $n = 3$.",
                Lists.tabulate(
                        coefficients.size(),
                        k -> "c_" + k + " = " + coefficients.get(k).latex())));
    }

    private static List<Expression> characteristic(Band<Expression> band, Expression mu) {
        return SymjaField.get().coefficients(Elimination.determinant(pencil(band, mu, Variant.STATED)), mu);
    }

    /** Returns (L + μU)ᵀ, read from the matrix as the statement says. */
    private static <T> Matrix<T> pencil(Band<T> band, T mu, Variant variant) {
        Field<T> field = band.field();
        Matrix<T> a = band.toMatrix();
        T weight = variant.is(NEGATED) ? field.negate(mu) : mu;
        return Matrix.of(
                field, a.rows(), a.rows(), (c, i) -> i < c ? field.multiply(weight, a.get(i, c)) : a.get(i, c));
    }

    private static Band<Long> band(PrimeField field, int n, List<Long> entries) {
        return new Band<>(field, FactoringInstances.pieces(entries, n));
    }

    private static Outcome derivedLaw(SystemDerivation derived, Variant variant) {
        SymjaField field = SymjaField.get();
        Band<Expression> band = derived.band();
        int j = band.degree();
        Expression mu = field.symbol("mu");
        List<Expression> y = field.symbols("y", band.size());
        List<Expression> x = new ShiftSystem<>(band).solution(mu, y).orElseThrow();
        Map<Expression, Expression> change = new HashMap<>();
        IntStream.range(0, y.size()).forEach(i -> change.put(derived.x().get(i), x.get(i)));
        List<Expression> linear = Lists.tabulate(
                y.size(),
                c -> field.multiply(
                        y.get(c), field.substitute(derived.equations().get(c), change)));
        List<Expression> coefficients = characteristic(band, mu);
        Expression sign = field.power(field.of(-1), j * (band.size() - 1L) + (variant.is(OTHER_SIGN) ? 1 : 0));
        return Outcome.equal(
                        "\\text{(4.7)}",
                        Matrix.ofColumn(field, linear),
                        "(L + \\mu U)^T y",
                        pencil(band, mu, variant).times(Matrix.ofColumn(field, y)))
                .and(() -> Outcome.require(
                        coefficients.size() == (variant.is(SIZE) ? band.size() : j) + 1,
                        "The determinant's degree is not " + j + "."))
                .and(() -> Outcome.equal(
                        field,
                        "c_0",
                        coefficients.get(0),
                        "\\det F_0",
                        field.product(band.diagonals().get(variant.is(FROM_LAST) ? j : 0))))
                .and(() -> Outcome.equal(
                        field,
                        "c_j",
                        coefficients.get(j),
                        "\\pm \\det F_j",
                        field.multiply(sign, field.product(band.diagonals().get(j)))));
    }

    /** Compares all solutions over a small prime field with the eigenpairs there, if no eigenspace is a plane. */
    public static Outcome searchLaw(PrimeField field, Band<Long> band, Variant variant) {
        ShiftSystem<Long> system = new ShiftSystem<>(band);
        Set<List<Long>> predicted = new HashSet<>();
        for (long mu = 1; mu < field.prime(); mu++) {
            List<List<Long>> kernel = Elimination.kernel(pencil(band, mu, variant));
            if (kernel.size() > 1 || !band.hasInvertibleEdges()) {
                return Outcome.VACUOUS;
            }
            for (List<Long> y : kernel) {
                system.solution(mu, y).ifPresent(predicted::add);
            }
        }
        Set<List<Long>> found = FactoringInstances.tuples(field, 0, band.size())
                .filter(x -> system.residual(x).stream().allMatch(field::isZero))
                .collect(Collectors.toSet());
        return Outcome.require(
                        found.equals(predicted) && found.size() <= band.degree(),
                        "The search finds " + found.size() + " solutions, and the eigenpairs give others.")
                .given("A", band.toMatrix());
    }

    /** A size, a degree, and the seed of the random points. */
    public record Draw(int n, int degree, long seed) {}

    public static Outcome genericLaw(Draw draw, Variant variant) {
        int expected = variant.is(SIZE) ? draw.n() : draw.degree();
        return Outcome.require(
                FactoringInstances.somePoint(draw.n() * (draw.degree() + 1), draw.seed(), point -> {
                    Band<Long> band = band(Samples.RESIDUES, draw.n(), point);
                    return FactoringInstances.characteristic(band).degree() == expected
                            && FactoringInstances.isGeneric(band);
                }),
                "No point has " + expected + " simple roots that all give solutions.");
    }

    /** The matrix must be generic. */
    public static Outcome law(Matrix<GaussianRational> a, Variant variant) {
        long count = variant.is(UNORDERED)
                ? 1
                : IntStream.range(1, a.rows()).asLongStream().reduce(1, Math::multiplyExact);
        Function<ApfloatField, List<ShiftFactorization<Apcomplex>>> all =
                Numeric.once(field -> ShiftFactorization.all(field, Band.of(a.map(field, field::of))));
        return Numeric.distinct(
                        count,
                        all,
                        each -> each.roots().stream().flatMap(List::stream).toList())
                .and(() -> Numeric.errorsFall("the error of a product, relative to its factors", all, (field, each) -> {
                    double growth = each.factors().stream()
                                    .mapToDouble(Matrix::log10Norm)
                                    .sum()
                            - a.log10Norm();
                    List<Matrix<Apcomplex>> factors = new ArrayList<>(each.factors());
                    if (variant.is(REVERSED)) {
                        Collections.reverse(factors);
                    }
                    return Numeric.log10Error(field, factors, a) - growth;
                }))
                .given("A", a);
    }
}
