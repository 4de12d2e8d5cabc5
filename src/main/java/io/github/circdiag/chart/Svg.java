package io.github.circdiag.chart;

import java.math.BigDecimal;

/** An SVG picture under construction. Its looks come from the classes in chart.css; it measures no font. */
public final class Svg {
    /** A generous mean width of a character at the usual font size. */
    public static final double LETTER = 7.4;

    private final StringBuilder body = new StringBuilder();

    /** Writes a coordinate to a tenth of a pixel. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    /** Cuts text that would be wider than this many pixels. */
    static String fit(String text, double width) {
        int room = (int) (width / LETTER);
        return text.codePointCount(0, text.length()) <= room
                ? text
                : text.substring(0, text.offsetByCodePoints(0, Math.max(0, room - 1))) + "…";
    }

    /** Adds markup, in which the caller has escaped any text. */
    public void raw(String markup) {
        body.append(markup).append('\n');
    }

    public void path(String style, CharSequence data) {
        raw("<path class=\"" + style + "\" d=\"" + data + "\"/>");
    }

    public void rectangle(String style, double x, double y, double width, double height) {
        raw("<rect class=\"" + style + "\"" + box(x, y, width, height) + "/>");
    }

    public void text(String style, double x, double y, String text) {
        raw("<text class=\"" + style + "\" x=\"" + number(x) + "\" y=\"" + number(y) + "\">" + Markup.escape(text)
                + "</text>");
    }

    /** Adds text that reads upward, centred on the point. */
    void upright(double x, double y, String text) {
        raw("<text class=\"middle\" transform=\"translate(" + point(x, y) + ") rotate(-90)\">" + Markup.escape(text)
                + "</text>");
    }

    void image(double x, double y, double width, double height, byte[] png) {
        raw("<image" + box(x, y, width, height) + " preserveAspectRatio=\"none\" href=\"data:image/png;base64,"
                + java.util.Base64.getEncoder().encodeToString(png) + "\"/>");
    }

    /** Returns a file's whole text, which follows the viewer's light or dark scheme. */
    public String document(double width, double height, String title) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"chart\" width=\"" + number(width) + "\" height=\""
                + number(height) + "\" viewBox=\"0 0 " + point(width, height) + "\">\n<title>" + Markup.escape(title)
                + "</title>\n<style>\n" + Resources.text("chart.css") + "</style>\n<rect class=\"paper\""
                + box(0, 0, width, height) + "/>\n" + body + "</svg>\n";
    }

    private static String box(double x, double y, double width, double height) {
        return " x=\"" + number(x) + "\" y=\"" + number(y) + "\" width=\"" + number(width) + "\" height=\""
                + number(height) + "\"";
    }
}
