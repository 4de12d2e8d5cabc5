package io.github.circdiag.checker;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.RankMethod;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class CertificateParserProperties {
    private static final String TRUE = new Certificate(4, "CDCDC", RankMethod.BLOCKS, Residues.PRIME, 1, 16).toJson();

    /** A changed character gives a clear error, a false certificate, or one that still says the same of n = 4. */
    @Property(tries = 2000)
    void noEditIsAcceptedForAnotherStatement(
            @ForAll @IntRange(max = 115) int position, @ForAll("edits") String edit, @ForAll boolean replace) {
        int at = position % TRUE.length();
        String text = TRUE.substring(0, at) + edit + TRUE.substring(replace ? at + 1 : at);
        try {
            Assertion claim = CertificateParser.parse(text).get(0);
            if (Checker.recheck(claim, () -> {}).isEmpty()) {
                assertThat(List.of(claim.n(), claim.word(), claim.rank())).isEqualTo(List.of(4, "CDCDC", 16L));
            }
        } catch (MalformedCertificateException e) {
            assertThat(e.getMessage()).matches("(line \\d+, column \\d+: |version ).+");
        }
    }

    @Provide
    Arbitrary<String> edits() {
        return Arbitraries.strings()
                .withChars("{}[]\":,.-+eE0129CDT \\\n\0\u00ff")
                .ofMaxLength(2);
    }
}
