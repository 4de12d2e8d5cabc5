package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.structure.sparse.PdSum;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** What can be derived, from which identity, and up to which n. Nothing here starts Symja before the request is checked. */
public enum Topic {
    ALPHA("Theorem 2.10", "diag(a) + diag(b) S = diag(x) (I + alpha S) diag(y)", 100),
    RECURSION("(4.2)", "diag(a) S + diag(b) + S^T = (I + diag(l) S) (diag(x) + diag(u) S^T)", 18),
    INVERSE("Theorem 2.9 and (4.9)", "(I + D S) G = I, with D = diag(d) and with D = alpha I", 48),
    DETERMINANT("(2.6)", "delta = det(diag(a) + diag(b) S)", 200),
    SYSTEM("(4.7)", "(S - diag(x)) E = A, where E has one degree less in S than A", 32),
    DIRECT("(4.8)", "E = (I + alpha S)^-1 diag(d) A, where E has degree n - 2 in S", 64);

    private final String place;
    private final String identity;
    private final int limit;

    Topic(String place, String identity, int limit) {
        this.place = place;
        this.identity = identity;
        this.limit = limit;
    }

    /** Returns the name that the command line uses. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the place in the paper. */
    public String place() {
        return place;
    }

    /** Returns the identity from which the derivation starts, in ASCII. */
    public String identity() {
        return identity;
    }

    /** Returns the largest n. */
    public int limit() {
        return limit;
    }

    /**
     * Derives the formulas for n × n matrices.
     *
     * @param degree for {@link #SYSTEM} only: the degree of A, which is n − 1 if absent
     * @throws InvalidInputException if n or the degree is out of range
     */
    public List<Section> derive(int n, OptionalInt degree) {
        requireInRange(n, degree);
        if (n == 1 && (this == SYSTEM || this == DIRECT)) {
            return List.of(new Section(
                    "system",
                    "There is no equation: a 1 x 1 matrix is diagonal, and needs no linear factor.",
                    List.of()));
        }
        return switch (this) {
            case ALPHA -> {
                AlphaDerivation derived = AlphaDerivation.of(n);
                yield List.of(derived.condition(), derived.scalings());
            }
            case RECURSION -> {
                RecursionDerivation derived = RecursionDerivation.of(n);
                RecursionDerivation.Reduced reduced = derived.reduced();
                yield List.of(derived.recursion(), reduced.univariate(), reduced.substitution());
            }
            case INVERSE ->
                List.of(
                        InverseDerivation.bidiagonal(n).diagonals(),
                        InverseDerivation.circulant(n).firstRow());
            case DETERMINANT -> List.of(determinant(n));
            case SYSTEM -> {
                SystemDerivation derived = SystemDerivation.of(n, degree.orElse(n - 1));
                yield List.of(derived.system(), derived.substitution());
            }
            case DIRECT -> List.of(DirectDerivation.of(n).system());
        };
    }

    private void requireInRange(int n, OptionalInt degree) {
        if (n < 1 || n > limit) {
            throw new InvalidInputException("derive " + label() + " needs --n from 1 to " + limit + ", but got " + n);
        }
        if (degree.isEmpty()) {
            return;
        }
        if (this != SYSTEM) {
            throw new InvalidInputException("--degree applies to derive system only, not to derive " + label());
        }
        if (degree.getAsInt() < 1 || degree.getAsInt() >= n) {
            throw new InvalidInputException(
                    "--degree must be at least 1 and below n = " + n + ", but is " + degree.getAsInt());
        }
    }

    private static Section determinant(int n) {
        SymjaField field = SymjaField.get();
        Matrix<Expression> matrix = PdSum.bidiagonal(field, field.symbols("a", n), field.symbols("b", n))
                .toMatrix();
        return new Section(
                "determinant",
                "The product of the pivots of Gaussian elimination:",
                List.of(new Equation(field.symbol("delta"), Elimination.determinant(matrix))));
    }
}
