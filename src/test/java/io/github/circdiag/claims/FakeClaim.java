package io.github.circdiag.claims;

import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Law;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import java.util.List;

/** A claim for tests of the machinery. */
public record FakeClaim(Statement statement, List<Check> checks, List<Exhibit> shown) implements Claim {
    public static final Variant TWIN = Variant.twin("off by one");

    public static Statement statement(String id) {
        return Statement.of(id, "Title of " + id, Source.PAPER, "Theorem 1", "For all $n$, $n < n + 1$.");
    }

    /** Returns a claim with one check of the sizes 1 to 4, and at most 8, which must refute {@link #TWIN}. */
    public static FakeClaim of(String id, Law<Integer> law) {
        return new FakeClaim(
                statement(id),
                List.of(Check.of(Kind.EXACT, "a test", 1, 4, 8).once(law).refuting(TWIN)),
                List.of());
    }

    /** Returns a claim that holds, whose twin falls at size 3. */
    public static FakeClaim sound(String id) {
        return of(id, (n, variant) -> Outcome.require(n < 3 || !variant.is(TWIN), "wrong"));
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return shown;
    }
}
