package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.chart.Markup;
import io.github.circdiag.chart.Resources;
import io.github.circdiag.claims.kit.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** index.html: one file with its pictures, its fonts and KaTeX inside, which asks nothing of the network. */
final class HtmlPage implements Page {
    private static final String FOLDER = "/io/github/circdiag/report/";

    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; font-src data:; img-src data:";

    private final String title;
    private final StringBuilder body = new StringBuilder();

    HtmlPage(String title) {
        this.title = title;
    }

    @Override
    public String plain(String text) {
        return Markup.escape(text);
    }

    @Override
    public String math(String latex) {
        return "<span class=\"math\">" + plain(latex) + "</span>";
    }

    @Override
    public String code(String text) {
        return element("code", plain(text));
    }

    @Override
    public String strong(String markup) {
        return element("strong", markup);
    }

    @Override
    public String link(String markup, String target) {
        return "<a href=\"" + plain(target) + "\">" + markup + "</a>";
    }

    @Override
    public String badge(Status status) {
        return "<span class=\"badge " + status.label() + "\">" + status.label() + "</span>";
    }

    @Override
    public void heading(int level, String anchor, String markup) {
        add("<h" + level + " id=\"" + plain(anchor) + "\">" + markup + "</h" + level + ">");
    }

    @Override
    public void paragraph(String markup) {
        add(element("p", markup));
    }

    @Override
    public void list(List<String> items) {
        add(element("ul", elements("li", items)));
    }

    @Override
    public void table(List<String> header, List<List<String>> rows) {
        group(
                "scroll",
                () -> add(element(
                        "table",
                        element("thead", element("tr", elements("th", header)))
                                + elements("tr", Lists.map(rows, cells -> elements("td", cells))))));
    }

    @Override
    public void formulas(List<String> lines) {
        group("formulas", () -> addDisplayed(lines));
    }

    @Override
    public void gallery(List<String> pieces) {
        group("gallery", () -> addDisplayed(pieces));
    }

    @Override
    public void listing(String language, String text) {
        add("<pre class=\"" + plain(language) + "\">" + code(text) + "</pre>");
    }

    @Override
    public void figure(String name, String svg, String caption) {
        add(element("figure", "<div class=\"scroll\">" + svg + "</div>" + element("figcaption", caption)));
    }

    @Override
    public void group(String style, Runnable content) {
        add("<div class=\"" + style + "\">");
        content.run();
        add("</div>");
    }

    @Override
    public Map<String, String> files() {
        return Map.of(
                "index.html",
                String.join(
                        "\n",
                        MARK,
                        "<!DOCTYPE html>",
                        "<html lang=\"en\">",
                        "<head>",
                        "<meta charset=\"utf-8\">",
                        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">",
                        "<link rel=\"icon\" href=\"data:,\">",
                        element("title", plain(title)),
                        element("style", Katex.styleSheet() + Resources.text(FOLDER + "report.css")),
                        "</head>",
                        "<body>",
                        element("noscript", element("p", "Without JavaScript, formulas show as LaTeX.")),
                        element("main", body.toString()),
                        element("script", Katex.script()),
                        element("script", Resources.text(FOLDER + "report.js")),
                        "</body>",
                        "</html>\n"));
    }

    /** KaTeX breaks long lines only in inline formulas, so these are inline with the looks of displayed ones. */
    private void addDisplayed(List<String> formulas) {
        add(elements("div", Lists.map(formulas, latex -> math("\\displaystyle " + latex))));
    }

    private void add(String markup) {
        body.append(markup).append('\n');
    }

    private static String element(String tag, String markup) {
        return "<" + tag + ">" + markup + "</" + tag + ">";
    }

    private static String elements(String tag, List<String> contents) {
        return contents.stream().map(markup -> element(tag, markup)).collect(Collectors.joining());
    }
}
