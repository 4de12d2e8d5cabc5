package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Counterexample.NamedMatrix;
import java.util.List;
import java.util.stream.Stream;

/** Typesets the matrices of a counterexample, whose entries are plain text. */
final class Latex {
    /** A larger matrix is cut. report.json has all of it. */
    private static final int MOST_LINES = 8;

    private Latex() {}

    static String of(NamedMatrix matrix) {
        List<List<String>> rows = Lists.map(matrix.rows(), row -> cut(Lists.map(row, Latex::entry), "\\cdots"));
        if (rows.size() == 1 && rows.get(0).size() == 1) {
            return matrix.name() + " = " + rows.get(0).get(0);
        }
        List<String> lines = cut(Lists.map(rows, row -> String.join(" & ", row)), "\\vdots");
        return matrix.name() + " = \\begin{pmatrix} " + String.join(" \\\\ ", lines) + " \\end{pmatrix}";
    }

    /** Reads numbers and formulas such as {@code 1.5e-7} and {@code a1x2*b3^10}. Anything else stays text. */
    static String entry(String text) {
        if (!text.matches("[A-Za-z0-9 .,+*/^()-]*") || text.matches(".*\\^(?!\\d|\\(-\\d+\\)).*")) {
            return "\\text{" + text.replaceAll("[\\\\^~`]", " ").replaceAll("[{}$&#_%]", "\\\\$0") + "}";
        }
        return text.replaceAll("(?<![A-Za-z\\d.])([\\d.]+)[eE]\\+?(-?)0*(\\d+)", "$1 \\\\cdot 10^{$2$3}")
                .replaceAll("(?<=[A-Za-z])(\\d+)x(\\d+)", "_{$1,$2}")
                .replaceAll("(?<=[A-Za-z])\\d+", "_{$0}")
                .replaceAll("\\^(?:(\\d+)|\\((-\\d+)\\))", "^{$1$2}")
                .replaceAll("(\\d+)/(\\d+)\\*(?=i|omega)", "\\\\tfrac{$1}{$2} ")
                .replaceAll("(\\d+)/(\\d+)i", "\\\\tfrac{$1}{$2}i")
                .replaceAll("\\b(alpha|beta|gamma|lambda|omega)(?![A-Za-z])", "\\\\$1 ")
                .replaceAll("\\*(?=\\d)", " \\\\cdot ")
                .replace('*', ' ');
    }

    private static List<String> cut(List<String> items, String dots) {
        return items.size() <= MOST_LINES
                ? items
                : Stream.concat(items.stream().limit(MOST_LINES - 1), Stream.of(dots))
                        .toList();
    }
}
