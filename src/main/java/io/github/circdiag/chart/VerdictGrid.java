package io.github.circdiag.chart;

import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.model.SizeVerdict;
import java.util.List;
import java.util.Map;

/** Draws claims against n: a row for each claim, and a cell for each size, which shows its verdict by colour and sign. */
public final class VerdictGrid {
    private static final int ROW = 26;
    private static final int TOP = 60;
    private static final int WIDEST_NAME = 240;
    private static final int WIDEST_GRID = 620;

    private VerdictGrid() {}

    /** Takes the findings of each claim, by its name. */
    public static String svg(Map<String, List<SizeFinding>> claims) {
        List<Integer> sizes = claims.values().stream()
                .flatMap(List::stream)
                .map(SizeFinding::n)
                .distinct()
                .sorted()
                .toList();
        int longest = claims.keySet().stream().mapToInt(String::length).max().orElse(1);
        double left = 20 + Math.min(WIDEST_NAME, Svg.LETTER * (longest + 1));
        double cell = Math.max(2, Math.min(32, WIDEST_GRID / (double) sizes.size()));
        Svg svg = new Svg();
        double x = 10;
        for (SizeVerdict verdict : SizeVerdict.values()) {
            cell(svg, verdict, x, 6, ROW);
            svg.text("tick", x + ROW + 4, 22, verdict.label());
            x += ROW + 16 + Svg.LETTER * verdict.label().length();
        }
        svg.text("tick end", left - 10, TOP - 8, "n");
        for (int k = 0; k < sizes.size(); k += (int) Math.ceil(28 / cell)) {
            svg.text(
                    "tick middle",
                    left + (k + 0.5) * cell,
                    TOP - 8,
                    sizes.get(k).toString());
        }
        double y = TOP;
        for (Map.Entry<String, List<SizeFinding>> claim : claims.entrySet()) {
            svg.text("end", left - 10, y + 16, Svg.fit(claim.getKey(), WIDEST_NAME));
            for (SizeFinding finding : claim.getValue()) {
                cell(svg, finding.verdict(), left + sizes.indexOf(finding.n()) * cell, y, cell);
            }
            y += ROW;
        }
        return svg.document(Math.max(x, left + sizes.size() * cell + 16), y + 6, "verdicts against n");
    }

    private static void cell(Svg svg, SizeVerdict verdict, double x, double y, double width) {
        double gap = width >= 8 ? 3 : 0;
        svg.rectangle("cell " + verdict.label(), x + gap / 2, y, width - gap, ROW - 4);
        if (width >= 14) {
            svg.text("tick middle on-" + verdict.label(), x + width / 2, y + 16, sign(verdict));
        }
    }

    private static String sign(SizeVerdict verdict) {
        return switch (verdict) {
            case PROVED -> "P";
            case HOLDS -> "h";
            case REFUTED -> "×";
            case NO_CASE -> "–";
            case UNDECIDED -> "?";
        };
    }
}
