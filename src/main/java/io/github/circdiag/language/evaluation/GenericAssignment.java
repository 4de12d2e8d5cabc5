package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.language.evaluation.Branches.Branch;
import io.github.circdiag.language.syntax.ClaimStep;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A generic point of a branch, made of indeterminates or of random residues. A rational function of the entries and their
 * conjugates vanishes on the branch exactly if it does at the point made of indeterminates:
 *
 * <ul>
 *   <li>The conjugate of a complex matrix is another matrix of its kind, with entries of its own.
 *   <li>A Hermitian matrix is any matrix, and its conjugate is the transpose.
 *   <li>A unitary matrix is any matrix, and its conjugate is the transposed inverse, as U(n) is Zariski dense in GL(n).
 *   <li>An orthogonal matrix is a Cayley transform, with its first row negated for the determinant −1.
 * </ul>
 */
public final class GenericAssignment<T> implements Assignment<T> {
    /** Gives a new indeterminate, or a new random number. */
    @FunctionalInterface
    public interface Parameters<T> {
        T next(boolean neverZero);
    }

    private final SizedClaim sized;
    private final Branch branch;
    private final ValueDomain<T> domain;
    private final Field<T> field;
    private final Parameters<T> parameters;
    private final Map<Integer, Matrix<T>> values = new HashMap<>();
    private final Map<Integer, Matrix<T>> conjugates = new HashMap<>();

    public GenericAssignment(SizedClaim sized, Branch branch, ValueDomain<T> domain, Parameters<T> parameters) {
        this.sized = sized;
        this.branch = branch;
        this.domain = domain;
        this.parameters = parameters;
        field = domain.field();
    }

    /** Returns what the claim says of this point. */
    public CaseEvaluator.Result result() {
        return new CaseEvaluator<>(sized, sized.choices().get(branch.choice()), domain, this).result();
    }

    @Override
    public Matrix<T> of(int index, boolean conjugated) {
        ClaimStep.Variable variable = sized.claim().variables().get(index);
        if (!conjugated || variable.real() || variable.kind() == ValueKind.PERMUTATION) {
            return values.computeIfAbsent(index, key -> draw(variable));
        }
        return conjugates.computeIfAbsent(index, key -> switch (variable.kind()) {
            case HERMITIAN -> of(index, false).transpose();
            case UNITARY -> inverse(of(index, false)).transpose();
            default -> draw(variable);
        });
    }

    private Matrix<T> draw(ClaimStep.Variable variable) {
        int n = sized.n();
        domain.effort().spend(30 + 5L * n * variable.kind().columns(n));
        Permutation pattern = branch.patterns().get(variable.index());
        return switch (variable.kind()) {
            case PERMUTATION -> pattern.toMatrix(field);
            case MONOMIAL ->
                pattern.toMatrix(field).map(field, entry -> field.isZero(entry) ? entry : parameters.next(true));
            case HERMITIAN -> linear(variable.real() ? ValueKind.SYMMETRIC : ValueKind.MATRIX);
            case UNITARY ->
                variable.real() ? orthogonal(branch.reflected().get(variable.index())) : linear(ValueKind.MATRIX);
            default -> linear(variable.kind());
        };
    }

    private Matrix<T> linear(ValueKind kind) {
        int rows = kind.rows(sized.n());
        int columns = kind.columns(sized.n());
        T zero = field.zero();
        List<T> free = Lists.tabulate(
                rows * columns,
                place -> kind.origin(place / columns, place % columns, columns) == place
                        ? parameters.next(false)
                        : zero);
        return Matrix.of(field, rows, columns, (j, k) -> {
            int origin = kind.origin(j, k, columns);
            T entry = origin == ValueKind.ZERO ? zero : free.get(origin);
            return kind == ValueKind.SKEW && j > k ? field.negate(entry) : entry;
        });
    }

    /** (I + K)⁻¹(I − K) = 2(I + K)⁻¹ − I. */
    private Matrix<T> orthogonal(boolean reflected) {
        Matrix<T> identity = Matrix.identity(field, sized.n());
        Matrix<T> rotation = inverse(identity.plus(linear(ValueKind.SKEW)))
                .scaled(field.of(2))
                .minus(identity);
        return Matrix.of(
                field,
                sized.n(),
                sized.n(),
                (j, k) -> reflected && j == 0 ? field.negate(rotation.get(j, k)) : rotation.get(j, k));
    }

    private Matrix<T> inverse(Matrix<T> square) {
        return domain.inverse(square).orElseThrow(UndefinedValue::new);
    }
}
