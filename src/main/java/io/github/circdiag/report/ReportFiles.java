package io.github.circdiag.report;

import io.github.circdiag.io.json.Json;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files of a report. They hold no date and no timing, so the same verdicts give the same bytes. */
public final class ReportFiles {
    private ReportFiles() {}

    /**
     * Returns each file's text by its path within the report's folder, with report.json last.
     *
     * @param projectRoot the relative link from that folder to the project's source, such as {@code ../}, if any
     */
    public static Map<String, String> of(Report report, Optional<String> projectRoot) {
        Map<String, String> files = new LinkedHashMap<>();
        boolean own = report.scope() == ReportScope.OWN;
        for (Page page : List.of(new MarkdownPage(), new HtmlPage(own ? OwnOverview.TITLE : Overview.TITLE))) {
            ClaimEntry entries = new ClaimEntry(page, report, projectRoot);
            if (own) {
                new OwnOverview(page, report).write();
                report.results().forEach(entries::write);
            } else {
                new Overview(page, report).write();
                new Chapters(page, report, entries).write();
            }
            files.putAll(page.files());
        }
        StringWriter json = new StringWriter();
        Json.write(ReportJson.of(report), json, true);
        files.put("report.json", json + "\n");
        return files;
    }

    /** Returns whether this text is a README.md or an index.html that {@link #of} made. */
    public static boolean isPage(String text) {
        return text.startsWith(Page.MARK);
    }
}
