package io.github.circdiag.language.search;

import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.language.evaluation.SizedClaim;
import io.github.circdiag.language.search.BranchProof.Ending;
import io.github.circdiag.model.SizeVerdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * Decides one claim at one size after another: by a quick search, then by a proof, then by a thorough search. A
 * counterexample is the first guess at the next size, and once proofs have passed their budget none is tried again.
 */
public final class SizeDecider {
    private static final String SYMBOLIC = "true with indeterminate entries";
    private static final String EXHAUSTIVE = "true in every case, in characteristic 0";
    private static final String GENERIC = "true at random points modulo random primes, and at special values";
    private static final String SEARCHED = "true at generic and special values, but a search can miss a counterexample";
    private static final String REFUTED = "a counterexample, confirmed in characteristic 0";
    private static final String NOT_REAL = ". Cases that order a number that is not real were left out";

    /** The counterexamples of the smallest and of the latest refuted size. */
    private final List<Specimen> earlier = new ArrayList<>();

    private int overruns;

    public SizeFinding decide(SizedClaim sized, RandomGenerator random) {
        if (sized.choices().isEmpty()) {
            return noCase(sized.n(), "");
        }
        Workbench bench = new Workbench(sized, random);
        CounterexampleSearch search = new CounterexampleSearch(bench);
        earlier.forEach(search::lift);
        search.glance();
        IdentityTrials trials = new IdentityTrials(bench);
        boolean identity = IdentityTrials.suffice(sized.claim());
        if (identity && search.isOpen()) {
            trials.run();
            trials.failure().ifPresent(search::insist);
        }
        BranchProof proof = new BranchProof(bench);
        boolean known = search.counterexample().isPresent() || trials.failure().isPresent();
        Ending ending = known ? Ending.UNPROVED : prove(proof, search, sized);
        boolean witnessed = search.cases() + trials.cases() > 0 || (proof.isFinite() && ending == Ending.TRUE);
        boolean settled = ending == Ending.EMPTY
                || (ending == Ending.TRUE && witnessed)
                || (trials.failure().isEmpty()
                        && trials.cases() > 0
                        && trials.certainty().isPresent());
        if (!settled) {
            search.thoroughly();
        }
        if (earlier.isEmpty()) {
            search.polish();
        }
        long cases = search.cases() + trials.cases();
        Optional<Specimen> found = search.counterexample();
        if (found.isPresent()) {
            earlier.subList(Math.min(1, earlier.size()), earlier.size()).clear();
            earlier.add(found.get());
            return new SizeFinding(
                    bench.n,
                    SizeVerdict.REFUTED,
                    Kind.EXACT,
                    REFUTED,
                    cases,
                    OptionalInt.empty(),
                    Optional.of(new FailureReport(bench, found.get()).write()));
        }
        if (trials.failure().isPresent() || search.wasOverwhelmed()) {
            return SizeFinding.undecided(
                    bench.n,
                    trials.failure().isPresent()
                            ? "it is false modulo a prime, but no counterexample was small enough to confirm exactly"
                            : "the numbers grow too large to compute with exactly");
        }
        String remark = search.metNonReal() ? NOT_REAL : "";
        if (ending == Ending.TRUE && (witnessed || cases > 0)) {
            return proof.isFinite()
                    ? SizeFinding.of(bench.n, SizeVerdict.PROVED, Kind.EXHAUSTIVE, EXHAUSTIVE + remark, proof.holding())
                    : SizeFinding.of(bench.n, SizeVerdict.PROVED, Kind.SYMBOLIC, SYMBOLIC + remark, proof.holding());
        }
        if (cases == 0 || ending == Ending.EMPTY) {
            return noCase(bench.n, remark);
        }
        return new SizeFinding(
                bench.n,
                SizeVerdict.HOLDS,
                Kind.EXACT,
                (trials.certainty().isPresent() ? GENERIC : SEARCHED) + remark,
                cases,
                trials.certainty(),
                Optional.empty());
    }

    /** The cost of roots of unity falls and rises with n, so a claim that has them gets more chances. */
    private Ending prove(BranchProof proof, CounterexampleSearch search, SizedClaim sized) {
        if (overruns >= (sized.order() > 4 ? 2 : 1)) {
            return Ending.TOO_LARGE;
        }
        Ending ending = proof.isFinite() ? proof.exhaustively(search) : proof.symbolically();
        overruns += ending == Ending.TOO_LARGE ? 1 : 0;
        return ending;
    }

    private static SizeFinding noCase(int n, String remark) {
        return SizeFinding.of(
                n,
                SizeVerdict.NO_CASE,
                Kind.EXACT,
                "no case was found that is defined and meets the assumptions" + remark,
                0);
    }
}
