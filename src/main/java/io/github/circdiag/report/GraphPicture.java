package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.chart.Markup;
import io.github.circdiag.chart.Svg;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.report.Layers.Node;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws one source's claims as boxes coloured by status, with an arrow from each premise. */
final class GraphPicture {
    private static final int BOX_WIDTH = 104;
    private static final int BOX_HEIGHT = 36;
    private static final int MARGIN = 8;
    private static final int LETTERS = 13;

    private final Svg svg = new Svg();
    private final Report report;
    private final Source source;
    private final List<Layers> parts;
    private final int columns;

    /** From one column to the next. Wide gaps keep edges apart, unless they would make the picture too wide. */
    private final int pitch;

    private GraphPicture(Report report, Source source) {
        this.report = report;
        this.source = source;
        parts = Lists.map(new Premises(report, report.from(source)).parts(), Layers::new);
        columns = Math.max(4, parts.stream().mapToInt(Layers::width).max().orElse(0));
        pitch = BOX_WIDTH + (columns > 6 ? 36 : 80);
    }

    static String svg(Report report, Source source) {
        return new GraphPicture(report, source).draw();
    }

    /** The parts fill rows from left to right, below the key. */
    private String draw() {
        drawKey();
        double top = 36;
        double bottom = top;
        int used = 0;
        for (Layers part : parts) {
            if (used + part.width() > columns) {
                used = 0;
                top = bottom + MARGIN;
            }
            svg.raw("<g transform=\"translate(" + Svg.point(MARGIN + used * pitch, top) + ")\">");
            part.routes().forEach(this::drawEdge);
            part.nodes().forEach(this::drawNode);
            svg.raw("</g>");
            used += part.width();
            bottom = Math.max(bottom, top + part.height());
        }
        return svg.document(
                (columns - 1) * pitch + BOX_WIDTH + 2 * MARGIN, bottom + MARGIN, "Which claims rest on which");
    }

    private void drawKey() {
        double x = MARGIN;
        for (Standing standing : Standing.values()) {
            x = drawKey(x, standing.style(), standing.words());
        }
        for (Status status : Status.values()) {
            if (status != Status.HOLDS && !report.withStatus(status).isEmpty()) {
                x = drawKey(x, status.label(), status.label());
            }
        }
    }

    private double drawKey(double x, String style, String words) {
        svg.rectangle("box " + style, x, 8, 22, 14);
        svg.text("tick", x + 28, 20, words);
        return x + 36 + Svg.LETTER * words.length();
    }

    private void drawEdge(List<Node> route) {
        Node last = route.get(route.size() - 1);
        StringBuilder path =
                new StringBuilder("M" + Svg.point(route.get(0).column * pitch + BOX_WIDTH, route.get(0).y));
        for (int k = 1; k < route.size(); k++) {
            Node to = route.get(k);
            double x = to.column * pitch - 6;
            double middle = x + 3 - (pitch - BOX_WIDTH) / 2.0;
            path.append('C')
                    .append(Svg.point(middle, route.get(k - 1).y))
                    .append(' ')
                    .append(Svg.point(middle, to.y))
                    .append(' ')
                    .append(Svg.point(x, to.y));
            if (k + 1 < route.size()) {
                path.append('h').append(BOX_WIDTH + 6);
            }
        }
        if (report.correctionOf(result(last)).isPresent()) {
            svg.path("edge dashed", path.append("h6"));
        } else {
            svg.path("edge", path);
            svg.path("arrow", "M" + Svg.point(last.column * pitch, last.y) + "l-7 -3.5v7z");
        }
    }

    private void drawNode(Node node) {
        ClaimResult result = result(node);
        boolean holds = result.status() == Status.HOLDS;
        Standing standing = report.standingOf(result);
        double left = node.column * pitch;
        svg.raw("<a href=\"#" + Markup.escape(node.id) + "\"><title>"
                + Markup.escape(result.statement().title() + ": "
                        + (holds ? standing.words() : result.status().label()))
                + "</title>");
        svg.rectangle(
                "box " + (holds ? standing.style() : result.status().label())
                        + (result.statement().source() == source ? "" : " dashed"),
                left,
                node.y - BOX_HEIGHT / 2.0,
                BOX_WIDTH,
                BOX_HEIGHT);
        List<String> lines = report.correctionOf(result).isPresent() ? List.of("as printed") : wrap(node.id);
        for (int k = 0; k < lines.size(); k++) {
            svg.text("name middle", left + BOX_WIDTH / 2.0, node.y + 4 + 14 * k - 7 * (lines.size() - 1), lines.get(k));
        }
        svg.raw("</a>");
    }

    private ClaimResult result(Node node) {
        return report.find(node.id).orElseThrow();
    }

    /** Breaks a long id at the hyphen nearest its middle. */
    private static List<String> wrap(String id) {
        return IntStream.range(1, id.length())
                .filter(k -> id.length() > LETTERS && id.charAt(k - 1) == '-')
                .boxed()
                .min(Comparator.comparingInt(k -> Math.abs(2 * k - id.length())))
                .map(k -> List.of(id.substring(0, k), id.substring(k)))
                .orElse(List.of(id));
    }
}
