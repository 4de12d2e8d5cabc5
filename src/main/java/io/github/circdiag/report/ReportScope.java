package io.github.circdiag.report;

import java.util.Locale;

/** Which claims a report covers. A report never replaces one of an earlier scope. */
public enum ReportScope {
    /** Every built-in claim. */
    ALL,
    /** Some built-in claims. */
    SELECTED,
    /** A user's claims. */
    OWN;

    /** Returns its name in report.json, which is also that of the subfolder where it gives way to another report. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
