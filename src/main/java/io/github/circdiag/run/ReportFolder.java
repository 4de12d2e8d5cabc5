package io.github.circdiag.run;

import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.io.json.JsonReader;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.report.Report;
import io.github.circdiag.report.ReportFiles;
import io.github.circdiag.report.ReportJson;
import io.github.circdiag.report.ReportScope;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The folder that a report goes to. No earlier report is lost to a failed write, or to a run of a few claims or of a user's. */
public final class ReportFolder {
    private static final String DATA = "report.json";
    private static final List<String> PAGES = List.of("README.md", "index.html");

    private final Path path;

    private ReportFolder(Path path) {
        this.path = path;
    }

    /**
     * Chooses the folder, before any work is done. A run of some built-in claims goes to the subfolder {@code
     * selected} if the folder holds a full report, and one of a user's goes to {@code own} if it holds any built-in report.
     *
     * @throws InvalidInputException if it cannot be written, or holds files of a report's names that are something else
     */
    public static ReportFolder open(Path folder, ReportScope scope) {
        Path data = folder.resolve(DATA);
        if (Files.isRegularFile(data)) {
            requireOurs(data, JsonReader.formatOf(data).equals(Optional.of(ReportJson.FORMAT)));
            ReportScope held = ReportJson.scopeOf(data);
            if (held.compareTo(scope) < 0) {
                return open(folder.resolve(scope.label()), scope);
            }
        }
        AtomicFiles.requireWritable(data);
        for (String name : PAGES) {
            Path page = folder.resolve(name);
            AtomicFiles.requireWritable(page);
            requireOurs(page, !Files.exists(page) || isPage(page));
        }
        return new ReportFolder(folder);
    }

    public Path path() {
        return path;
    }

    /** Writes the report's files. None is replaced until all are written. */
    public void write(Report report) {
        Optional<String> root = report.scope() == ReportScope.OWN ? Optional.empty() : projectRoot(report);
        writeAll(ReportFiles.of(report, root).entrySet().iterator());
    }

    /** Each write ends, and renames its file, only after all the later ones, which it encloses. */
    private void writeAll(Iterator<Map.Entry<String, String>> files) {
        if (files.hasNext()) {
            Map.Entry<String, String> file = files.next();
            AtomicFiles.write(path.resolve(file.getKey()), out -> {
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
                out.flush();
                writeAll(files);
            });
        }
    }

    /** Returns the way up to a folder that holds the claims' source, so that no link is dead. */
    private Optional<String> projectRoot(Report report) {
        String way = "";
        for (Path folder = path.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
            if (report.results().stream()
                    .map(ClaimResult::sourceFile)
                    .map(folder::resolve)
                    .allMatch(Files::exists)) {
                return Optional.of(way);
            }
            way += "../";
        }
        return Optional.empty();
    }

    private static boolean isPage(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return ReportFiles.isPage(new String(in.readNBytes(1024), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return false;
        }
    }

    private static void requireOurs(Path file, boolean ours) {
        if (!ours) {
            throw new InvalidInputException(file + " is not part of a circdiag report, and would be replaced."
                    + " Move it, or choose another folder with --out");
        }
    }
}
