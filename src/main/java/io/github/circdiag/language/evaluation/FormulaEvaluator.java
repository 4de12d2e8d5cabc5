package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.classic.Vandermonde;
import io.github.circdiag.language.evaluation.RationalFolder.Ends;
import io.github.circdiag.language.syntax.FormulaNode;
import io.github.circdiag.language.syntax.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The values of expressions in one case, in any field. Conjugation commutes with every operation, so the conjugate of an
 * expression is the same expression of the conjugate variables and constants.
 */
final class FormulaEvaluator<T> {
    /** A rank depends on the values of indeterminates. */
    static final class OpenRank extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OpenRank() {
            super(null, null, false, false);
        }
    }

    private record Name(Operator operator, int slot, boolean conjugated) {}

    private final SizedClaim sized;
    private final int n;
    private final ValueDomain<T> domain;
    private final Field<T> field;
    private final Assignment<T> values;
    private final RationalFolder folder;
    private final Map<Name, Matrix<T>> known = new HashMap<>();

    FormulaEvaluator(SizedClaim sized, int[] counters, ValueDomain<T> domain, Assignment<T> values) {
        this.sized = sized;
        this.domain = domain;
        this.values = values;
        n = sized.n();
        field = domain.field();
        folder = new RationalFolder(
                sized.claim(),
                n,
                counters,
                domain.effort(),
                matrix -> domain.rank(value(matrix, false)).orElseThrow(OpenRank::new));
    }

    RationalFolder folder() {
        return folder;
    }

    /** Returns the value of an expression, or its conjugate. */
    Matrix<T> value(FormulaNode node, boolean bar) {
        domain.effort().spend(RationalFolder.STEP);
        if (node.isRational()) {
            return scalar(domain.rational(folder.value(node)));
        }
        return switch (node.operator()) {
            case IMAGINARY_UNIT -> scalar(bar ? field.negate(domain.imaginaryUnit()) : domain.imaginaryUnit());
            case OMEGA -> scalar(domain.omega(bar ? -1 : 1));
            case IDENTITY -> named(node, false, () -> identity(n));
            case SHIFT -> named(node, false, () -> table(n, n, (j, k) -> indicator(j == (k + 1) % n)));
            case REVERSAL -> named(node, false, () -> table(n, n, (j, k) -> indicator(j + k == n - 1)));
            case FOURIER -> named(node, bar, () -> table(n, n, (j, k) -> domain.omega(bar ? -j * k : j * k)));
            case VARIABLE -> named(node, bar, () -> values.of(node.slot(), bar));
            case DEFINED -> named(node, bar, () -> value(node.operand(0), bar));
            case CONJ -> value(node.operand(0), !bar);
            case ADJOINT -> transposed(value(node.operand(0), !bar));
            case POWER, ENTRYWISE_POWER -> power(node, value(node.operand(0), bar), folder.exponent(node.operand(1)));
            case ENTRY -> entry(node, value(node.operand(0), bar));
            case BESIDE, ABOVE -> blocks(node, bar);
            case ONES, ZEROS -> {
                T entry = indicator(node.operator() == Operator.ONES);
                yield table(index(node, 0), index(node, 1), (j, k) -> entry);
            }
            case RANGE_SUM, RANGE_PROD -> ranged(node, bar);
            case TABULATE ->
                table(n, n, (j, k) -> {
                    folder.set(node.operand(0), j + 1);
                    folder.set(node.operand(1), k + 1);
                    return value(node.operand(2), bar).get(0, 0);
                });
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, ENTRYWISE_MULTIPLY, ENTRYWISE_DIVIDE, KRON ->
                binary(node.operator(), value(node.operand(0), bar), value(node.operand(1), bar));
            default -> unary(node.operator(), value(node.operand(0), bar));
        };
    }

    /** Combines entry by entry. A scalar meets every entry of the other. */
    Matrix<T> entrywise(Matrix<T> a, Matrix<T> b, BinaryOperator<T> operation) {
        if (isScalar(a)) {
            return mapped(b, entry -> operation.apply(a.get(0, 0), entry));
        }
        return table(
                a.rows(), a.columns(), (j, k) -> operation.apply(a.get(j, k), isScalar(b) ? b.get(0, 0) : b.get(j, k)));
    }

    Matrix<T> identity(int size) {
        T one = field.one();
        T zero = field.zero();
        return table(size, size, (j, k) -> j == k ? one : zero);
    }

    private Matrix<T> named(FormulaNode node, boolean bar, Supplier<Matrix<T>> computation) {
        Name name = new Name(node.operator(), node.slot(), bar);
        Matrix<T> value = known.get(name);
        if (value == null) {
            value = computation.get();
            known.put(name, value);
        }
        return value;
    }

    private Matrix<T> binary(Operator operator, Matrix<T> a, Matrix<T> b) {
        return switch (operator) {
            case ADD -> entrywise(a, b, field::add);
            case SUBTRACT -> entrywise(a, b, field::subtract);
            case MULTIPLY -> isScalar(a) || isScalar(b) ? entrywise(a, b, field::multiply) : domain.times(a, b);
            case ENTRYWISE_MULTIPLY -> entrywise(a, b, field::multiply);
            case DIVIDE, ENTRYWISE_DIVIDE -> entrywise(a, mapped(b, this::reciprocal), field::multiply);
            case KRON ->
                table(
                        a.rows() * b.rows(),
                        a.columns() * b.columns(),
                        (j, k) -> field.multiply(
                                a.get(j / b.rows(), k / b.columns()), b.get(j % b.rows(), k % b.columns())));
            default -> throw new IllegalStateException(operator + " is not binary");
        };
    }

    private Matrix<T> unary(Operator operator, Matrix<T> a) {
        int size = a.entries().size();
        domain.effort().spend(size);
        return switch (operator) {
            case NEGATE -> mapped(a, field::negate);
            case TRANSPOSE -> transposed(a);
            case INV -> inverse(a);
            case DET -> scalar(domain.determinant(a));
            case TRACE -> scalar(field.sum(diagonal(a)));
            case SUM -> scalar(field.sum(a.entries()));
            case PROD -> scalar(field.product(a.entries()));
            case DIAG ->
                a.rows() == 1 || a.columns() == 1
                        ? counted(Matrix.diagonal(field, a.entries()))
                        : Matrix.ofColumn(field, diagonal(a));
            case CIRCULANT -> counted(Matrix.circulant(field, a.entries()));
            case VANDERMONDE -> counted(Vandermonde.matrix(field, a.entries(), size));
            default -> throw new IllegalStateException(operator + " is not unary");
        };
    }

    private Matrix<T> power(FormulaNode node, Matrix<T> base, int exponent) {
        int count = Math.abs(exponent);
        if (node.operator() == Operator.ENTRYWISE_POWER || isScalar(base)) {
            return mapped(base, entry -> field.power(exponent < 0 ? reciprocal(entry) : entry, count));
        }
        if (count == 0) {
            return identity(base.rows());
        }
        Matrix<T> factor = exponent < 0 ? inverse(base) : base;
        Matrix<T> result = factor;
        for (int bit = Integer.highestOneBit(count) >> 1; bit > 0; bit >>= 1) {
            result = domain.times(result, result);
            result = (count & bit) == 0 ? result : domain.times(result, factor);
        }
        return result;
    }

    private Matrix<T> entry(FormulaNode node, Matrix<T> a) {
        return scalar(
                node.operands().size() == 2
                        ? a.entries().get(index(node, 1) - 1)
                        : a.get(index(node, 1) - 1, index(node, 2) - 1));
    }

    /** Blocks side by side are the transposes of blocks above each other. */
    private Matrix<T> blocks(FormulaNode node, boolean bar) {
        boolean beside = node.operator() == Operator.BESIDE;
        List<T> entries = new ArrayList<>();
        int rows = 0;
        int columns = 0;
        for (FormulaNode block : node.operands()) {
            Matrix<T> part = beside ? transposed(value(block, bar)) : value(block, bar);
            entries.addAll(part.entries());
            rows += part.rows();
            columns = part.columns();
        }
        int width = columns;
        Matrix<T> stacked = table(rows, width, (j, k) -> entries.get(j * width + k));
        return beside ? transposed(stacked) : stacked;
    }

    private Matrix<T> ranged(FormulaNode node, boolean bar) {
        boolean sum = node.operator() == Operator.RANGE_SUM;
        Ends ends = folder.ends(node.operand(1), node.operand(2));
        if (ends.high() < ends.low()) {
            Outline term = new ShapeChecker(sized.claim(), n, folder, domain.effort()).ofUnusedTerm(node);
            return sum ? table(term.rows(), term.columns(), (j, k) -> field.zero()) : identity(term.rows());
        }
        folder.set(node.operand(0), ends.low());
        Matrix<T> result = value(node.operand(3), bar);
        for (int k = ends.low() + 1; k <= ends.high(); k++) {
            folder.set(node.operand(0), k);
            result = binary(sum ? Operator.ADD : Operator.MULTIPLY, result, value(node.operand(3), bar));
        }
        return result;
    }

    private int index(FormulaNode node, int operand) {
        return folder.integer(node.operand(operand), "index");
    }

    private Matrix<T> inverse(Matrix<T> square) {
        return domain.inverse(square).orElseThrow(UndefinedValue::new);
    }

    private T reciprocal(T value) {
        if (field.isZero(value)) {
            throw new UndefinedValue();
        }
        domain.effort().spend(100);
        return field.inverse(value);
    }

    private List<T> diagonal(Matrix<T> a) {
        return Lists.tabulate(Math.min(a.rows(), a.columns()), k -> a.get(k, k));
    }

    private Matrix<T> transposed(Matrix<T> a) {
        return counted(a.transpose());
    }

    private Matrix<T> mapped(Matrix<T> a, UnaryOperator<T> operation) {
        return table(a.rows(), a.columns(), (j, k) -> operation.apply(a.get(j, k)));
    }

    private Matrix<T> scalar(T value) {
        return table(1, 1, (j, k) -> value);
    }

    private T indicator(boolean one) {
        return field.of(one ? 1 : 0);
    }

    private Matrix<T> table(int rows, int columns, Matrix.Entries<T> entries) {
        return counted(Matrix.of(field, rows, columns, entries));
    }

    private Matrix<T> counted(Matrix<T> made) {
        domain.effort().spend(10 + 3L * made.entries().size());
        return made;
    }

    private static boolean isScalar(Matrix<?> a) {
        return a.rows() == 1 && a.columns() == 1;
    }
}
