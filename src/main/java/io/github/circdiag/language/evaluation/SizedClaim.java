package io.github.circdiag.language.evaluation;

import io.github.circdiag.language.evaluation.RationalFolder.Ends;
import io.github.circdiag.language.syntax.ClaimLimits;
import io.github.circdiag.language.syntax.ClaimStep;
import io.github.circdiag.language.syntax.Operator;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.TextSpan;
import io.github.circdiag.language.syntax.WrittenClaim;
import io.github.circdiag.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** A claim at one size, with every choice of its counters written out and found free of mistakes. */
public final class SizedClaim {
    private final WrittenClaim claim;
    private final int n;
    private final List<int[]> choices = new ArrayList<>();
    private double weight;
    private TextSpan current;

    private SizedClaim(WrittenClaim claim, int n) {
        this.claim = claim;
        this.n = n;
        current = claim.heading().span();
    }

    /**
     * Checks shapes, indices and limits at each size. It computes with no matrix.
     *
     * @throws InvalidInputException at the first mistake
     */
    public static List<SizedClaim> of(WrittenClaim claim, List<Integer> sizes) {
        Effort effort = new Effort();
        long budget = 2L * RationalFolder.STEP * ClaimLimits.STEPS;
        List<SizedClaim> all = new ArrayList<>();
        for (int n : sizes) {
            SizedClaim sized = new SizedClaim(claim, n);
            all.add(
                    effort.within(budget - effort.spent(), () -> sized.unfold(effort))
                            .orElseThrow(
                                    () -> claim.source()
                                            .mistake(
                                                    sized.current,
                                                    "at n = " + n + ", this passes the limit of " + ClaimLimits.STEPS
                                                            + " operations, or of " + ClaimLimits.DIGITS
                                                            + " digits in a number. Take fewer sizes, or smaller ranges or exponents")));
        }
        return all;
    }

    public WrittenClaim claim() {
        return claim;
    }

    public int n() {
        return n;
    }

    /** Returns the values of the counters, for each choice that meets the assumptions on them. */
    public List<int[]> choices() {
        return choices;
    }

    /** Bounds the degrees, and the bits of the coefficients, of the divisors and the conditions taken together. */
    public double weight() {
        return weight;
    }

    /** Returns the least m for which the m-th roots of unity include all the constants. */
    public int order() {
        int roots = claim.uses(Operator.OMEGA, Operator.FOURIER) ? n : 1;
        return claim.uses(Operator.IMAGINARY_UNIT) ? withQuarterTurn(roots) : roots;
    }

    /** Returns the least common multiple with 4. */
    public static int withQuarterTurn(int order) {
        return order % 4 == 0 ? order : order % 2 == 0 ? 2 * order : 4 * order;
    }

    private SizedClaim unfold(Effort effort) {
        int[] counters = new int[claim.counters().size()];
        choose(0, 0, counters, RationalFolder.ofConstants(claim, n, counters, effort), effort);
        return this;
    }

    /** Runs through the statements from one on, with so many counters chosen. */
    private void choose(int from, int chosen, int[] counters, RationalFolder folder, Effort effort) {
        try {
            for (int k = from; k < claim.steps().size(); k++) {
                ClaimStep step = claim.steps().get(k);
                effort.spend(RationalFolder.STEP);
                if (step instanceof ClaimStep.Definition definition) {
                    folder.forget(definition.name());
                } else if (step instanceof ClaimStep.Assumption assumption
                        && assumption.condition() instanceof Predication.Comparison sides
                        && sides.isConstant()) {
                    current = sides.span();
                    if (!folder.holds(sides)) {
                        return;
                    }
                } else if (step instanceof ClaimStep.Counter counter) {
                    current = counter.name().span();
                    Ends ends = folder.ends(counter.low(), counter.high());
                    for (int value = ends.low(); value <= ends.high(); value++) {
                        counters[chosen] = value;
                        folder.set(counter.name(), value);
                        choose(k + 1, chosen + 1, counters, folder, effort);
                    }
                    return;
                }
            }
            checkShapes(new ShapeChecker(claim, n, folder, effort));
            effort.spend(RationalFolder.STEP * (long) counters.length);
            choices.add(counters.clone());
        } catch (UndefinedValue e) {
            // A constant divides by zero, so these counters have no case.
        }
    }

    private void checkShapes(ShapeChecker checker) {
        for (ClaimStep step : claim.steps()) {
            if (step instanceof ClaimStep.Definition definition) {
                current = definition.name().span();
                checker.of(definition.name());
            } else if (step instanceof ClaimStep.Assumption assumption) {
                current = assumption.condition().span();
                checker.check(assumption.condition());
            } else if (step instanceof ClaimStep.Goal goal) {
                current = goal.condition().span();
                checker.check(goal.condition());
            }
        }
        weight = Math.max(weight, checker.weight());
    }
}
