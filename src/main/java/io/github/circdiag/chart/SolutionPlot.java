package io.github.circdiag.chart;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Solution;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.wording.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Draws α or μ of each solution in the complex plane, or the entries of x where a system has neither. */
public final class SolutionPlot {
    private static final double SIDE = 400;

    /** Moduli that span more decades than this get a second, logarithmic panel. */
    private static final double WIDE = 2;

    /** Numbers beyond this power of ten are drawn in a unit of their own. */
    private static final int LARGE = 4;

    private SolutionPlot() {}

    /** A number by the log₁₀ of its modulus and its argument, which keep any size in range. */
    private record Spot(double log, double angle) {
        static Spot of(Complex value) {
            double log = Log10.hypot(Log10.of(value.re()), Log10.of(value.im()));
            int shift = Double.isFinite(log) ? -(int) log : 0;
            return new Spot(
                    log,
                    Math.atan2(
                            value.im().scaleByPowerOfTen(shift).doubleValue(),
                            value.re().scaleByPowerOfTen(shift).doubleValue()));
        }
    }

    public static String svg(String title, SolutionSet set) {
        String symbol = switch (set.problem()) {
            case ALPHA, DIRECT -> "α";
            case SYSTEM -> "μ";
            case RECURSION -> "x";
        };
        Map<String, List<Spot>> groups = groups(set);
        double[] logs = groups.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Spot::log)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double largest = logs.length == 0 ? 0 : logs[logs.length - 1];
        int unit = Math.abs(largest) > LARGE ? (int) Math.floor(largest) : 0;
        double reach = Math.pow(10, largest - unit);
        // The third value keeps the scale from marking only whole numbers.
        Scale scale = Scale.covering(DoubleStream.of(-reach, reach, reach / Math.PI), false, 0.05);
        Svg svg = new Svg();
        String heading =
                title + ": " + symbol + " of " + Prose.count(set.solutions().size(), "solution");
        svg.text("heading middle", Charts.WIDTH / 2.0, 26, Svg.fit(heading, Charts.WIDTH - 40));
        Frame frame = new Frame((Charts.WIDTH - SIDE) / 2, 62, SIDE, SIDE, scale, scale);
        frame.drawGrid(svg);
        int colour = 0;
        for (Map.Entry<String, List<Spot>> group : groups.entrySet()) {
            double x = frame.left() + 135 * colour;
            String style = " s" + colour++;
            svg.path("dots" + style, "M" + Svg.point(x + 4, 46) + "h0");
            svg.text("start", x + 14, 51, group.getKey());
            svg.path((group.getValue().size() > 256 ? "specks" : "dots") + style, dots(frame, group.getValue(), unit));
        }
        String per = unit == 0 ? "" : " / 1e" + unit;
        double bottom = frame.drawAxes(svg, "Re " + symbol + per, "Im " + symbol + per);
        if (logs.length > 0 && largest - logs[0] > WIDE) {
            bottom = PlotPanel.draw(svg, polar(symbol, groups), frame.left(), bottom);
        }
        return svg.document(Charts.WIDTH, bottom, title);
    }

    private static Map<String, List<Spot>> groups(SolutionSet set) {
        Map<String, List<Spot>> groups = new LinkedHashMap<>();
        for (Solution solution : set.solutions()) {
            if (solution.scalars().isEmpty()) {
                ComplexVector x = solution.vector("x");
                groups.put("solution " + (groups.size() + 1), Lists.tabulate(x.size(), k -> Spot.of(x.get(k))));
            } else {
                String label =
                        !solution.certified() ? "not certified" : solution.isMultiple() ? "multiple" : "certified";
                groups.computeIfAbsent(label, key -> new ArrayList<>())
                        .addAll(Lists.map(List.copyOf(solution.scalars().values()), Spot::of));
            }
        }
        return groups;
    }

    private static String dots(Frame frame, List<Spot> spots, int unit) {
        return spots.stream()
                .map(spot -> {
                    double modulus = Math.pow(10, spot.log() - unit);
                    return "M"
                            + Svg.point(
                                    Math.rint(frame.column(modulus * Math.cos(spot.angle()))),
                                    Math.rint(frame.row(modulus * Math.sin(spot.angle()))))
                            + "h0";
                })
                .distinct()
                .collect(Collectors.joining());
    }

    private static Exhibit.Plot polar(String symbol, Map<String, List<Spot>> groups) {
        return new Exhibit.Plot(
                "moduli",
                "",
                new Exhibit.Axis("arg " + symbol, false),
                new Exhibit.Axis("|" + symbol + "|", true),
                Lists.map(
                        List.copyOf(groups.values()),
                        spots -> new Exhibit.Series(
                                "",
                                Lists.map(spots, spot -> new Exhibit.Point(spot.angle(), spot.log())),
                                Exhibit.Mark.POINTS)));
    }
}
