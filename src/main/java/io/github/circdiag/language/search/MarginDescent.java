package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.evaluation.CaseEvaluator;
import io.github.circdiag.language.evaluation.CaseEvaluator.Result;
import io.github.circdiag.language.syntax.ClaimStep.Variable;
import io.github.circdiag.language.syntax.Predication.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Walks from a case in which an inequality holds towards one in which it fails, an entry at a time, in steps that halve.
 * Floating point only steers the walk: each case on it is exact.
 */
final class MarginDescent {
    private static final int FINEST = 1 << 12;
    private static final int MOST_SWEEPS = 6;

    private record Coordinate(Variable variable, int place, boolean imaginary) {}

    private final Workbench bench;
    private final Comparison check;
    private final boolean relative;
    private final List<Coordinate> coordinates = new ArrayList<>();
    private Specimen best;
    private double margin = Double.POSITIVE_INFINITY;

    MarginDescent(Workbench bench, Comparison check, Specimen start) {
        this.bench = bench;
        this.check = check;
        best = start;
        relative = !check.left().isZeroLiteral() && !check.right().isZeroLiteral() && bench.random.nextBoolean();
        for (Variable variable : bench.linearVariables()) {
            // One entry stays, lest a homogeneous inequality lead everything to zero.
            int pinned = bench.freePlaces(variable).length > 1 && !relative ? bench.anyPlace(variable) : -1;
            for (int place : bench.freePlaces(variable)) {
                if (place != pinned) {
                    coordinates.add(new Coordinate(variable, place, false));
                    if (!variable.real()) {
                        coordinates.add(new Coordinate(variable, place, true));
                    }
                }
            }
        }
    }

    /** Returns a case that fails, if the walk reaches one. */
    Optional<Specimen> walk() {
        boolean failed = visit(best);
        for (int denominator = 1; denominator <= FINEST && !failed && Double.isFinite(margin); denominator *= 2) {
            double before = Double.POSITIVE_INFINITY;
            for (int sweep = 0; sweep < MOST_SWEEPS && !failed && margin < before; sweep++) {
                before = margin;
                for (Coordinate coordinate : coordinates) {
                    failed = failed || slide(coordinate, 1, denominator) || slide(coordinate, -1, denominator);
                }
            }
        }
        return failed ? Optional.of(best) : Optional.empty();
    }

    /** Goes on in one direction, in steps that double, for as long as that helps. */
    private boolean slide(Coordinate along, int sign, int denominator) {
        for (long length = sign; Math.abs(length) <= FINEST; length *= 2) {
            Polynomial<GaussianRational> entry = bench.field.add(
                    best.values().get(along.variable().index()).entries().get(along.place()),
                    bench.number(along.imaginary() ? 0 : length, along.imaginary() ? length : 0, denominator));
            double before = margin;
            if (visit(bench.with(best, along.variable(), along.place(), entry))) {
                return true;
            }
            if (margin >= before) {
                break;
            }
        }
        return false;
    }

    /** Keeps a case if it is nearer to failing, and returns whether it fails. */
    private boolean visit(Specimen specimen) {
        CaseEvaluator<Polynomial<GaussianRational>> evaluator = bench.exactly(specimen);
        Result result = evaluator.result();
        if (result == Result.FAILS) {
            best = specimen;
        } else if (result == Result.HOLDS) {
            double left = bench.exact.roughly(evaluator.value(check.left()).get(0, 0));
            double right = bench.exact.roughly(evaluator.value(check.right()).get(0, 0));
            double found = Math.abs(left - right) / (relative ? Math.abs(left) + Math.abs(right) : 1);
            if (found < margin) {
                margin = found;
                best = specimen;
            }
        }
        return result == Result.FAILS;
    }
}
