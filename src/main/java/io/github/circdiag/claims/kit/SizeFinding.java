package io.github.circdiag.claims.kit;

import io.github.circdiag.model.Refutation;
import io.github.circdiag.model.SizeVerdict;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What was found of a {@link DimensionClaim} at one size.
 *
 * @param method how, in plain text; or why it is undecided
 * @param cases how many cases were defined and met the assumptions
 * @param certainty k, if a false claim would have passed with a chance below 10⁻ᵏ
 * @param failure present when it is refuted
 */
public record SizeFinding(
        int n,
        SizeVerdict verdict,
        Kind kind,
        String method,
        long cases,
        OptionalInt certainty,
        Optional<Failure> failure) {

    /** A counterexample as data, and ready to typeset. */
    public record Failure(Refutation refutation, Counterexample typeset) {}

    public static SizeFinding of(int n, SizeVerdict verdict, Kind kind, String method, long cases) {
        return new SizeFinding(n, verdict, kind, method, cases, OptionalInt.empty(), Optional.empty());
    }

    public static SizeFinding undecided(int n, String reason) {
        return of(n, SizeVerdict.UNDECIDED, Kind.EXACT, reason, 0);
    }
}
