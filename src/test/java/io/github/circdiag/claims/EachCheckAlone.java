package io.github.circdiag.claims;

import org.junit.jupiter.api.BeforeEach;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.provider.MethodSource;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import java.util.stream.Stream;
import static org.assertj.core.api.Assertions.assertThat;
import java.lang.reflect.Field;
import org.junit.jupiter.params.provider.Arguments;

/**
 * The tests of the profile {@code mutation-claims}: each check of each claim, judged alone at its smallest sizes, so
 * that a mutant meets only the checks that reach it. Nothing else runs this class.
 */
class EachCheckAlone {
    private static final int SIZES = 4;

    /** What one mutant left in a cache would kill the next. */
    @BeforeEach
    void emptyTheCaches() throws ReflectiveOperationException {
        for (String name : List.of("claims.sparse.Subspaces#LISTED", "symbolic.SymjaPolynomial#RINGS")) {
            String[] parts = name.split("#", -1);
            Field cache = Class.forName("io.github.circdiag." + parts[0]).getDeclaredField(parts[1]);
            cache.setAccessible(true);
            ((Map<?, ?>) cache.get(null)).clear();
        }
    }

    static Stream<Arguments> checks() {
        return Catalog.all().stream()
                .flatMap(claim -> IntStream.range(0, claim.checks().size())
                        .mapToObj(k -> Arguments.of(claim.statement().id(), k + 1, claim)));
    }

    @ParameterizedTest(name = "{0}, check {1}")
    @MethodSource("checks")
    void aCheckGivesTheExpectedStatus(String id, int number, Claim claim) {
        Check check = claim.checks().get(number - 1);
        int largest = Math.min(check.usualMax(), check.sizes().get(Math.min(SIZES, check.sizes().size()) - 1));
        ClaimResult result = Judge.decide(new FakeClaim(claim.statement(), List.of(check), List.of()), new Settings(1, OptionalInt.of(largest)));
        assertThat(result.status()).as("%s: %s", id, result.problem()).isEqualTo(claim.statement().expected());
    }
}
