package io.github.circdiag.report;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.FakeClaim;
import io.github.circdiag.claims.Judge;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Status;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** Small reports for tests. */
public final class Reports {
    private Reports() {}

    /** Returns a report with a claim of each status, and an exhibit of each kind. */
    public static Report sample(boolean complete) {
        Exhibit.Axis axis = new Exhibit.Axis("n", false);
        List<Exhibit> exhibits = List.of(
                new Exhibit.Formula("For $n = 2$:", List.of("\\alpha^2 = b")),
                new Exhibit.Table("<b>cells</b>", List.of("$|x|$"), List.of(List.of("a | b"))),
                new Exhibit.Plot(
                        "growth",
                        "A plot.",
                        axis,
                        axis,
                        List.of(new Exhibit.Series("a", List.of(new Exhibit.Point(1, 2))))),
                new Exhibit.Patterns(
                        "corner",
                        "A pattern.",
                        2,
                        List.of(new Exhibit.Panel("a", List.of(BitSet.valueOf(new long[] {2}), new BitSet())))));
        FakeClaim wrong = FakeClaim.of(
                "sum.as-printed",
                (n, variant) -> Outcome.equal(
                        "I", Matrix.shift(GaussianField.QI, n, 0), "S", Matrix.shift(GaussianField.QI, n, 1)));
        Settings settings = new Settings(7, OptionalInt.empty());
        return new Report(
                settings,
                complete,
                Lists.map(
                        List.of(
                                new FakeClaim(
                                        FakeClaim.statement("quoted").expecting(Status.CITED), List.of(), List.of()),
                                new FakeClaim(
                                        FakeClaim.statement("sum")
                                                .restingOn("quoted")
                                                .withMisprints("A sign."),
                                        FakeClaim.sound("sum").checks(),
                                        exhibits),
                                new FakeClaim(wrong.statement().expecting(Status.REFUTED), wrong.checks(), List.of()),
                                FakeClaim.of("weak", (n, variant) -> Outcome.HOLDS)),
                        claim -> Judge.decide(claim, settings)));
    }
}
