package io.github.circdiag.cli;

import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Inspection;
import io.github.circdiag.wording.Prose;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What {@code inspect} prints. Rows and columns count from 1. */
record InspectionSummary(Inspection found) {
    /** Longer numbers are rounded in text. */
    private static final int TEXT_DIGITS = 40;

    /** Longer numbers are rounded in JSON, since Python refuses an integer of more than 4300 digits. */
    private static final int JSON_DIGITS = 1000;

    private static final int MOST_BLOCKS = 8;
    private static final int MOST_ENTRIES = 16;

    Map<String, Object> tree() {
        Inspection.Arrangement order = found.arrangement();
        Map<String, Object> tree = Json.document("circdiag-inspection", 1);
        tree.put("n", found.n());
        tree.put("nonzeros", found.nonzeros());
        tree.put("monomial", found.monomial());
        tree.put("pd", found.pd());
        tree.put("pd_sum", found.pdSum());
        tree.put("cycles", found.pdSum() ? order.cycles() : List.of());
        tree.put(
                "blocks",
                Lists.map(
                        found.blocks().orElse(List.of()),
                        block -> pair("a", Json.values(block.a(), true), "b", Json.values(block.b(), true))));
        put(tree, "dcd", found.dcd());
        found.determinant().ifPresent(exact -> {
            Complex shown = shortened(exact, JSON_DIGITS).orElseGet(() -> rounded(exact));
            tree.put("determinant", List.of(shown.re(), shown.im()));
            tree.put("determinant_exact", fraction(exact));
        });
        BigDecimal count = permutations(JSON_DIGITS);
        tree.put("permutations", count);
        tree.put("permutations_exact", found.permutations().exact() && count.scale() == 0);
        tree.put("permutation_degree", pair("lower", found.lowerDegree(), "upper", order.degree()));
        Map<String, Object> reordering = pair("rows", fromOne(order.rows()), "columns", fromOne(order.columns()));
        reordering.put("cycles", order.cycles());
        tree.put("reordering", reordering);
        put(tree, "unitary_orbit", found.unitaryOrbit());
        return tree;
    }

    private static void put(Map<String, Object> tree, String name, Inspection.Finding finding) {
        if (finding.answer() != Inspection.Answer.UNDECIDED) {
            tree.put(name, finding.answer() == Inspection.Answer.YES);
        }
        tree.put(name + "_finding", pair("answer", finding.answer().label(), "reason", finding.reason()));
    }

    private static Map<String, Object> pair(String name, Object value, String otherName, Object otherValue) {
        Map<String, Object> pair = new LinkedHashMap<>();
        pair.put(name, value);
        pair.put(otherName, otherValue);
        return pair;
    }

    void print(PrintWriter out) {
        Inspection.Arrangement order = found.arrangement();
        out.println(found.n() + " x " + found.n() + " matrix, " + Prose.count(found.nonzeros(), "nonzero entry"));
        line(out, "monomial", found.monomial() ? "yes" : found.pd() ? "no, but a singular PD matrix" : "no");
        line(
                out,
                "PD+PD",
                found.pdSum()
                        ? "yes, with " + (order.cycles().size() == 1 ? "a cycle" : "cycles") + " of length "
                                + Prose.list(order.cycles(), ", ")
                        : "no (a row or column has more than two nonzero entries)");
        line(out, "DCD", text(found.dcd()));
        line(
                out,
                "determinant",
                found.determinant()
                        .map(InspectionSummary::text)
                        .orElse("not computed (beyond the limit on exact work)"));
        BigDecimal count = permutations(TEXT_DIGITS);
        line(
                out,
                "permutations",
                (!found.permutations().exact() ? "at least " : count.scale() == 0 ? "" : "about ")
                        + Decimals.format(count) + " in the pattern");
        line(
                out,
                "degree",
                (found.lowerDegree() == order.degree() ? "" : "from " + found.lowerDegree() + " to ") + order.degree()
                        + " (the polynomial permutation degree)");
        line(out, "unitary orbit", text(found.unitaryOrbit()));
        out.println();
        out.println(
                found.pdSum()
                        ? "Canonical form: in this order, the blocks diag(a) + diag(b) S lie along the diagonal."
                        : "In this order, each diagonal block has degree at most " + order.degree()
                                + " in its cyclic shift.");
        printBlocks(out, order);
    }

