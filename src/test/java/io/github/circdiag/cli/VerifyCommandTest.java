package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    @TempDir
    Path folder;

    @Test
    void checksTheChosenClaimsAndWritesTheReport() {
        Run run = Run.of(
                "verify",
                "--claim",
                "convolution.as-printed",
                "--claim",
                "monomial-group",
                "--max-n",
                3,
                "--out",
                folder);
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .containsSubsequence("holds     monomial-group", "refuted   convolution.as-printed", "index.html")
                .matches("\\p{ASCII}+");
        assertThat(folder.resolve("report.json")).content().contains("\"maxN\": 3", "\"counterexample\"");
    }

    @Test
    void printsJson() {
        assertThat(Run.of("verify", "--claim", "any-matrix-product", "--seed", 5, "--out", folder, "--json")
                        .out())
                .startsWith("{\"format\":\"circdiag-report\",\"version\":1,\"seed\":5,")
                .hasLineCount(1);
    }

    @Test
    void refusesBadOptionsBeforeAnyWork() throws IOException {
        for (String option : List.of("--max-n", "--threads", "--time-limit", "--claim")) {
            assertThat(Run.of("verify", option, 0, "--out", folder).code())
                    .as(option)
                    .isEqualTo(2);
        }
        assertThat(folder).isEmptyDirectory();
        assertThat(Run.of("verify", "--out", Files.createFile(folder.resolve("file")))
                        .err())
                .contains("cannot write");
    }

    @Test
    void listsEveryClaimInAscii() {
        assertThat(Run.of("claims").out())
                .hasLineCount(Catalog.all().size() + 1)
                .matches("[\\p{ASCII}&&[^?]]+");
        assertThat(Run.of("claims", "--json").out()).contains("\"id\":\"circulant-columns\",\"expected\":\"holds\"");
    }
}
