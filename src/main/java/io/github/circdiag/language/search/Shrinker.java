package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.evaluation.CaseEvaluator.Result;
import io.github.circdiag.language.syntax.ClaimStep.Variable;
import io.github.circdiag.language.syntax.ValueKind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Makes a failing case simpler for as long as it still fails: zeros first, then small entries and small counters. */
final class Shrinker {
    private static final long BUDGET = 8_000_000;

    /** So many cases are tried whatever they cost, as a sparse case is far cheaper to confirm. */
    private static final int LEAST_TRIALS = 40;

    private static final int SIMPLE_NUMBERS = 13;
    private static final int UNITARY_DRAWS = 100;

    private final Workbench bench;
    private final Alphabets alphabets;
    private final SpecialMatrices matrices;
    private final long end;
    private Specimen best;
    private int trials;
    private boolean improved;

    Shrinker(Workbench bench, Alphabets alphabets, SpecialMatrices matrices, Specimen failing) {
        this.bench = bench;
        this.alphabets = alphabets;
        this.matrices = matrices;
        best = failing;
        end = bench.effort.spent() + BUDGET;
    }

    Specimen shrink() {
        do {
            improved = false;
            for (int choice = 0; choice < Math.min(best.choice(), LEAST_TRIALS) && goesOn(); choice++) {
                keepIfFailing(new Specimen(choice, best.values()));
            }
            bench.linearVariables().forEach(variable -> thin(variable, 1));
            for (Variable variable : bench.claim.variables()) {
                if (variable.kind().isLinear()) {
                    offer(variable, value(variable).scaled(bench.field.of(-1)));
                    thin(variable, Integer.MAX_VALUE);
                    simplifyEntries(variable);
                } else if (variable.kind() == ValueKind.UNITARY) {
                    simplifyUnitary(variable);
                } else {
                    simplifyMonomial(variable);
                }
            }
        } while (improved && goesOn());
        return best;
    }

    /** Copies ever shorter runs of entries from zero, or from the identity, down to so many pieces. */
    private void thin(Variable variable, int mostPieces) {
        int[] free = bench.freePlaces(variable);
        int columns = variable.kind().columns(bench.n);
        for (int length = free.length; length > 0 && free.length / length <= mostPieces; length /= 2) {
            for (int from = 0; from < free.length && goesOn(); from += length) {
                for (int diagonal = 0; diagonal <= 1; diagonal++) {
                    List<Polynomial<GaussianRational>> entries =
                            new ArrayList<>(value(variable).entries());
                    for (int k = from; k < Math.min(free.length, from + length); k++) {
                        boolean one = columns == 1 || free[k] / columns == free[k] % columns;
                        entries.set(free[k], bench.field.of(one ? diagonal : 0));
                    }
                    offer(variable, bench.project(variable, entries));
                }
            }
        }
    }

    private void simplifyEntries(Variable variable) {
        for (int place : bench.freePlaces(variable)) {
            Polynomial<GaussianRational> entry = value(variable).entries().get(place);
            if (entry.isZero() || !goesOn()) {
                continue;
            }
            offer(
                    variable,
                    value(variable)
                            .scaled(bench.field.embed(whole(entry.coefficient(0).denominator()))));
            for (Polynomial<GaussianRational> simpler : simplerThan(entry)) {
                if (goesOn() && cost(simpler) < cost(value(variable).entries().get(place))) {
                    offer(
                            variable,
                            bench.with(best, variable, place, simpler).values().get(variable.index()));
                }
            }
        }
    }

    private List<Polynomial<GaussianRational>> simplerThan(Polynomial<GaussianRational> entry) {
        List<Polynomial<GaussianRational>> simpler =
                new ArrayList<>(alphabets.ordered().subList(0, SIMPLE_NUMBERS));
        GaussianRational c = entry.coefficient(0);
        simpler.add(bench.madeReal(bench.field.embed(c)));
        for (int denominator : new int[] {1, 2, 3, 4, 5, 10, 100}) {
            simpler.add(rounded(c, denominator, 1));
        }
        simpler.addAll(List.of(rounded(c, 1, 1000), rounded(c, 1, 10), rounded(c, 1, 2)));
        simpler.add(bench.field.subtract(entry, bench.field.of(c.re().signum())));
        return simpler;
    }