    private void printBlocks(PrintWriter out, Inspection.Arrangement order) {
        int start = 0;
        for (int k = 0; k < Math.min(order.cycles().size(), MOST_BLOCKS); k++) {
            int end = start + order.cycles().get(k);
            line(
                    out,
                    "block " + (k + 1) + " rows",
                    Prose.list(fromOne(order.rows().subList(start, end)), " "));
            line(out, "  columns", Prose.list(fromOne(order.columns().subList(start, end)), " "));
            if (found.blocks().isPresent()) {
                line(out, "  a", text(found.blocks().get().get(k).a()));
                line(out, "  b", text(found.blocks().get().get(k).b()));
            }
            start = end;
        }
        if (start < found.n() || Collections.max(order.cycles()) > MOST_ENTRIES) {
            out.println("--json gives "
                    + (start < found.n() ? "all " + order.cycles().size() + " blocks." : "the rest."));
        }
    }

    private static void line(PrintWriter out, String name, String value) {
        out.printf("%-15s%s%n", name, value);
    }

    private static List<Integer> fromOne(List<Integer> indices) {
        return Lists.map(indices, index -> index + 1);
    }

    private BigDecimal permutations(int digits) {
        BigDecimal count = new BigDecimal(found.permutations().value());
        return count.precision() <= digits ? count : count.round(new MathContext(Digits.DEFAULT, RoundingMode.DOWN));
    }

    private static String text(Inspection.Finding finding) {
        return finding.answer().label() + " (" + finding.reason() + ")";
    }

    private static String text(ComplexVector values) {
        return Prose.list(Lists.tabulate(values.size(), k -> text(values.printed(k))), " ", MOST_ENTRIES);
    }

    private static String text(Complex exact) {
        String whole = fraction(exact);
        Complex near = rounded(exact);
        return whole.length() <= 2 * TEXT_DIGITS ? whole : "about " + Decimals.format(near.re(), near.im());
    }

    /** Returns all digits, in a text such as {@code 1.5-2j} or {@code (1+2j)/3}. */
    private static String fraction(Complex exact) {
        String numerator = Decimals.format(stripped(exact.re()), stripped(exact.im()));
        return exact.isDecimal()
                ? numerator
                : (exact.im().signum() == 0 ? numerator : "(" + numerator + ")") + "/" + exact.denominator();
    }

    /** Drops the zeros at the end, as text: {@link BigDecimal#stripTrailingZeros} takes quadratic time. */
    private static BigDecimal stripped(BigDecimal value) {
        String digits = value.unscaledValue().toString();
        int zeros = (int) IntStream.iterate(digits.length() - 1, k -> k > 0 && digits.charAt(k) == '0', k -> k - 1)
                .count();
        int scale = value.signum() == 0 ? 0 : value.scale() - zeros;
        return value.setScale(scale < 0 && -scale <= TEXT_DIGITS ? 0 : scale, RoundingMode.UNNECESSARY);
    }

    private static Optional<Complex> shortened(Complex exact, int digits) {
        return Optional.of(Complex.of(stripped(exact.re()), stripped(exact.im())))
                .filter(value -> exact.isDecimal()
                        && Math.max(value.re().precision(), value.im().precision()) <= digits);
    }

    private static Complex rounded(Complex exact) {
        return Digits.round(
                Complex.of(exact.real(MathContext.DECIMAL128), exact.imaginary(MathContext.DECIMAL128)),
                Digits.DEFAULT);
    }
}
