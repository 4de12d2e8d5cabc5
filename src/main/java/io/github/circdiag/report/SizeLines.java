package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.SizeTally;
import io.github.circdiag.model.Refutation;
import io.github.circdiag.wording.SizeLists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A user's claim on the terminal: its verdicts by n, and its smallest counterexample. */
final class SizeLines {
    private static final int MOST_ROWS = 12;
    private static final int WIDEST = 160;

    private SizeLines() {}

    static List<String> of(SizeTally tally) {
        List<SizeTally.Stretch> stretches = tally.stretches();
        List<String> sizes =
                Lists.map(stretches, stretch -> SizeLists.of(stretch.evidence().sizes()));
        int width = Math.min(20, longest(sizes));
        List<String> lines = new ArrayList<>(Lists.tabulate(
                stretches.size(),
                k -> "n = " + padded(sizes.get(k), width) + "  "
                        + padded(stretches.get(k).verdict().label(), 8) + " "
                        + stretches.get(k).evidence().description()));
        tally.failure().ifPresent(failure -> lines.addAll(counterexample(failure.refutation())));
        return lines;
    }

    private static List<String> counterexample(Refutation found) {
        List<String> lines = new ArrayList<>(List.of(found.explanation()));
        Map<String, List<List<String>>> shown = new LinkedHashMap<>(found.values());
        found.sides().forEach(shown::putIfAbsent);
        shown.forEach((name, rows) -> {
            if (!rows.equals(List.of(List.of(name)))) {
                lines.addAll(matrix(name, rows));
            }
        });
        return lines;
    }

    /** Writes a matrix as the language reads it, but with a line for each row. */
    private static List<String> matrix(String name, List<List<String>> rows) {
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        List<Integer> widths = Lists.tabulate(columns, k -> longest(Lists.map(rows, row -> row.get(k))));
        int total = widths.stream().mapToInt(width -> width + 2).sum();
        if (total > WIDEST || rows.size() > (columns == 1 ? WIDEST / 3 : MOST_ROWS) || columns == 0) {
            return List.of(name + " is " + rows.size() + " x " + columns + "; report.json has it");
        }
        if (columns == 1) {
            String entries = String.join("; ", Lists.map(rows, row -> row.get(0)));
            return List.of(name + " = " + (rows.size() == 1 ? entries : "[" + entries + "]"));
        }
        boolean apart = name.length() > 30;
        String start = apart ? "  [" : name + " = [";
        List<String> lines = new ArrayList<>(apart ? List.of(name + " =") : List.of());
        for (int j = 0; j < rows.size(); j++) {
            List<String> row = rows.get(j);
            lines.add((j == 0 ? start : " ".repeat(start.length()))
                    + String.join(
                            ", ",
                            Lists.tabulate(
                                    columns,
                                    k -> " ".repeat(widths.get(k) - row.get(k).length()) + row.get(k)))
                    + (j + 1 < rows.size() ? ";" : "]"));
        }
        return lines;
    }

    private static int longest(List<String> texts) {
        return texts.stream().mapToInt(String::length).max().orElse(0);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
