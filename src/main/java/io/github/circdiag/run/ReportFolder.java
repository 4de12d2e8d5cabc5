package io.github.circdiag.run;

import io.github.circdiag.io.AtomicFiles;
import io.github.circdiag.io.Json;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.report.Report;
import io.github.circdiag.report.ReportJson;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder that a report goes to. No earlier report is lost to a failed write, or to a run of a few claims. */
public final class ReportFolder {
    private static final String DATA = "report.json";

    private final Path path;

    private ReportFolder(Path path) {
        this.path = path;
    }

    /**
     * Chooses the folder, before any work is done. A run of some claims goes to the subfolder {@code selected} if the
     * folder holds a full report.
     *
     * @throws InvalidInputException if it cannot be written, or if that would replace files that are not a report
     */
    public static ReportFolder open(Path folder, boolean complete) {
        try {
            Path data = folder.resolve(DATA);
            String earlier = Files.isRegularFile(data) ? Files.readString(data, StandardCharsets.ISO_8859_1) : "";
            boolean ours = earlier.contains(ReportJson.FORMAT);
            if (ours && !complete && !earlier.contains("\"complete\": false")) {
                return open(folder.resolve("selected"), false);
            }
            for (String name : List.of(DATA, "README.md", "index.html")) {
                if (!ours && Files.exists(folder.resolve(name))) {
                    throw new InvalidInputException(
                            folder.resolve(name)
                                    + " is not part of a circdiag report, and would be replaced. Choose another folder with --out");
                }
            }
            Files.delete(Files.createTempDirectory(Files.createDirectories(folder), ".writing"));
            return new ReportFolder(folder);
        } catch (IOException e) {
            throw new InvalidInputException("cannot write to " + folder + ": " + e, e);
        }
    }

    public Path path() {
        return path;
    }

    /** Writes the report's files. */
    public void write(Report report) {
        StringWriter json = new StringWriter();
        Json.write(ReportJson.of(report), json, true);
        AtomicFiles.write(path.resolve(DATA), json + "\n");
    }
}
