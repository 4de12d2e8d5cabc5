package io.github.circdiag.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.RankMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateParserTest {
    private static final String GOOD = new Certificate(2, "CDC", RankMethod.JACOBIAN, 101, -5, 4).toJson();

    @Test
    void readsSeveralInAnyLayoutAndIgnoresOtherFields() throws MalformedCertificateException {
        String spaced = GOOD.replace(",", " ,\r\n\t").replace("}", ", \"note\": 1.5e3, \"by\": null }");
        assertThat(CertificateParser.parse(GOOD + "\n" + spaced + "\n"))
                .hasSize(2)
                .containsOnly(new Assertion(2, "CDC", false, 101, -5, 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"rank\":4 | \"rank\":3,\"rank\":4 | twice",
                "\"rank\":4 | \"rank\":4,\"r\\u0061nk\":3 | a key",
                "\"rank\":4 | \"rank\":4.0 | \"rank\" must be an integer",
                "\"rank\":4 | \"rank\":\"4\" | \"rank\" must be an integer",
                "\"rank\":4 | \"rank\":04 | expected '}'",
                "\"rank\":4 | \"rank\":[4] | a number",
                "\"rank\":4 | \"rang\":4 | \"rank\" is missing",
                "\"n\":2 | \"n\":4294967298 | limit",
                "\"n\":2 | \"n\":0 | from 1",
                "\"n\":2 | \"n\":5000 | limit of 250000000 entries",
                "101 | 2147483659 | limit",
                "-5 | 9223372036854775808 | \"seed\" must be an integer",
                "CDC | CXC | letters",
                "CDC | '' | letters",
                "jacobian | auto | jacobian or blocks",
                "certificate | report | not circdiag-certificate",
                "\"version\":1 | \"version\":2,\"point\":[] | newer",
                "} | '' | the text ends",
                "} | }x | expected '{'"
            })
    void namesWhatIsMalformed(String part, String replacement, String cause) {
        assertThatThrownBy(() -> CertificateParser.parse(GOOD.replace(part, replacement)))
                .isInstanceOf(MalformedCertificateException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void givesTheLine() {
        assertThatThrownBy(() -> CertificateParser.parse(GOOD + "\n  ?")).hasMessageStartingWith("line 2, column 3");
        assertThatThrownBy(() -> CertificateParser.parse("")).hasMessageStartingWith("line 1, column 1");
    }
}
