package io.github.circdiag.report;

import io.github.circdiag.claims.kit.Status;
import java.util.List;
import java.util.Map;

/**
 * A document under construction, in Markdown or HTML. The methods that return a string make inline markup from text.
 * The others add a block, and take inline markup unless they say otherwise.
 */
interface Page {
    /** Every page starts with this, by which a later run knows that it may replace the file. */
    String MARK = "<!-- Written by circdiag verify, which replaces it on each run. -->";

    String plain(String text);

    String math(String latex);

    String code(String text);

    String strong(String markup);

    String link(String markup, String target);

    String badge(Status status);

    /** Makes inline markup from text with LaTeX between dollar signs. */
    default String prose(String text) {
        String[] parts = text.split("(?<!\\\\)\\$", -1);
        StringBuilder markup = new StringBuilder();
        for (int k = 0; k < parts.length; k++) {
            boolean closed = k + 1 < parts.length;
            markup.append(k % 2 == 0 ? plain(parts[k]) : closed ? math(parts[k]) : plain("$" + parts[k]));
        }
        return markup.toString();
    }

    /** Adds a heading, which the link {@code #anchor} leads to. */
    void heading(int level, String anchor, String markup);

    void paragraph(String markup);

    void list(List<String> items);

    void table(List<String> header, List<List<String>> rows);

    /** Adds displayed lines of LaTeX, one below the other. */
    void formulas(List<String> lines);

    /** Adds displayed pieces of LaTeX, side by side where there is room. */
    void gallery(List<String> pieces);

    /** Adds shell commands, given as plain text. */
    default void commands(List<String> lines) {
        listing("sh", String.join("\n", lines));
    }

    /** Adds source code in a language, given as plain text. */
    void listing(String language, String text);

    /** Adds a picture with its caption. The name is that of its file, if it gets one. */
    void figure(String name, String svg, String caption);

    /** Groups what {@code content} adds, under a class of report.css. */
    void group(String style, Runnable content);

    /** Returns the finished files, by their paths within the report's folder. */
    Map<String, String> files();
}
