package io.github.circdiag.claims.factoring;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.factor.band.Quotient;
import io.github.circdiag.factor.linear.FactorChain;
import io.github.circdiag.model.Factor;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.ShiftFactorization;
import io.github.circdiag.structure.shift.ShiftScaling;
import io.github.circdiag.structure.shift.ShiftSystem;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** The steps that {@code circdiag factor} takes, which are tuned for stability, against the paper's plain ones. */
final class TunedSteps {
    private static final Variant ANY_X = Variant.twin("the two agree at $3x$, which is no solution");
    private static final Variant PLUS = Variant.twin("the factors give $S^p (S + D)$");
    private static final Variant RECIPROCAL = Variant.twin("the circulant holds $1/\\alpha$");

    private TunedSteps() {}

    static Check preciseDeflation() {
        return Check.of(
                        Kind.NUMERIC,
                        "the deflation that the command factor runs at high precision, against the back substitution",
                        2,
                        5,
                        8)
                .drawn(
                        FactoringInstances::genericBands,
                        (band, variant) -> Precisions.errorFalls(
                                        "the difference of the quotients",
                                        field -> deflationError(
                                                field,
                                                band,
                                                field,
                                                rounded -> Quotient.precise(field, rounded),
                                                variant))
                                .given("A", band.toMatrix()))
                .refuting(ANY_X)
                .orUndecided();
    }

    static Check doubleDeflation() {
        return Check.of(
                        Kind.MEASURED,
                        "its deflation in double precision agrees with the back substitution to $10^{-10}$",
                        2,
                        6,
                        10)
                .drawn(FactoringInstances::genericBands, (band, variant) -> {
                    double error = deflationError(
                            new ApfloatField(Precisions.LOW), band, DoubleField.DOUBLE, Quotient::inDoubles, variant);
                    return Outcome.require(error <= -10, "The quotients differ by $10^{" + Math.round(error) + "}$.")
                            .given("A", band.toMatrix());
                })
                .refuting(ANY_X)
                .orUndecided();
    }

    /** Returns log₁₀ of the largest relative difference of the two quotients, over all solutions of (4.7). */
    private static <T> double deflationError(
            ApfloatField field,
            Band<GaussianRational> exact,
            ComplexField<T> working,
            Function<Band<T>, Quotient<T>> start,
            Variant variant) {
        Band<Apcomplex> band = exact.map(field, field::of);
        Apcomplex stretch = field.of(variant.is(ANY_X) ? 3 : 1);
        return new ShiftSystem<>(band)
                .solutions(field).stream()
                        .map(root -> Lists.map(root, entry -> field.multiply(stretch, entry)))
                        .mapToDouble(x -> {
                            Quotient<T> quotient = start.apply(exact.map(working, working::of));
                            quotient.deflate(working.of(field.toVector(x)));
                            return quotient.rest()
                                    .map(field, entry -> field.of(working.toComplex(entry)))
                                    .toMatrix()
                                    .log10ErrorFrom(band.deflate(x).toMatrix());
                        })
                        .max()
                        .orElseThrow();
    }

    static Check scaling() {
        return Check.of(
                        Kind.NUMERIC,
                        "the three factors that the command factor makes of $S^p (S - D)$, for small and large $D$,"
                                + " against that matrix and against the scalings for their $\\alpha$",
                        2,
                        7,
                        32)
                .drawn(
                        (n, random) -> Stream.of(GaussianRational.of(1, 0, 8), QI.of(8))
                                .flatMap(size -> Stream.of(0, -1)
                                        .map(power -> new Linear(
                                                Lists.map(
                                                        FactoringInstances.genericVector(n, random),
                                                        entry -> QI.multiply(size, entry)),
                                                power))),
                        TunedSteps::scalingLaw)
                .refuting(PLUS, RECIPROCAL)
                .orUndecided();
    }

    /** The matrix Sᵖ(S − diag x). */
    private record Linear(List<GaussianRational> x, int power) {}

    private static Outcome scalingLaw(Linear linear, Variant variant) {
        int n = linear.x().size();
        List<GaussianRational> negated = Lists.map(linear.x(), QI::negate);
        Matrix<GaussianRational> wanted = Matrix.shift(QI, n, linear.power())
                .times(ShiftFactorization.linearFactor(QI, variant.is(PLUS) ? negated : linear.x()));
        Function<ApfloatField, List<Matrix<Apcomplex>>> factors = Numeric.once(field -> Lists.map(
                new FactorChain<>(field)
                        .linear(Numeric.lift(field, linear.x()), linear.power())
                        .toFactors(0),
                factor -> factor.type() == Factor.Type.DIAGONAL
                        ? Matrix.diagonal(field, field.of(factor.values()))
                        : Matrix.circulant(field, field.of(factor.values()))));
        return Precisions.errorFalls(
                        "the error of the product", field -> Numeric.log10Error(field, factors.apply(field), wanted))
                .and(() -> Precisions.errorFalls("the error of the scalings for that $\\alpha$", field -> {
                    List<Apcomplex> column = factors.apply(field).get(1).column(0);
                    Apcomplex alpha = field.divide(
                            Lists.cyclic(column, linear.power() + 1), Lists.cyclic(column, linear.power()));
                    ShiftScaling<Apcomplex> plain = ShiftScaling.of(
                            field,
                            Numeric.lift(field, negated),
                            Collections.nCopies(n, field.one()),
                            variant.is(RECIPROCAL) ? field.inverse(alpha) : alpha);
                    return Numeric.log10Error(
                            field, List.of(Matrix.shift(field, n, linear.power()), plain.toMatrix(field)), wanted);
                }))
                .given("x", QI, linear.x());
    }
}
