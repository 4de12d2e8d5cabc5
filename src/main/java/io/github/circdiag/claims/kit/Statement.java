package io.github.circdiag.claims.kit;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a claim says, for the reader of the report. The text, the slips and the caveats are prose with LaTeX
 * between dollar signs; the title and the place are plain text.
 *
 * @param id the public name, as in {@code verify --claim}
 * @param title a few words
 * @param source which text it comes from
 * @param place where in that text
 * @param text the claim, with all its hypotheses
 * @param expected the status that it should get. The claim {@code x.as-printed} is corrected by the claim {@code x}
 * @param premises the ids of the claims that it rests on
 * @param slips the flaws of the source at this place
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
        List<Slip> slips,
        List<String> caveats) {

    /** Returns a statement that is expected to hold. */
    public static Statement of(String id, String title, Source source, String place, String text) {
        return new Statement(id, title, source, place, text, Status.HOLDS, List.of(), List.of(), List.of());
    }

    public Statement expecting(Status status) {
        return new Statement(id, title, source, place, text, status, premises, slips, caveats);
    }

    public Statement restingOn(String... ids) {
        return new Statement(id, title, source, place, text, expected, List.of(ids), slips, caveats);
    }

    public Statement wrongAsWritten(String slip) {
        return adding(Slip.Group.WRONG_AS_WRITTEN, slip);
    }

    public Statement withUnstatedHypothesis(String slip) {
        return adding(Slip.Group.UNSTATED_HYPOTHESIS, slip);
    }

    public Statement withMisprints(String... texts) {
        return adding(Slip.Group.MISPRINT, texts);
    }

    private Statement adding(Slip.Group group, String... texts) {
        List<Slip> all = Stream.concat(slips.stream(), Stream.of(texts).map(each -> new Slip(group, each)))
                .toList();
        return new Statement(id, title, source, place, text, expected, premises, all, caveats);
    }

    /** Returns the texts of the slips of one group. */
    public List<String> slipsOf(Slip.Group group) {
        return slips.stream()
                .filter(slip -> slip.group() == group)
                .map(Slip::text)
                .toList();
    }

    public Statement withCaveats(String... remarks) {
        return new Statement(id, title, source, place, text, expected, premises, slips, List.of(remarks));
    }
}
