package io.github.circdiag.report;

import java.util.Locale;

/** How much of a claim Coq has proved for all sizes. */
enum Standing {
    PROVED("proved for all n"),
    PARTLY("proved in part"),
    CHECKED("only checked");

    private final String words;

    Standing(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    /** Returns its class in chart.css. */
    String style() {
        return name().toLowerCase(Locale.ROOT);
    }
}
