package io.github.circdiag.claims.kit;

import java.util.Locale;

/**
 * A flaw in a source.
 *
 * @param group how grave it is, by {@link #RULE}
 * @param text what it is, as prose with LaTeX between dollar signs
 */
public record Slip(Group group, String text) {
    /** The one rule that sorts every slip, for the reader of the report. */
    public static final String RULE = "A slip is a misprint if it cannot be read literally, or if the text goes on with"
            + " the right form. Otherwise it is an unstated hypothesis if the statement becomes true under a condition"
            + " that holds in the generic case, or that its own passage takes for granted. Otherwise it is wrong as"
            + " written: the text leaves standing a result that fails in an ordinary case.";

    /** From the gravest down. */
    public enum Group {
        WRONG_AS_WRITTEN("Wrong as written"),
        UNSTATED_HYPOTHESIS("Unstated hypotheses"),
        MISPRINT("Misprints");

        private final String heading;

        Group(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }

        /** Returns the name that report.json uses. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
