package io.github.circdiag.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.formal.TinyDevelopment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormalEntryTest {
    @TempDir
    Path folder;

    @Test
    void aProvedClaimShowsItsStatementAndThatCoqWasNotRerun() {
        Report report = report(TinyDevelopment.in(folder, "sum").recorded());
        Map<String, String> files = ReportFiles.of(report, Optional.of("../"));
        assertThat(files.get("README.md"))
                .contains("did not rerun Coq", "Proved for all sizes (1).", "(../proofs/coq/Statement.v)")
                .contains("```coq\n(* Zero is neutral. *)\nDefinition neutral : Prop := forall n, 0 + n = n.\n```");
        assertThat(files.get("report.json")).contains("\"formal\"", "\"CircDiag.Main.neutral_holds\"");
        assertThat(files.get("index.html")).contains(": proved for all n</title>");
    }

    @Test
    void aPartIsNeverShownAsTheWhole() throws IOException {
        Report report = report(TinyDevelopment.in(folder, "sum")
                .edit("claims.txt", "claim sum\n", "claim sum\n  omits The cost.\n")
                .recorded());
        assertThat(ReportFiles.of(report, Optional.empty()).get("README.md"))
                .contains("**Not covered:** The cost.", "formal in part")
                .doesNotContain("Proved for all sizes");
    }

    @Test
    void aTheoremSettlesACitedClaim() {
        Report report = report(TinyDevelopment.in(folder, "quoted").recorded());
        assertThat(report.find("quoted").orElseThrow())
                .matches(result -> result.status() == Status.HOLDS && result.asExpected());
    }

    @Test
    void aTheoremOverrulesNoCheck() {
        Report report = report(TinyDevelopment.in(folder, "weak").recorded());
        assertThat(report.find("weak").orElseThrow().status()).isEqualTo(Status.UNDECIDED);
        assertThat(ReportFiles.of(report, Optional.empty()).get("report.json")).doesNotContain("\"formal\"");
    }

    @Test
    void aStaleRecordProvesNothingAndFailsTheRun() throws IOException {
        Report sample = Reports.sample(true);
        Report sound = new Report(sample.settings(), true, sample.results().subList(0, 2));
        TinyDevelopment development = TinyDevelopment.in(folder, "sum").recorded();
        assertThat(sound.with(development.checked()).passed()).isTrue();
        Report stale =
                sound.with(development.edit("Statement.v", "0 + n", "n + 0").checked());
        assertThat(stale.passed()).isFalse();
        assertThat(Summary.lines(stale)).anyMatch(line -> line.matches("NO formal proof.*Statement.v.*"));
        assertThat(ReportFiles.of(stale, Optional.empty()).get("report.json"))
                .contains("formalProblem")
                .doesNotContain("\"formal\"");
    }

    private static Report report(TinyDevelopment development) {
        return Reports.sample(true).with(development.checked());
    }
}
