package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.ExtensionField;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.language.evaluation.Branches;
import io.github.circdiag.language.evaluation.Branches.Branch;
import io.github.circdiag.language.evaluation.CaseEvaluator.Result;
import io.github.circdiag.language.evaluation.GenericAssignment;
import io.github.circdiag.language.evaluation.ResidueDomain;
import io.github.circdiag.language.syntax.Operator;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.Relation;
import io.github.circdiag.language.syntax.WrittenClaim;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Tests an identity of rational functions at random points, in rounds. Each round has a random prime of its own, and
 * visits every branch if they are few.
 *
 * <p>Suppose that the identity is false on some branch. A round misses that only if a polynomial other than zero vanishes:
 * the product of the divisors and a numerator of the difference, whose degree and bits the claim's weight w bounds. Its
 * coefficients lie in a field of degree φ. Fewer than wφ/30 of the more than 2³⁰/23φ primes in question divide the norm of
 * a given one. Otherwise, by the lemma of Schwartz and Zippel, it vanishes at a share w/2³⁰ of the points at most. So a
 * round misses with a chance below w(1 + φ²)/2³⁰.
 */
final class IdentityTrials {
    private static final int WANTED_DIGITS = 12;
    private static final int MOST_ROUNDS = 6;
    private static final long BUDGET = 20_000_000;

    /** Branches beyond this many are sampled, which gives no bound. */
    private static final int MOST_BRANCHES = 100_000;

    private final Workbench bench;
    private final Branches branches;
    private final double digitsPerRound;
    private int rounds;
    private long cases;
    private @Nullable Branch failed;

    IdentityTrials(Workbench bench) {
        this.bench = bench;
        branches = new Branches(bench.sized);
        double degree =
                ExtensionField.cyclotomic(GaussianField.QI, bench.sized.order()).degree();
        digitsPerRound = -Math.log10((1 + bench.sized.weight()) * (1 + degree * degree) / ResidueDomain.SMALLEST);
    }

    /** Returns whether generic values decide the claim: it checks equations, and assumes at most that things differ. */
    static boolean suffice(WrittenClaim claim) {
        return !claim.uses(Operator.RANK)
                && claim.checks().stream().allMatch(check -> check.isEquation() || check.isConstant())
                && claim.assumptions().stream()
                        .allMatch(assumption -> assumption instanceof Predication.Comparison sides
                                && sides.relation() == Relation.UNEQUAL);
    }

    void run() {
        double count = branches.count();
        int wanted = digitsPerRound > 0 ? (int) Math.ceil(WANTED_DIGITS / digitsPerRound) : MOST_ROUNDS;
        long end = bench.effort.spent() + BUDGET;
        for (int round = 0; round < Math.min(wanted, MOST_ROUNDS); round++) {
            ResidueDomain domain = new ResidueDomain(bench.n, bench.sized.order(), bench.random, bench.effort);
            long start = bench.effort.spent();
            for (int k = 0; k < count; k++) {
                boolean hopeless = count > MOST_BRANCHES
                        || (k >= 2 && (bench.effort.spent() - start) * (count - k) / k > end - bench.effort.spent());
                if (hopeless) {
                    sample(domain);
                    return;
                }
                if (!passes(branches.get(k), domain)) {
                    return;
                }
            }
            rounds++;
        }
    }

    /** Returns a branch on which the claim is certainly false. */
    Optional<Branch> failure() {
        return Optional.ofNullable(failed);
    }

    long cases() {
        return cases;
    }

    /** Returns k if the chance of a miss is below 10⁻ᵏ. */
    OptionalInt certainty() {
        int digits = (int) (rounds * digitsPerRound);
        return digits >= 1 ? OptionalInt.of(digits) : OptionalInt.empty();
    }

    private void sample(ResidueDomain domain) {
        bench.repeat(4, BUDGET / 10, () -> passes(branches.random(bench.random), domain));
    }

    private boolean passes(Branch branch, ResidueDomain domain) {
        int prime = domain.field().prime();
        Result result = new GenericAssignment<>(
                        bench.sized, branch, domain, neverZero -> bench.random.nextLong(1, prime))
                .result();
        cases += result == Result.HOLDS ? 1 : 0;
        if (result == Result.FAILS) {
            failed = branch;
        }
        return failed == null;
    }
}
