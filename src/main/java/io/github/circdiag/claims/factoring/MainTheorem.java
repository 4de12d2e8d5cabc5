package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.AlternatingProduct;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.DirectStep;
import io.github.circdiag.structure.shift.ShiftFactorization;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;

/** A generic matrix is a product of 2n − 1 circulant and diagonal matrices. */
public final class MainTheorem implements Claim {
    private static final Variant FIXED_ALPHAS = Variant.twin("the $\\alpha_k$ can be fixed in advance");
    private static final Variant REVERSED = Variant.twin("the same factors in reverse order");
    private static final Variant CIRCULANT_FIRST = Variant.twin("the first factor is the circulant");

    @Override
    public Statement statement() {
        return Statement.of(
                        "main-theorem",
                        "2n - 1 circulant and diagonal factors",
                        Source.PAPER,
                        "(1.2), and the end of section 4",
                        "Almost every $A \\in \\mathbb{C}^{n \\times n}$ is a product"
                                + " $D_1 C_2 D_3 \\cdots C_{2n-2} D_{2n-1}$ of diagonal matrices and circulants of the form"
                                + " $I + \\alpha_k S$. These $2n - 1$ factors have $n^2 + n - 1$ parameters.")
                .restingOn("shift-factorization", "alpha-condition", "direct-route", "rank-criterion")
                .withCaveats("Many special matrices, such as those with a zero on the diagonal, have no factorization"
                        + " of this form with invertible factors.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXACT,
                                "the derivative by the $n^2 + n - 1$ parameters has rank $n^2$ modulo a prime",
                                1,
                                8,
                                12)
                        .sampled(1, SeededSize::draw, MainTheorem::rankLaw)
                        .refuting(FIXED_ALPHAS)
                        .orUndecided(),
                Check.of(Kind.NUMERIC, "the factors from Theorems 4.3 and 2.10, multiplied back", 1, 7, 10)
                        .sampled(1, FactoringInstances::genericMatrix, MainTheorem::law)
                        .refuting(CIRCULANT_FIRST, REVERSED)
                        .orUndecided(),
                Check.of(Kind.NUMERIC, "the factors from the direct route (4.8), multiplied back", 1, 4, 5)
                        .sampled(1, FactoringInstances::genericMatrix, MainTheorem::directLaw)
                        .refuting(CIRCULANT_FIRST, REVERSED)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return List.of(new Exhibit.Plot(
                "residual-precision",
                "The residual $\\Vert A - D_1 C_2 \\cdots D_{2n-1} \\Vert_F / \\Vert A \\Vert_F$ of random matrices,"
                        + " measured at twice the working precision. apfloat rounds a precision up to whole machine"
                        + " words, so that a residual can be smaller than was asked.",
                new Exhibit.Axis("working precision (digits)", false),
                new Exhibit.Axis("relative residual", true),
                Lists.map(List.of(3, 6), n -> {
                    Matrix<GaussianRational> a = FactoringInstances.genericMatrix(n, random);
                    return new Exhibit.Series("n = " + n, Lists.map(List.of(20, 40, 80, 160), digits -> {
                        ApfloatField field = new ApfloatField(digits);
                        return new Exhibit.Point(
                                digits,
                                Math.rint(Numeric.log10Error(
                                        field, byRoots(field, a).factors(), a)));
                    }));
                })));
    }

    public static Outcome rankLaw(SeededSize draw, Variant variant) {
        int n = draw.n();
        int free = variant.is(FIXED_ALPHAS) ? n * n : n * n + n - 1;
        return Outcome.require(
                FactoringInstances.somePoint(n * n + n - 1, draw.seed(), point -> {
                    Function<List<Long>, Matrix<Long>> product = moved -> new AlternatingProduct<>(
                                    Samples.RESIDUES,
                                    FactoringInstances.pieces(moved.subList(0, n * n), n),
                                    Lists.tabulate(n - 1, k -> (n * n + k < free ? moved : point).get(n * n + k)))
                            .toMatrix();
                    return ShiftAlgebra.derivativeRank(product, point) == n * n;
                }),
                "No point gives the rank " + n * n + ".");
    }

    /** The matrix must be generic. */
    public static Outcome law(Matrix<GaussianRational> a, Variant variant) {
        return multipliesBack(a, field -> byRoots(field, a), variant);
    }

    /** The matrix must be generic. */
    public static Outcome directLaw(Matrix<GaussianRational> a, Variant variant) {
        return multipliesBack(a, field -> DirectStep.factor(field, Band.of(a.map(field, field::of))), variant);
    }

    private static AlternatingProduct<Apcomplex> byRoots(ApfloatField field, Matrix<GaussianRational> a) {
        return ShiftFactorization.of(field, Band.of(a.map(field, field::of))).alternating(field);
    }

    private static Outcome multipliesBack(
            Matrix<GaussianRational> a, Function<ApfloatField, AlternatingProduct<Apcomplex>> method, Variant variant) {
        Function<ApfloatField, List<Matrix<Apcomplex>>> factors = Numeric.once(field -> {
            List<Matrix<Apcomplex>> found = new ArrayList<>(method.apply(field).factors());
            if (variant.is(REVERSED)) {
                Collections.reverse(found);
            }
            return found;
        });
        return Numeric.atBothPrecisions(field -> alternates(factors.apply(field), a.rows(), variant))
                .and(() -> Precisions.errorFalls(
                        "the error of the product", field -> Numeric.log10Error(field, factors.apply(field), a)))
                .given("A", a);
    }

    private static <T> Outcome alternates(List<Matrix<T>> factors, int n, Variant variant) {
        return Outcome.require(
                factors.size() == 2 * n - 1
                        && IntStream.range(0, factors.size()).allMatch(k -> {
                            Matrix<T> factor = factors.get(k);
                            return factor.equalTo(
                                    k % 2 == (variant.is(CIRCULANT_FIRST) ? 1 : 0)
                                            ? Band.of(factor, 0).toMatrix()
                                            : Matrix.circulant(factor.field(), factor.column(0)));
                        }),
                "The factors are not $2n - 1$ diagonal and circulant matrices in turn.");
    }
}
