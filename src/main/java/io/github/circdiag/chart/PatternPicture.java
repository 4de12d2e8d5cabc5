package io.github.circdiag.chart;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Exhibit;
import java.util.BitSet;
import java.util.List;

/** Draws sparsity patterns side by side. A square is dark if any entry that it covers may be nonzero. */
public final class PatternPicture {
    private static final int MOST_SQUARES = 250;
    private static final int GAP = 24;

    private PatternPicture() {}

    public static String svg(Exhibit.Patterns patterns) {
        Svg svg = new Svg();
        double side =
                Math.min(250, (Charts.WIDTH - GAP) / (double) patterns.panels().size() - GAP);
        double left = (Charts.WIDTH + GAP - patterns.panels().size() * (side + GAP)) / 2;
        int squares = Math.min(patterns.n(), MOST_SQUARES);
        for (Exhibit.Panel panel : patterns.panels()) {
            svg.raw("<svg x=\"" + Svg.number(left) + "\" y=\"30\" width=\"" + Svg.number(side) + "\" height=\""
                    + Svg.number(side) + "\" viewBox=\"0 0 " + squares + " " + squares + "\">");
            svg.path("pattern", runs(panel.rows(), squares));
            svg.raw("</svg>");
            svg.rectangle("border", left, 30, side, side);
            svg.text("middle", left + side / 2, 20, Svg.fit(panel.label(), side + GAP));
            long entries = panel.rows().stream().mapToLong(BitSet::cardinality).sum();
            svg.text("tick middle", left + side / 2, side + 50, entries + " entries");
            left += side + GAP;
        }
        return svg.document(Charts.WIDTH, side + 60, patterns.name());
    }

    private static StringBuilder runs(List<BitSet> rows, int squares) {
        int n = rows.size();
        List<BitSet> coarse = Lists.tabulate(squares, k -> new BitSet());
        for (int i = 0; i < n; i++) {
            BitSet line = coarse.get(i * squares / n);
            rows.get(i).stream().forEach(j -> line.set(j * squares / n));
        }
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < squares; i++) {
            BitSet line = coarse.get(i);
            int from = line.nextSetBit(0);
            while (from >= 0) {
                int to = line.nextClearBit(from);
                path.append('M')
                        .append(from)
                        .append(' ')
                        .append(i)
                        .append('H')
                        .append(to)
                        .append("v1H")
                        .append(from)
                        .append('z');
                from = line.nextSetBit(to);
            }
        }
        return path;
    }
}
