package io.github.circdiag.chart;

import io.github.circdiag.claims.kit.Exhibit;
import java.util.ArrayList;
import java.util.List;

/**
 * Panels stacked in one standalone SVG file, light and dark. Every caption and label is drawn as plain text.
 *
 * <pre>{@code
 * String svg = new Charts("data.csv").add(fit).add(residuals).svg();
 * }</pre>
 */
public final class Charts {
    static final int WIDTH = 580;

    private final String title;
    private final List<Panel> panels = new ArrayList<>();
    private double left;

    /** The panels share a left margin, so they are drawn only once all are known. */
    private record Panel(String caption, Drawing drawing) {}

    @FunctionalInterface
    private interface Drawing {
        double draw(Svg svg, double top);
    }

    /** Starts a picture. The title is not drawn: it names the picture to browsers and screen readers. */
    public Charts(String title) {
        this.title = title;
    }

    /** Adds a panel of lines and points, headed by its caption unless that is empty. */
    public Charts add(Exhibit.Plot plot) {
        left = Math.max(left, PlotPanel.margin(plot));
        panels.add(new Panel(plot.caption(), (svg, top) -> PlotPanel.draw(svg, plot, left, top)));
        return this;
    }

    /** Adds a heat map. A grid with more cells than the panel has pixels is sampled, and says so. */
    public Charts add(HeatMap map) {
        left = Math.max(left, Frame.margin(Scale.ofCells(map.rows())));
        panels.add(new Panel(map.caption(), (svg, top) -> HeatPanel.draw(svg, map, left, top)));
        return this;
    }

    public String svg() {
        Svg svg = new Svg();
        double top = 6;
        for (Panel panel : panels) {
            if (!panel.caption().isEmpty()) {
                svg.text("heading middle", WIDTH / 2.0, top + 20, Svg.fit(panel.caption(), WIDTH - 40));
                top += 30;
            }
            top = panel.drawing().draw(svg, top);
        }
        return svg.document(WIDTH, top, title);
    }
}
