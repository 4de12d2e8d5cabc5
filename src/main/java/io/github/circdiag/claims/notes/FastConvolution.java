package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.GaussianField.QI;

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
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Convolution;
import io.github.circdiag.classic.Fourier;
import java.util.List;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** Convolution and deconvolution take three transforms. */
public final class FastConvolution implements Claim {
    private static final Variant CORRELATION = Variant.twin("$v$ is the first row of $C(v)$");
    private static final Variant LINEAR = Variant.twin("at most $100 n$ operations");
    private static final Variant UNTRANSFORMED = Variant.twin("$C(v)$ is singular just if $v$ has a zero");
    private static final Variant PRODUCT = Variant.twin("the entrywise product gives $C(v)^{-1} y$ too");
    private static final List<Integer> POWERS = Growth.powersOfTwo(2, 4096);
    private static final List<Integer> OTHERS = List.of(3, 5, 9, 18, 33, 65, 130, 260, 520, 1040, 2080);

    @Override
    public Statement statement() {
        return Statement.of(
                        "convolution",
                        "Convolution by three transforms",
                        Source.NOTES,
                        "the convolution algorithm, corrected",
                        "$C(v) x = \\Phi^{-1} z$, where $z$ is the entrywise product of $\\Phi v$ and $\\Phi x$. If $\\Phi v$"
                                + " has no zero, the entrywise quotient gives $C(v)^{-1} y$ in the same way; otherwise $C(v)$"
                                + " is singular. Both take $O(n \\log n)$ operations: at most $50 n \\log_2 (4n)$, for any $n$.")
                .restingOn("circulant-eigenvalues", "dft-inverse", "fft-cost")
                .withCaveats("The constant 50 is ours. It allows for Bluestein's method, which a length that is not a"
                        + " power of 2 needs.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.EXACT, "both algorithms against the matrix $C(v)$, modulo a prime", 1, 16, 16)
                        .sampled(
                                6,
                                (n, random) -> Lists.tabulate(2, k -> Lists.tabulate(n, i -> random.nextLong(4))),
                                (pair, variant) -> law(pair.get(0), pair.get(1), variant))
                        .refuting(CORRELATION, UNTRANSFORMED, PRODUCT)
                        .orUndecided(),
                Check.of(Kind.NUMERIC, "the same over the complex numbers", List.of(1, 2, 3, 4, 7, 12, 16))
                        .sampled(
                                2,
                                (n, random) -> Lists.tabulate(2, k -> Samples.vector(n, random, Samples::generic)),
                                (pair, variant) -> numericLaw(pair.get(0), pair.get(1), variant))
                        .refuting(CORRELATION)
                        .orUndecided(),
                Check.of(
                                Kind.MEASURED,
                                "the operations of each, counted in a prime field",
                                Stream.concat(POWERS.stream(), OTHERS.stream())
                                        .sorted()
                                        .toList())
                        .once(FastConvolution::costLaw)
                        .refuting(LINEAR)
                        .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return Growth.plot(
                "convolution-operations",
                "Counted operations for $C(v) x$. The other lengths lie just above a power of 2, where padding costs most.",
                "n",
                Growth.series("powers of 2", POWERS, n -> operations(n, false)),
                Growth.series("other lengths", OTHERS, n -> operations(n, false)),
                Growth.series("dense product, n (2n - 1)", POWERS, n -> n * (2.0 * n - 1)));
    }

    /** The entries are {@link TransformField}, and there are at most 16. */
    public static Outcome law(List<Long> v, List<Long> x, Variant variant) {
        PrimeField field = TransformField.FIELD;
        Fourier<Long> fourier = TransformField.fourier(v.size());
        Matrix<Long> c = circulant(field, v, variant);
        List<Long> y = c.apply(x);
        boolean singular =
                (variant.is(UNTRANSFORMED) ? v : fourier.forward(v)).stream().anyMatch(field::isZero);
        return Outcome.require(Convolution.convolve(fourier, v, x).equals(y), "The convolution is not $C(v) x$.")
                .and(() -> Outcome.require(
                        singular == field.isZero(Elimination.determinant(c)),
                        "The zeros of $\\Phi v$ do not tell whether $C(v)$ is singular."))
                .and(() -> Outcome.require(
                        singular
                                || (variant.is(PRODUCT)
                                                ? Convolution.convolve(fourier, v, y)
                                                : Convolution.deconvolve(fourier, v, y))
                                        .equals(x),
                        "The deconvolution is not $x$."))
                .given("x", field, x)
                .given("v", field, v);
    }

    public static Outcome numericLaw(List<GaussianRational> v, List<GaussianRational> x, Variant variant) {
        Matrix<GaussianRational> c = circulant(QI, v, variant);
        List<GaussianRational> y = c.apply(x);
        if (QI.isZero(Elimination.determinant(c))) {
            return Outcome.VACUOUS;
        }
        return Precisions.errorFalls("the relative error of $(C(v) x, C(v)^{-1} y)$", field -> {
                    Fourier<Apcomplex> fourier = new Fourier<>(field, v.size());
                    List<Apcomplex> kernel = Lists.map(v, field::of);
                    Matrix<Apcomplex> wanted = Matrix.ofRows(QI, List.of(y, x)).map(field, field::of);
                    return Matrix.ofRows(
                                    field,
                                    List.of(
                                            Convolution.convolve(fourier, kernel, wanted.row(1)),
                                            Convolution.deconvolve(fourier, kernel, wanted.row(0))))
                            .log10ErrorFrom(wanted);
                })
                .given("x", QI, x)
                .given("v", QI, v);
    }

    public static Outcome costLaw(int n, Variant variant) {
        return Growth.atMost(
                Math.max(operations(n, false), operations(n, true)),
                n * (variant.is(LINEAR) ? 100 : 50 * Growth.log2(4 * n)));
    }

    private static <T> Matrix<T> circulant(Field<T> field, List<T> v, Variant variant) {
        return variant.is(CORRELATION) ? Matrix.circulant(field, v).transpose() : Matrix.circulant(field, v);
    }

    /** Neither algorithm branches on its data, so the identity serves as the kernel. */
    private static long operations(int n, boolean inverse) {
        List<Long> unit = Lists.tabulate(n, k -> k == 0 ? 1L : 0L);
        return Growth.count(TransformField.FIELD, field -> {
            Fourier<Long> fourier = new Fourier<>(field, TransformField::root, n);
            if (inverse) {
                Convolution.deconvolve(fourier, unit, unit);
            } else {
                Convolution.convolve(fourier, unit, unit);
            }
        });
    }
}
