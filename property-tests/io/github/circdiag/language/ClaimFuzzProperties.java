package io.github.circdiag.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.language.syntax.ClaimSource;
import io.github.circdiag.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Any text is either a claim or a mistake with a place and a caret. Nothing else is ever thrown. */
class ClaimFuzzProperties {
    private static final String SOUND = """
            claim a-1 "T"; sizes 1..3 # all
            let A: real skew; let x: vector; let k in 1..n; let M = [A, x; x', 1e-2]
            assume det(M) != 0; check sum(j = 1..k, x(j)*A^-j) ./ 2 == matrix(r, c, A(r,c)).'; check inv(M) is upper
            """;

    @Property(tries = 3000, seed = "1")
    void anEditedClaimIsReadOrRefused(
            @ForAll @IntRange(max = 999) int position,
            @ForAll @IntRange(max = 6) int removed,
            @ForAll("pieces") String inserted) {
        int at = position % SOUND.length();
        readOrRefused(SOUND.substring(0, at) + inserted + SOUND.substring(Math.min(SOUND.length(), at + removed)));
    }

    @Property(tries = 2000, seed = "2")
    void piecesInAnyOrderAreReadOrRefused(@ForAll("pieces") String left, @ForAll("pieces") String right) {
        readOrRefused("let A: matrix; let x: vector; check " + left + " == " + right);
    }

    @Property(tries = 1000, seed = "3")
    void anyCharactersAreReadOrRefused(@ForAll String text) {
        readOrRefused(text);
        readOrRefused("claim " + text);
        readOrRefused("check " + text);
    }

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of(("A|x|n|k|I|F|0|1|2|.5|1e9|999999|(|)|[|]|,|;|:|=|==|<|..|+|-|*|/|^|.*|'|.'|\"|#| |\n|\r"
                                + "|let |check |claim |sizes | is | in |inv(|rank(|ones(|sum(|matrix(|−|’|“|\uFEFF|\0|\uD835|𝐀")
                        .split("\\|", -1))
                .list()
                .ofMaxSize(5)
                .map(pieces -> String.join("", pieces));
    }

    private static void readOrRefused(String text) {
        try {
            List<Claim> claims =
                    UserClaims.of(List.of(ClaimSource.inline(text)), List.of(), Optional.of(List.of(1, 2)));
            assertThat(claims.get(0).statement().text()).endsWith(".");
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).matches("line \\d+, column \\d+: .+\n  .*\n +\\^");
        }
    }
}
