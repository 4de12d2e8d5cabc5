package io.github.circdiag.claims.kit;

import java.util.List;

/**
 * What a claim says, for the reader of the report. The text, the misprints and the caveats are prose with LaTeX
 * between dollar signs; the title and the place are plain text.
 *
 * @param id the public name, as in {@code verify --claim}
 * @param title a few words
 * @param source which text it comes from
 * @param place where in that text
 * @param text the claim, with all its hypotheses
 * @param expected the status that it should get. The claim {@code x.as-printed} is corrected by the claim {@code x}
 * @param premises the ids of the claims that it rests on
 * @param misprints slips in the source that leave the meaning clear
 * @param caveats what the checks do not show, and other remarks
 */
public record Statement(
        String id,
        String title,
        Source source,
        String place,
        String text,
        Status expected,
        List<String> premises,
        List<String> misprints,
        List<String> caveats) {

    /** Returns a statement that is expected to hold. */
    public static Statement of(String id, String title, Source source, String place, String text) {
        return new Statement(id, title, source, place, text, Status.HOLDS, List.of(), List.of(), List.of());
    }

    public Statement expecting(Status status) {
        return new Statement(id, title, source, place, text, status, premises, misprints, caveats);
    }

    public Statement restingOn(String... ids) {
        return new Statement(id, title, source, place, text, expected, List.of(ids), misprints, caveats);
    }

    public Statement withMisprints(String... slips) {
        return new Statement(id, title, source, place, text, expected, premises, List.of(slips), caveats);
    }

    public Statement withCaveats(String... remarks) {
        return new Statement(id, title, source, place, text, expected, premises, misprints, List.of(remarks));
    }
}
