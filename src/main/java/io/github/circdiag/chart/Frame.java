package io.github.circdiag.chart;

/** The rectangle in which a panel draws, with the scales along its sides. */
record Frame(double left, double top, double width, double height, Scale x, Scale y) {
    /** The room that the labels below take. */
    private static final double FOOT = 52;

    /** Returns the room that the labels of a vertical scale take. */
    static double margin(Scale scale) {
        return 38 + Math.max(30, scale.labelWidth());
    }

    double column(double value) {
        return left + width * x.fraction(value);
    }

    double row(double value) {
        return top + height * (1 - y.fraction(value));
    }

    void drawGrid(Svg svg) {
        StringBuilder grid = new StringBuilder();
        x.ticks()
                .forEach(tick -> grid.append('M')
                        .append(Svg.point(column(tick.value()), top))
                        .append('v')
                        .append(Svg.number(height)));
        y.ticks()
                .forEach(tick -> grid.append('M')
                        .append(Svg.point(left, row(tick.value())))
                        .append('h')
                        .append(Svg.number(width)));
        svg.path("grid", grid);
    }

    /** Draws the border and the labels, and returns the lower edge of the panel. */
    double drawAxes(Svg svg, String xLabel, String yLabel) {
        svg.rectangle("border", left, top, width, height);
        double free = Double.NEGATIVE_INFINITY;
        for (Scale.Tick tick : x.ticks()) {
            double half = Svg.LETTER * tick.label().length() / 2;
            double centre = column(tick.value());
            if (centre - half > free && centre + half < Charts.WIDTH) {
                svg.text("tick middle", centre, top + height + 18, tick.label());
                free = centre + half + 4;
            }
        }
        y.ticks().forEach(tick -> svg.text("tick end", left - 6, row(tick.value()) + 4, tick.label()));
        svg.text("middle", left + width / 2, top + height + 40, Svg.fit(xLabel, width));
        svg.upright(20, top + height / 2, Svg.fit(yLabel, height + FOOT));
        return top + height + FOOT;
    }
}
