package io.github.circdiag.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Status;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
    /** Every claim, or those whose ids match the pattern in {@code -Dclaims}. */
    static Stream<String> ids() {
        return Catalog.all().stream()
                .map(claim -> claim.statement().id())
                .filter(id -> id.matches(System.getProperty("claims", ".*")));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aClaimGetsItsExpectedStatusAtSmallSizesAndATwinFailsEachOfItsComparisons(String id) {
        Claim claim = Catalog.all().stream()
                .filter(candidate -> candidate.statement().id().equals(id))
                .findFirst()
                .orElseThrow();
        TwinAudit audit = new TwinAudit(claim);
        ClaimResult result = audit.decide(new Settings(2, OptionalInt.of(3)));
        assertThat(result.status())
                .as("%s: %s %s", id, result.problem(), result.counterexample())
                .isEqualTo(claim.statement().expected());
        if (result.status() == Status.HOLDS) {
            assertThat(audit.unguarded())
                    .as("%s: comparisons that no twin fails", id)
                    .isEmpty();
        }
    }
}
