package io.github.circdiag.language.search;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.evaluation.CaseEvaluator;
import io.github.circdiag.language.evaluation.RoughDomain;
import io.github.circdiag.language.syntax.ClaimStep.Variable;
import io.github.circdiag.language.syntax.Predication.Comparison;
import io.github.circdiag.language.syntax.Relation;
import io.github.circdiag.language.syntax.ValueKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks from a case in which an inequality holds towards one in which it fails, in floating point, and rounds where it
 * arrives to ever finer fractions. Those are only candidates, to be tried exactly.
 */
final class MarginDescent {
    /** 27720 is a multiple of every number up to 12. */
    private static final List<Long> DENOMINATORS = List.of(1L, 2L, 10L, 100L, 1000L, 27_720L, 100_000L, 100_000_000L);

    private static final double NEARLY_ZERO = 1e-3;

    private record Coordinate(Variable variable, int place, boolean imaginary) {}

    private final Workbench bench;
    private final Comparison check;
    private final Specimen start;
    private final RoughDomain rough;
    private final boolean relative;
    private final List<Comparison> fences;
    private final List<Coordinate> coordinates = new ArrayList<>();
    private final List<Matrix<DoubleComplex>> origin;

    MarginDescent(Workbench bench, Comparison check, Specimen start) {
        this.bench = bench;
        this.check = check;
        this.start = start;
        rough = new RoughDomain(bench.n, bench.effort);
        origin = Lists.map(start.values(), value -> value.map(DOUBLE, rough::image));
        fences = Boundaries.orders(bench.claim.assumptions());
        relative = check.relation().isOrder()
                && !check.left().isZeroLiteral()
                && !check.right().isZeroLiteral()
                && bench.random.nextBoolean();
        for (Variable variable : bench.linearVariables()) {
            // One entry may stay, lest a homogeneous inequality lead everything to zero.
            boolean pins = !relative && bench.freePlaces(variable).length > 1 && bench.random.nextInt(4) > 0;
            int pinned = pins ? bench.anyPlace(variable) : -1;
            for (int place : bench.freePlaces(variable)) {
                if (place != pinned) {
                    coordinates.add(new Coordinate(variable, place, false));
                }
                if (place != pinned && !variable.real() && !isRealEntry(variable, place)) {
                    coordinates.add(new Coordinate(variable, place, true));
                }
            }
        }
    }

    List<Specimen> candidates() {
        double[] point = coordinates.stream()
                .mapToDouble(each ->
                        part(origin.get(each.variable().index()).entries().get(each.place()), each))
                .toArray();
        double[] end = new QuasiNewton(this::margin, bench.effort).descend(point);
        // A strict inequality also fails at a minimum of zero, which the walk only nears.
        boolean strict = !check.relation().holdsFor(0);
        return margin(end) < (strict ? NEARLY_ZERO : 0)
                ? Lists.map(DENOMINATORS, denominator -> rounded(end, denominator))
                : List.of();
    }

    /** Returns by how much the check holds, or infinity where an assumed inequality fails. */
    private double margin(double[] point) {
        List<List<DoubleComplex>> entries = Lists.map(origin, value -> new ArrayList<>(value.entries()));
        for (int k = 0; k < point.length; k++) {
            Coordinate along = coordinates.get(k);
            List<DoubleComplex> value = entries.get(along.variable().index());
            DoubleComplex old = value.get(along.place());
            value.set(
                    along.place(),
                    along.imaginary() ? new DoubleComplex(old.re(), point[k]) : new DoubleComplex(point[k], old.im()));
        }
        CaseEvaluator<DoubleComplex> evaluator = new CaseEvaluator<>(
                bench.sized,
                bench.sized.choices().get(start.choice()),
                rough,
                (index, bar) -> value(bench.claim.variables().get(index), entries.get(index), bar));
        boolean inside = fences.stream().allMatch(fence -> margin(evaluator, fence, false) >= 0);
        double margin = inside ? margin(evaluator, check, relative) : Double.NaN;
        return Double.isFinite(margin) ? margin : Double.POSITIVE_INFINITY;
    }

    private static double margin(CaseEvaluator<DoubleComplex> evaluator, Comparison order, boolean relative) {
        if (order.relation() == Relation.UNEQUAL) {
            return evaluator
                    .residualOf(order.asEquation())
                    .map(gaps -> Math.sqrt(gaps.stream()
                            .mapToDouble(z -> z.re() * z.re() + z.im() * z.im())
                            .sum()))
                    .orElse(Double.NaN);
        }
        List<Double> sides = Lists.map(
                order.sides(),
                side -> evaluator
                        .valueOf(side)
                        .map(value -> value.get(0, 0).re())
                        .orElse(Double.NaN));
        double excess = (sides.get(0) - sides.get(1)) * (order.relation().holdsFor(1) ? 1 : -1);
        return relative ? excess / (Math.abs(sides.get(0)) + Math.abs(sides.get(1))) : excess;
    }

    private Matrix<DoubleComplex> value(Variable variable, List<DoubleComplex> free, boolean conjugated) {
        ValueKind kind = variable.kind();
        int columns = kind.columns(bench.n);
        bench.effort.spend(10 + 4L * free.size());
        return Matrix.of(DOUBLE, kind.rows(bench.n), columns, (j, k) -> {
            int place = kind.origin(j, k, columns);
            DoubleComplex entry = place == ValueKind.ZERO ? DOUBLE.zero() : free.get(place);
            entry = kind == ValueKind.SKEW && j > k ? DOUBLE.negate(entry) : entry;
            return conjugated != (kind == ValueKind.HERMITIAN && j > k) ? DOUBLE.conjugate(entry) : entry;
        });
    }

    private Specimen rounded(double[] point, long denominator) {
        List<List<Polynomial<GaussianRational>>> entries =
                Lists.map(start.values(), value -> new ArrayList<>(value.entries()));
        for (int k = 0; k < point.length; k++) {
            Coordinate along = coordinates.get(k);
            List<Polynomial<GaussianRational>> value =
                    entries.get(along.variable().index());
            long numerator = Math.round(point[k] * denominator);
            value.set(
                    along.place(),
                    along.imaginary()
                            ? bench.field.add(value.get(along.place()), bench.number(0, numerator, denominator))
                            : bench.number(numerator, 0, denominator));
        }
        Specimen specimen = start;
        for (Variable variable : bench.linearVariables()) {
            specimen = specimen.with(variable.index(), bench.project(variable, entries.get(variable.index())));
        }
        return specimen;
    }

    private boolean isRealEntry(Variable variable, int place) {
        return variable.kind() == ValueKind.HERMITIAN && place / bench.n == place % bench.n;
    }

    private static double part(DoubleComplex entry, Coordinate along) {
        return along.imaginary() ? entry.im() : entry.re();
    }
}
