package io.github.circdiag.chart;

import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Exhibit.Mark;
import io.github.circdiag.claims.kit.Exhibit.Plot;
import io.github.circdiag.claims.kit.Exhibit.Point;
import io.github.circdiag.claims.kit.Exhibit.Series;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Draws lines and points. Those that would fall on the same pixels are left out, so any series gives a small file. */
final class PlotPanel {
    private static final double HEIGHT = 250;
    private static final int COLOURS = 6;

    /** A line with more points than this hides its marks. */
    private static final int MOST_MARKS = 64;

    private PlotPanel() {}

    /** Returns the room that the plot needs on its left. */
    static double margin(Plot plot) {
        return Frame.margin(scale(plot, Point::y, plot.y()));
    }

    /** Draws the legend and the plot from {@code top} down, and returns their lower edge. */
    static double draw(Svg svg, Plot plot, double left, double top) {
        Frame frame = new Frame(
                left,
                drawLegend(svg, plot, left, top),
                Charts.WIDTH - left - 20,
                HEIGHT,
                scale(plot, Point::x, plot.x()),
                scale(plot, Point::y, plot.y()));
        frame.drawGrid(svg);
        for (int k = 0; k < plot.series().size(); k++) {
            Series series = plot.series().get(k);
            List<Point> pixels = finite(series)
                    .map(p -> new Point(frame.column(p.x()), frame.row(p.y())))
                    .toList();
            if (series.mark() != Mark.POINTS) {
                svg.path("line " + colour(k), line(pixels));
            }
            if (isMarked(series)) {
                svg.path((pixels.size() > 4 * MOST_MARKS ? "specks " : "dots ") + colour(k), dots(pixels));
            }
        }
        return frame.drawAxes(svg, plot.x().label(), plot.y().label());
    }

    private static double drawLegend(Svg svg, Plot plot, double left, double top) {
        double x = left;
        double y = top + 10;
        for (int k = 0; k < plot.series().size(); k++) {
            Series series = plot.series().get(k);
            if (series.label().isEmpty()) {
                continue;
            }
            String label = Svg.fit(series.label(), Charts.WIDTH - left - 40);
            double width = 40 + Svg.LETTER * label.length();
            if (x > left && x + width > Charts.WIDTH) {
                x = left;
                y += 20;
            }
            if (series.mark() != Mark.POINTS) {
                svg.path("line " + colour(k), "M" + Svg.point(x, y) + "h22");
            }
            if (isMarked(series)) {
                svg.path("dots " + colour(k), "M" + Svg.point(x + 11, y) + "h0");
            }
            svg.text("start", x + 28, y + 5, label);
            x += width;
        }
        return x > left ? y + 16 : y;
    }

    private static boolean isMarked(Series series) {
        return series.mark() == Mark.POINTS
                || (series.mark() == Mark.LINE_AND_POINTS && series.points().size() <= MOST_MARKS);
    }

    private static String colour(int index) {
        return "s" + index % COLOURS + (index >= COLOURS ? " dashed" : "");
    }

    private static Scale scale(Plot plot, ToDoubleFunction<Point> coordinate, Exhibit.Axis axis) {
        return Scale.covering(
                plot.series().stream().flatMap(PlotPanel::finite).mapToDouble(coordinate), axis.logarithmic(), 0.04);
    }

    private static Stream<Point> finite(Series series) {
        return series.points().stream().filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y()));
    }

    /** Of the points that follow each other within one column of pixels, only the ends and the extremes show. */
    private static StringBuilder line(List<Point> pixels) {
        StringBuilder path = new StringBuilder();
        Comparator<Point> byHeight = Comparator.comparingDouble(Point::y);
        int first = 0;
        while (first < pixels.size()) {
            int end = first + 1;
            while (end < pixels.size()
                    && (int) pixels.get(end).x() == (int) pixels.get(first).x()) {
                end++;
            }
            List<Point> run = pixels.subList(first, end);
            List<Point> shown = run.size() <= 4
                    ? run
                    : List.of(
                            run.get(0),
                            Collections.min(run, byHeight),
                            Collections.max(run, byHeight),
                            run.get(run.size() - 1));
            shown.forEach(p -> path.append(path.isEmpty() ? 'M' : 'L').append(Svg.point(p.x(), p.y())));
            first = end;
        }
        return path;
    }

    private static StringBuilder dots(List<Point> pixels) {
        StringBuilder path = new StringBuilder();
        BitSet taken = new BitSet();
        for (Point p : pixels) {
            int cell = Charts.WIDTH * (int) (p.y() / 2) + (int) (p.x() / 2);
            if (!taken.get(cell)) {
                taken.set(cell);
                path.append('M').append(Svg.point(p.x(), p.y())).append("h0");
            }
        }
        return path;
    }
}
