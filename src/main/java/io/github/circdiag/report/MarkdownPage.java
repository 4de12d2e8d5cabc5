package io.github.circdiag.report;

import io.github.circdiag.claims.kit.Status;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** README.md and its pictures, in the Markdown of GitHub and GitLab. */
final class MarkdownPage implements Page {
    private final StringBuilder text = new StringBuilder(MARK).append('\n');
    private final Map<String, String> pictures = new LinkedHashMap<>();

    @Override
    public String plain(String content) {
        return content.replaceAll("[\\\\`*_\\[\\]<>|$&~#]", "\\\\$0").replaceAll("\\s+", " ");
    }

    /** Backticks keep Markdown out of the formula, and a bar would end a table's cell. */
    @Override
    public String math(String latex) {
        return "$`"
                + portable(latex)
                        .replace("\\|", "\\Vert ")
                        .replace("|", "\\vert ")
                        .strip() + "`$";
    }

    @Override
    public String code(String content) {
        return "`" + content + "`";
    }

    @Override
    public String strong(String markup) {
        return "**" + markup + "**";
    }

    @Override
    public String link(String markup, String target) {
        return "[" + markup + "](" + target + ")";
    }

    @Override
    public String badge(Status status) {
        return status == Status.HOLDS || status == Status.CITED ? status.label() : strong(status.label());
    }

    @Override
    public void heading(int level, String anchor, String markup) {
        paragraph("#".repeat(level) + " <a name=\"" + anchor + "\"></a>" + markup);
    }

    @Override
    public void paragraph(String markup) {
        text.append('\n').append(markup).append('\n');
    }

    @Override
    public void list(List<String> items) {
        paragraph("- " + String.join("\n- ", items));
    }

    @Override
    public void table(List<String> header, List<List<String>> rows) {
        paragraph(Stream.concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
                .map(cells -> "| " + String.join(" | ", cells) + " |")
                .collect(Collectors.joining("\n")));
    }

    @Override
    public void formulas(List<String> lines) {
        lines.forEach(line -> paragraph("```math\n" + portable(line) + "\n```"));
    }

    @Override
    public void gallery(List<String> pieces) {
        formulas(List.of(String.join(", \\qquad\n", pieces)));
    }

    @Override
    public void listing(String language, String code) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        paragraph(fence + language + "\n" + code + "\n" + fence);
    }

    @Override
    public void figure(String name, String svg, String caption) {
        String path = "plots/" + name + ".svg";
        if (pictures.put(path, svg) != null) {
            throw new IllegalStateException("two pictures are named " + name);
        }
        paragraph("![" + plain(name) + "](" + path + ")");
        paragraph(caption);
    }

    @Override
    public void group(String style, Runnable content) {
        content.run();
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>(pictures);
        files.put("README.md", text.toString());
        return files;
    }

    /** Code hosts read angle brackets as HTML, and GitHub refuses {@code \operatorname}. */
    private static String portable(String latex) {
        return latex.replace("<", "\\lt ")
                .replace(">", "\\gt ")
                .replaceAll("\\\\operatorname\\{([^}]*)}", "\\\\mathop{\\\\mathrm{$1}}");
    }
}
