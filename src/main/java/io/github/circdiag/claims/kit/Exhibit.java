package io.github.circdiag.claims.kit;

import java.util.BitSet;
import java.util.List;

/** Something that the report shows with a claim. Captions are prose with LaTeX between dollar signs. */
public sealed interface Exhibit {
    String caption();

    /** A formula that was derived in this run, as lines of LaTeX. */
    record Formula(String caption, List<String> lines) implements Exhibit {}

    /** A small table, whose cells are prose like the caption. */
    record Table(String caption, List<String> header, List<List<String>> rows) implements Exhibit {}

    /** A line chart. Its name is unique in the report, and names its file. Its labels are plain text. */
    record Plot(String name, String caption, Axis x, Axis y, List<Series> series) implements Exhibit {}

    /** Sparsity patterns of n × n matrices, side by side. Its name is unique in the report, and names its file. */
    record Patterns(String name, String caption, int n, List<Panel> panels) implements Exhibit {}

    /** An axis. On a logarithmic one, the points give log₁₀ of their values, so that 10⁻⁴⁰⁰ can be drawn. */
    record Axis(String label, boolean logarithmic) {}

    /** A named line or cloud of points. Points that are not finite are left out. */
    record Series(String label, List<Point> points, Mark mark) {
        /** Makes a line through marked points. */
        public Series(String label, List<Point> points) {
            this(label, points, Mark.LINE_AND_POINTS);
        }
    }

    /** How a series is drawn. */
    enum Mark {
        LINE,
        POINTS,
        LINE_AND_POINTS
    }

    /** A point of a line. */
    record Point(double x, double y) {}

    /** One pattern: for each row, the columns that may be nonzero. */
    record Panel(String label, List<BitSet> rows) {}
}
