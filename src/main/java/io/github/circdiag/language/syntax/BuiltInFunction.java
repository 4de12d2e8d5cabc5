package io.github.circdiag.language.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The functions, by name. */
enum BuiltInFunction {
    INV(Operator.INV, 1, "inv(A)"),
    DET(Operator.DET, 1, "det(A)"),
    TRACE(Operator.TRACE, 1, "trace(A)"),
    RANK(Operator.RANK, 1, "rank(A)"),
    CONJ(Operator.CONJ, 1, "conj(A)"),
    KRON(Operator.KRON, 2, "kron(A, B)"),
    DIAG(Operator.DIAG, 1, "diag(x)"),
    CIRCULANT(Operator.CIRCULANT, 1, "circulant(x)"),
    VANDERMONDE(Operator.VANDERMONDE, 1, "vandermonde(x)"),
    ONES(Operator.ONES, 2, "ones(n, 1)"),
    ZEROS(Operator.ZEROS, 2, "zeros(n, 1)"),
    SUM(Operator.SUM, 1, "sum(x) or sum(k = 1..n, x(k))"),
    PROD(Operator.PROD, 1, "prod(x) or prod(k = 1..n, x(k))"),
    MATRIX(Operator.TABULATE, 3, "matrix(j, k, 1/(j + k))");

    final Operator operator;
    final int arity;
    final String example;

    BuiltInFunction(Operator operator, int arity, String example) {
        this.operator = operator;
        this.arity = arity;
        this.example = example;
    }

    static Optional<BuiltInFunction> named(String word) {
        return Arrays.stream(values()).filter(each -> each.label().equals(word)).findFirst();
    }

    static List<String> labels() {
        return Arrays.stream(values()).map(BuiltInFunction::label).toList();
    }

    /** Returns what to write for a name that other systems have. */
    static Optional<String> substitute(String word) {
        return Optional.ofNullable(
                switch (word) {
                    case "eye", "identity" -> "I, or diag(ones(m, 1)) for another size";
                    case "tr" -> "trace(A)";
                    case "inverse" -> "inv(A)";
                    case "transpose" -> "A.'";
                    case "ctranspose", "adjoint" -> "A'";
                    case "fft" -> "F*x";
                    case "ifft" -> "F'*x/n";
                    case "abs", "norm" -> "x'*x, which is its square";
                    case "dot" -> "x'*y";
                    case "real" -> "(z + conj(z))/2";
                    case "imag" -> "(z - conj(z))/(2*i)";
                    case "vander" -> "vandermonde(x)";
                    default -> null;
                });
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
