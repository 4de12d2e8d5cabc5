package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.evaluation.Branches;
import io.github.circdiag.language.evaluation.Branches.Branch;
import io.github.circdiag.language.evaluation.CaseEvaluator.Result;
import io.github.circdiag.language.evaluation.GenericAssignment;
import io.github.circdiag.language.evaluation.SymbolicDomain;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.symbolic.SymjaField;
import java.util.function.Function;

/** Proves a claim at one size by going through all its branches, within a budget of terms and cases. */
final class BranchProof {
    private static final long BUDGET = 16_000_000;

    /** So many branches are enough to tell that all of them would pass the budget. */
    private static final int SAMPLE = 24;

    enum Ending {
        /** Every branch holds or is left out, and some branch holds. */
        TRUE,
        /** Every branch is left out. */
        EMPTY,
        /** Some branch fails, or may fail for some values. */
        UNPROVED,
        TOO_LARGE
    }

    private final Workbench bench;
    private final Branches branches;
    private long holding;

    BranchProof(Workbench bench) {
        this.bench = bench;
        branches = new Branches(bench.sized);
    }

    /** Returns whether each branch is a single case. */
    boolean isFinite() {
        return bench.claim.variables().stream().allMatch(variable -> variable.kind() == ValueKind.PERMUTATION);
    }

    /** Returns how many branches held. */
    long holding() {
        return holding;
    }

    /** Tries every case of a finite claim in characteristic 0. The search hears of one that fails. */
    Ending exhaustively(CounterexampleSearch search) {
        return through(branch -> {
            GenericAssignment<Polynomial<GaussianRational>> values =
                    new GenericAssignment<>(bench.sized, branch, bench.exact, neverZero -> {
                        throw new IllegalStateException("a finite claim has no parameter");
                    });
            Result result = values.result();
            if (result == Result.FAILS || result == Result.NOT_REAL) {
                search.offer(new Specimen(
                        branch.choice(),
                        Lists.map(bench.claim.variables(), variable -> values.of(variable.index(), false))));
            }
            return result;
        });
    }

    Ending symbolically() {
        SymbolicDomain domain = new SymbolicDomain(bench.n, bench.sized.order(), bench.effort);
        try {
            return SymjaField.get()
                    .metered(
                            bench.effort::spend,
                            () -> through(branch -> {
                                domain.restart();
                                return new GenericAssignment<>(bench.sized, branch, domain, domain::fresh).result();
                            }));
        } catch (UndecidedException e) {
            return Ending.TOO_LARGE;
        }
    }

    private Ending through(Function<Branch, Result> evaluation) {
        double count = branches.count();
        long start = bench.effort.spent();
        if (count > BUDGET) {
            return Ending.TOO_LARGE;
        }
        return bench.effort
                .within(BUDGET, () -> {
                    for (long index = 0; index < count; index++) {
                        if (index == SAMPLE && (bench.effort.spent() - start) * count / SAMPLE > 1.5 * BUDGET) {
                            return Ending.TOO_LARGE;
                        }
                        bench.effort.spend(50);
                        Result result = evaluation.apply(branches.get(index));
                        if (result == Result.FAILS || result == Result.OPEN) {
                            return Ending.UNPROVED;
                        }
                        holding += result == Result.HOLDS ? 1 : 0;
                    }
                    return holding > 0 ? Ending.TRUE : Ending.EMPTY;
                })
                .orElse(Ending.TOO_LARGE);
    }
}
