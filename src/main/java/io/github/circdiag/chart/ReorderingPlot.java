package io.github.circdiag.chart;

import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.inspect.PatternGraph;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Inspection;
import java.util.List;

/** Draws a matrix's pattern as it was given, and with its rows and columns in a new order. */
public final class ReorderingPlot {
    private ReorderingPlot() {}

    public static String svg(String title, ComplexMatrix matrix, Inspection.Arrangement order) {
        PatternGraph given = PatternGraph.of(matrix);
        return PatternPicture.svg(new Exhibit.Patterns(
                title,
                "",
                matrix.rows(),
                List.of(
                        new Exhibit.Panel("as given", given.rows()),
                        new Exhibit.Panel(
                                "reordered, of degree " + order.degree(),
                                given.restricted(order.rows(), order.columns()).rows()))));
    }
}
