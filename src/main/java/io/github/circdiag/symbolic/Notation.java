package io.github.circdiag.symbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The two ways to write a rational function. Terms run from low degree to high, and denominators stay factored. */
enum Notation {
    TEXT("*"),
    LATEX(" ");

    private final String times;

    Notation(String times) {
        this.times = times;
    }

    String write(Expression expression) {
        List<Term> terms = expression.numerator.terms();
        if (expression.factors.isEmpty()) {
            return sum(terms);
        }
        List<Map.Entry<SymjaPolynomial, Integer>> factors = new ArrayList<>(expression.factors.entrySet());
        factors.sort(Comparator.comparing(factor -> factor.getKey().variables().size() + " "
                + factor.getKey().variables().get(0).key()));
        boolean bare = this == LATEX && factors.size() == 1 && factors.get(0).getValue() == 1;
        String below = factors.stream()
                .map(factor -> power(grouped(factor.getKey().terms(), bare), factor.getValue()))
                .collect(Collectors.joining(times));
        if (this == TEXT) {
            return grouped(terms, false) + "/" + (factors.size() == 1 ? below : "(" + below + ")");
        }
        boolean negative = terms.size() == 1 && terms.get(0).coefficient().signum() < 0;
        return (negative ? "-" : "") + fraction(negative ? magnitude(terms.get(0)) : sum(terms), below);
    }

    private String grouped(List<Term> terms, boolean bare) {
        return bare || terms.size() == 1 ? sum(terms) : "(" + sum(terms) + ")";
    }

    private String sum(List<Term> terms) {
        StringBuilder text = new StringBuilder();
        for (Term term : terms) {
            boolean negative = term.coefficient().signum() < 0;
            if (!text.isEmpty()) {
                text.append(negative ? " - " : " + ");
            } else if (negative) {
                text.append('-');
            }
            text.append(magnitude(term));
        }
        return terms.isEmpty() ? "0" : text.toString();
    }

    private String magnitude(Term term) {
        String above = term.coefficient().numerator().abs().toString();
        String below = term.coefficient().denominator().toString();
        String number = below.equals("1") ? above : fraction(above, below);
        List<String> parts = new ArrayList<>();
        if (!number.equals("1") || term.powers().isEmpty()) {
            parts.add(number);
        }
        term.powers().forEach((v, exponent) -> parts.add(power(this == TEXT ? v.name() : v.latex(), exponent)));
        return String.join(times, parts);
    }

    private String fraction(String above, String below) {
        return this == TEXT ? above + "/" + below : "\\frac{" + above + "}{" + below + "}";
    }

    private String power(String base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        return this == TEXT ? base + "^" + exponent : base + "^{" + exponent + "}";
    }
}
