package io.github.circdiag.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.Catalog;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Judge;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.wording.SizeLists;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportFilesTest {
    private static final Map<String, String> FILES = ReportFiles.of(Reports.sample(true), Optional.of("../"));

    @Test
    void bothPagesSayWhatWasFoundAndHowFarToTrustIt() {
        assertThat(List.of(
                        FILES.get("README.md"),
                        FILES.get("index.html").replaceAll("(?s)<(style|script)>.*?</\\1>", "")))
                .allSatisfy(page -> assertThat(page)
                        .matches(ReportFiles::isPage)
                        .containsSubsequence(
                                "Not as expected",
                                "no proof for all sizes",
                                "machine-converted",
                                "not peer reviewed",
                                "What holds",
                                "What is wrong as written",
                                "What is only cited")
                        .contains(
                                "\\alpha^2 = b",
                                "sizes 1..4 (4 cases)",
                                "off by one (at size 3)",
                                "A sign.",
                                "a wrong twin was not refuted",
                                "./circdiag verify --claim sum --seed 7",
                                "../src/main/java/io/github/circdiag/claims/FakeClaim.java"));
    }

    @Test
    void markdownKeepsTextAndFormulasOutOfItsSyntax() {
        assertThat(FILES.get("README.md"))
                .contains("\\<b\\>cells", "| $`\\vert x\\vert`$ |", "| a \\| b |", "![growth](plots/growth.svg)")
                .containsSubsequence(
                        "**As printed.**", "**Corrected**", "S = \\begin{pmatrix} 0 & 1 \\\\ 1 & 0 \\end{pmatrix}");
    }

    @Test
    void theHtmlNeedsNoOtherFile() {
        assertThat(FILES.get("index.html"))
                .contains("&lt;b&gt;cells", "url(data:font/woff2")
                .doesNotContain("url(fonts", "<script src", "stylesheet");
    }

    @Test
    void thePicturesShowTheStatusesAndThePattern() {
        assertThat(FILES.get("plots/premises-paper.svg"))
                .containsPattern("#weak\"><title>.*</title>\\s*<rect class=\"box undecided\"");
        assertThat(FILES.get("plots/corner.svg")).contains("d=\"M1 0H2v1H1z\"");
    }

    @Test
    void theJsonIsThatOfTheVersionOneSampleWithSlipsAdded() throws IOException {
        Path sample = Path.of("src/test/resources/samples/report-v1.json");
        Path withSlips = sample.resolveSibling("report-v1-slips.json");
        assertThat(withSlips).content(StandardCharsets.UTF_8).isEqualTo(FILES.get("report.json"));
        assertThat(FILES.get("report.json").replaceAll("(?ms)^    \"slips\": .*?\\],\n", ""))
                .isEqualTo(Files.readString(sample));
        assertThat(ReportJson.scopeOf(sample)).isEqualTo(ReportScope.ALL);
    }

    @Test
    void theSummaryNamesWhatIsNotAsExpected() {
        assertThat(Summary.lines(Reports.sample(true)))
                .contains(
                        "undecided weak  (expected: holds)",
                        "holds 1, refuted 1, cited 1, undecided 1: 1 NOT as expected.");
    }

    @Test
    void sizesAreRangesOnlyWhereNoneIsMissing() {
        assertThat(SizeLists.of(List.of(1, 2, 4, 5, 6, 9))).isEqualTo("1, 2, 4..6, 9");
        assertThat(SizeLists.briefly(List.of(2, 4, 8, 16, 32, 64, 128))).isEqualTo("at 7 sizes up to 128");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/2 - 3/4i | 1/2 - \\tfrac{3}{4}i",
                "-1.5e-07 | -1.5 \\cdot 10^{-7}",
                "a1x2*b3^10 | a_{1,2} b_{3}^{10}",
                "e1*2 | e_{1} \\cdot 2",
                "50% of {x} | \\text{50\\% of \\{x\\}}"
            })
    void entriesBecomeLatex(String text, String latex) {
        assertThat(Latex.entry(text)).isEqualTo(latex);
    }

    @Test
    void onlyWhatIsWrongAsWrittenLeadsTheReport() {
        Settings settings = new Settings(1, OptionalInt.empty());
        List<ClaimResult> results = Lists.map(
                Catalog.select(
                        List.of("householder.as-printed", "vandermonde-determinant.as-printed", "gradient.as-printed")),
                claim -> Judge.decide(claim, settings));
        String page = ReportFiles.of(new Report(settings, false, results), Optional.empty())
                .get("README.md");
        int body = page.indexOf("How the claims were checked");
        assertThat(page.substring(0, body))
                .contains("**1** wrong as written", "#householder.as-printed")
                .doesNotContain("#vandermonde-determinant", "#gradient");
        assertThat(page.substring(page.lastIndexOf("Lesser slips")))
                .containsSubsequence("Unstated hypotheses", "must be distinct", "Misprints", "squares the residual");
    }
}
