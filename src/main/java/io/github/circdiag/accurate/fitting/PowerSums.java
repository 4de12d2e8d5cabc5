package io.github.circdiag.accurate.fitting;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.Progress;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** The exact sums Σ t̄ʲtᵏ and Σ ȳtᵏ over the rows. For real t the first depends only on j + k. */
final class PowerSums {
    private static final int ROWS_PER_TASK = 8192;

    private final ExactColumn t;
    private final ExactColumn y;

    /** Entry (k, d) sums |t|²ᵏ·t̄ᵈ. For real t there is only the row k = 0, of twice the length. */
    private final List<List<Sum>> moments;

    private final List<Sum> weighted;

    /** Sums one block of rows. */
    private PowerSums(ExactColumn t, ExactColumn y, int degree, int first) {
        this.t = t;
        this.y = y;
        moments = t.isReal() ? List.of(sums(2 * degree + 1)) : Lists.tabulate(degree + 1, k -> sums(degree + 1 - k));
        weighted = sums(degree + 1);
        for (int i = first; i < Math.min(t.size(), first + ROWS_PER_TASK); i++) {
            Term node = Term.of(t, i);
            Term conjugate = node.conjugate();
            Term start = Term.ONE;
            for (List<Sum> row : moments) {
                addProgression(row, start, conjugate);
                start = start.times(node).times(conjugate);
            }
            addProgression(weighted, Term.of(y, i).conjugate(), node);
        }
    }

    /** Sums all the rows, of which there is at least one, in parallel. */
    static PowerSums of(ExactColumn t, ExactColumn y, int degree, Progress progress) {
        int blocks = (t.size() - 1) / ROWS_PER_TASK + 1;
        AtomicLong done = new AtomicLong();
        progress.update("sums of powers", 0, blocks);
        return IntStream.range(0, blocks)
                .parallel()
                .mapToObj(block -> {
                    PowerSums sums = new PowerSums(t, y, degree, block * ROWS_PER_TASK);
                    progress.update("sums of powers", done.incrementAndGet(), blocks);
                    return sums;
                })
                .reduce(PowerSums::absorb)
                .orElseThrow();
    }

    /** Returns Σ t̄ʲtᵏ, for j ≥ k. */
    Complex moment(int j, int k) {
        Sum sum = t.isReal() ? moments.get(0).get(j + k) : moments.get(k).get(j - k);
        return sum.over(t.denominator().pow(j + k));
    }

    /** Returns Σ ȳtᵏ. */
    Complex weighted(int k) {
        return weighted.get(k).over(t.denominator().pow(k).multiply(y.denominator()));
    }

    private PowerSums absorb(PowerSums other) {
        for (int k = 0; k < moments.size(); k++) {
            addAll(moments.get(k), other.moments.get(k));
        }
        addAll(weighted, other.weighted);
        return this;
    }

    private static void addAll(List<Sum> sums, List<Sum> more) {
        for (int k = 0; k < sums.size(); k++) {
            sums.get(k).re.addAll(more.get(k).re);
            sums.get(k).im.addAll(more.get(k).im);
        }
    }

    private List<Sum> sums(int count) {
        return Lists.tabulate(count, k -> new Sum(new ExactSum(t.radix()), new ExactSum(t.radix())));
    }

    private static void addProgression(List<Sum> sums, Term first, Term ratio) {
        Term term = first;
        for (Sum sum : sums) {
            sum.re.add(term.re, term.exponent);
            sum.im.add(term.im, term.exponent);
            term = term.times(ratio);
        }
    }

    private record Sum(ExactSum re, ExactSum im) {
        Complex over(BigInteger denominator) {
            return new Complex(re.total(), im.total(), denominator);
        }
    }

    /** The number (re + i·im)·radix^exponent. */
    private record Term(BigInteger re, BigInteger im, int exponent) {
        static final Term ONE = new Term(BigInteger.ONE, BigInteger.ZERO, 0);

        static Term of(ExactColumn column, int i) {
            BigInteger re = column.re().mantissa(i);
            BigInteger im = column.im().mantissa(i);
            int first = column.re().exponent(i);
            int second = column.im().exponent(i);
            if (re.signum() == 0 || im.signum() == 0) {
                return new Term(re, im, re.signum() == 0 ? second : first);
            }
            int common = Math.min(first, second);
            BigInteger radix = BigInteger.valueOf(column.radix());
            return new Term(re.multiply(radix.pow(first - common)), im.multiply(radix.pow(second - common)), common);
        }

        Term conjugate() {
            return new Term(re, im.negate(), exponent);
        }

        Term times(Term other) {
            return new Term(
                    re.multiply(other.re).subtract(im.multiply(other.im)),
                    re.multiply(other.im).add(im.multiply(other.re)),
                    exponent + other.exponent);
        }
    }
}
