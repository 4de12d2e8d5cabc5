package io.github.circdiag.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.Verifier;
import io.github.circdiag.claims.Catalog;
import io.github.circdiag.claims.Judge;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.model.ClaimStatus;
import io.github.circdiag.model.ClaimVerdict;
import io.github.circdiag.model.Seeds;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ExampleClaimsTest {
    /** Every false example is false at n = 3. */
    private static final Verifier AT_THREE = Verifier.standard().withSizes(List.of(3));

    @Test
    void aRestatedClaimAgreesWithTheBuiltInOne() {
        List<ClaimVerdict> restated = AT_THREE.verify(Path.of("examples/restated.claims"));
        assertThat(restated).hasSizeGreaterThanOrEqualTo(15).allMatch(ClaimVerdict::asExpected);
        assertThat(restated).extracting(ClaimVerdict::status).contains(ClaimStatus.HOLDS, ClaimStatus.REFUTED);
        Settings small = new Settings(Seeds.DEFAULT, OptionalInt.of(3));
        assertThat(restated)
                .allSatisfy(own -> assertThat(
                                Judge.decide(Catalog.select(List.of(own.id())).get(0), small)
                                        .status()
                                        .name())
                        .as(own.id())
                        .isEqualTo(own.status().name()));
    }

    @Test
    void theIdentitiesHoldAndTheOthersAreRefuted() {
        assertThat(AT_THREE.verify(Path.of("examples/identities.claims")))
                .isNotEmpty()
                .allMatch(ClaimVerdict::asExpected);
    }
}