    /** Divides a number, and cuts it to a multiple of 1 / denominator. */
    private Polynomial<GaussianRational> rounded(GaussianRational c, int denominator, int divisor) {
        BigInteger scale = BigInteger.valueOf(denominator);
        BigInteger below = c.denominator().multiply(BigInteger.valueOf(divisor));
        return bench.field.embed(new GaussianRational(
                c.re().multiply(scale).divide(below), c.im().multiply(scale).divide(below), scale));
    }

    private void simplifyUnitary(Variable variable) {
        offer(variable, Matrix.identity(bench.field, bench.n));
        for (int k = 0; k < UNITARY_DRAWS && goesOn(); k++) {
            offer(variable, matrices.unitary(variable.real(), alphabets.small()));
        }
    }

    /** Swaps each column's entry onto the diagonal, and makes it a unit. */
    private void simplifyMonomial(Variable variable) {
        offer(variable, Matrix.identity(bench.field, bench.n));
        for (int column = 0; column < bench.n && goesOn(); column++) {
            int k = column;
            Matrix<Polynomial<GaussianRational>> a = value(variable);
            int row = Lists.map(a.column(k), Polynomial::isZero).indexOf(false);
            offer(variable, matrices.square((j, l) -> a.get(j == k ? row : j == row ? k : j, l)));
            for (Polynomial<GaussianRational> simpler : alphabets.ordered().subList(1, SIMPLE_NUMBERS)) {
                Matrix<Polynomial<GaussianRational>> b = value(variable);
                Polynomial<GaussianRational> entry = variable.real() ? bench.madeReal(simpler) : simpler;
                if (variable.kind() == ValueKind.MONOMIAL) {
                    offer(
                            variable,
                            matrices.square((j, l) -> l == k && !b.get(j, l).isZero() ? entry : b.get(j, l)));
                }
            }
        }
    }

    private void offer(Variable variable, Matrix<Polynomial<GaussianRational>> candidate) {
        bench.effort.spend(6L * candidate.entries().size());
        if (cost(candidate) < cost(value(variable)) - 1e-9 && goesOn()) {
            keepIfFailing(best.with(variable.index(), candidate));
        }
    }

    private void keepIfFailing(Specimen candidate) {
        trials++;
        if (bench.screen(candidate) == Result.FAILS) {
            best = candidate;
            improved = true;
        }
    }

    private boolean goesOn() {
        return bench.effort.spent() < end + (trials < LEAST_TRIALS ? 100 * BUDGET : 0);
    }

    private Matrix<Polynomial<GaussianRational>> value(Variable variable) {
        return best.values().get(variable.index());
    }

    /** Returns how hard a case is to read. */
    static double cost(Specimen specimen) {
        return specimen.values().stream().mapToDouble(Shrinker::cost).sum();
    }

    /** An entry off the diagonal costs a little more than one on it. */
    private static double cost(Matrix<Polynomial<GaussianRational>> a) {
        double sum = 0;
        for (int place = 0; place < a.entries().size(); place++) {
            sum += cost(a.entries().get(place)) * (place / a.columns() == place % a.columns() ? 1 : 1.01);
        }
        return sum;
    }

    /** Orders the numbers as 0, 1, −1, i, −i, 2 and so on, with those outside ℚ(i) last. */
    private static double cost(Polynomial<GaussianRational> a) {
        if (a.isZero()) {
            return 0;
        }
        double sum = a.degree() > 0 ? 100 : 0;
        for (GaussianRational c : a.coefficients()) {
            sum += 4 * Log10.of(c.re().abs().add(c.im().abs()).add(BigInteger.ONE))
                    + 4 * Log10.of(c.denominator())
                    + (c.im().signum() == 0 ? 0 : 0.3)
                    + (c.re().signum() < 0 || c.im().signum() < 0 ? 0.1 : 0);
        }
        return sum;
    }

    private static GaussianRational whole(BigInteger value) {
        return new GaussianRational(value, BigInteger.ZERO, BigInteger.ONE);
    }
}
