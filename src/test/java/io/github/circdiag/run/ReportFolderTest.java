package io.github.circdiag.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.report.ReportScope;
import io.github.circdiag.report.Reports;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFolderTest {
    @TempDir
    Path folder;

    private Path write(boolean complete) {
        ReportFolder target = ReportFolder.open(folder, complete ? ReportScope.ALL : ReportScope.SELECTED);
        target.write(Reports.sample(complete));
        return target.path();
    }

    @Test
    void aPartialReportReplacesAPartialOneButNeverAFullOne() throws IOException {
        assertThat(List.of(write(false), write(false), write(true))).containsOnly(folder);
        String full = Files.readString(folder.resolve("index.html"));
        assertThat(write(false)).isEqualTo(folder.resolve("selected"));
        assertThat(folder.resolve("index.html")).content(StandardCharsets.UTF_8).isEqualTo(full);
    }

    @Test
    void aFailedWriteReplacesNothing() throws IOException {
        write(false);
        String before = Files.readString(folder.resolve("README.md"));
        ReportFolder target = ReportFolder.open(folder, ReportScope.ALL);
        Files.delete(folder.resolve("report.json"));
        Files.createDirectory(folder.resolve("report.json"));
        assertThatThrownBy(() -> target.write(Reports.sample(true)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("report.json");
        assertThat(folder.resolve("README.md")).content(StandardCharsets.UTF_8).isEqualTo(before);
        assertThat(folder.toFile().list()).containsOnly("README.md", "index.html", "report.json", "plots");
    }

    @Test
    void someoneElsesFileIsNotReplaced() throws IOException {
        for (String name : List.of("README.md", "report.json")) {
            Files.writeString(folder.resolve(name), "mine");
            assertThatThrownBy(() -> write(true)).hasMessageContaining(name + " is not part of a circdiag report");
        }
    }

    @Test
    void aNewerVersionIsRefused() throws IOException {
        Files.writeString(folder.resolve("report.json"), "{\"format\": \"circdiag-report\", \"version\": 2}");
        assertThatThrownBy(() -> write(true))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("version");
    }

    @Test
    void codeIsLinkedOnlyWhereTheLinkIsLive() throws IOException {
        assertThat(write(true).resolve("README.md")).content().doesNotContain("](src/");
        Path source = folder.resolve(Reports.sample(true).results().get(0).sourceFile());
        Files.createDirectories(source.getParent());
        Files.createFile(source);
        assertThat(write(false).resolve("README.md")).content().contains("](../src/main/java/");
    }
}
