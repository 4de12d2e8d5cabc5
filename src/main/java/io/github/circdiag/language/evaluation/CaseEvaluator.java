package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.language.syntax.FormulaNode;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.Predication.Comparison;
import io.github.circdiag.language.syntax.Predication.Membership;
import io.github.circdiag.language.syntax.Relation;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.language.syntax.WrittenClaim;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What a claim says of one case: one size, one choice of the counters, and values of the variables in some field. */
public final class CaseEvaluator<T> {
    /** The outcome. With indeterminates, it speaks of all their values at which the claim is defined. */
    public enum Result {
        HOLDS,
        FAILS,
        /** Something is undefined, or an assumption fails. */
        LEFT_OUT,
        /** An order was asked of a number that is not real, which leaves the case out too. */
        NOT_REAL,
        /** It may depend on the values of the indeterminates. */
        OPEN
    }

    private final WrittenClaim claim;
    private final ValueDomain<T> domain;
    private final Field<T> field;
    private final FormulaEvaluator<T> formulas;
    private boolean notReal;

    public CaseEvaluator(SizedClaim sized, int[] counters, ValueDomain<T> domain, Assignment<T> values) {
        claim = sized.claim();
        this.domain = domain;
        field = domain.field();
        formulas = new FormulaEvaluator<>(sized, counters, domain, values);
    }

    /**
     * A failed check counts only if all else is defined. An open assumption is ignored, and with indeterminates so is an
     * unused definition: both can only add cases, so what then holds does hold.
     */
    public Result result() {
        try {
            for (Predication assumption : claim.assumptions()) {
                if (truth(assumption) == Truth.NO) {
                    return Result.LEFT_OUT;
                }
            }
            Truth all = Truth.YES;
            for (Predication check : claim.checks()) {
                all = all.and(truth(check));
            }
            if (!(domain instanceof SymbolicDomain)) {
                claim.definitions().forEach(this::value);
            }
            return all == Truth.OPEN ? Result.OPEN : all == Truth.YES ? Result.HOLDS : Result.FAILS;
        } catch (UndefinedValue e) {
            return notReal ? Result.NOT_REAL : Result.LEFT_OUT;
        }
    }

    /** Returns whether a condition is defined and holds. */
    public boolean meets(Predication condition) {
        try {
            return truth(condition) == Truth.YES;
        } catch (UndefinedValue e) {
            return false;
        }
    }

    /** Returns the value of an expression, if it is defined. */
    public Optional<Matrix<T>> valueOf(FormulaNode node) {
        try {
            return Optional.of(value(node));
        } catch (UndefinedValue e) {
            return Optional.empty();
        }
    }

    /** Returns the value of an expression, in a case that is not left out. */
    public Matrix<T> value(FormulaNode node) {
        return formulas.value(node, false);
    }

    /**
     * Returns numbers that all vanish exactly if the two sides are equal, or if the equations of a kind hold. They go entry
     * by entry, row after row; for {@code is real}, the imaginary parts follow. Returns nothing if they are undefined.
     */
    public Optional<List<T>> residualOf(Predication condition) {
        try {
            return Optional.of(residual(condition));
        } catch (UndefinedValue e) {
            return Optional.empty();
        }
    }

    private Truth truth(Predication condition) {
        try {
            if (condition instanceof Comparison sides) {
                return compare(sides);
            }
            Membership member = (Membership) condition;
            Truth equations = allZero(residual(member));
            return member.isEquation() ? equations : equations.and(hasOnePerLine(member));
        } catch (FormulaEvaluator.OpenRank e) {
            return Truth.OPEN;
        }
    }

    private Truth compare(Comparison sides) {
        if (sides.left().isRational() && sides.right().isRational()) {
            return Truth.of(formulas.folder().holds(sides));
        }
        if (!sides.relation().isOrder()) {
            Truth equal = allZero(residual(sides));
            return sides.relation() == Relation.EQUAL ? equal : equal.not();
        }
        T difference = field.subtract(real(sides.left()), real(sides.right()));
        OptionalInt sign = field.isZero(difference) ? OptionalInt.of(0) : domain.sign(difference);
        return sign.isEmpty() ? Truth.OPEN : Truth.of(sides.relation().holdsFor(sign.getAsInt()));
    }

    private T real(FormulaNode scalar) {
        T value = value(scalar).get(0, 0);
        if (domain.isZero(field.subtract(value, formulas.value(scalar, true).get(0, 0))) == Truth.NO) {
            notReal = true;
            throw new UndefinedValue();
        }
        return value;
    }

    private List<T> residual(Predication condition) {
        if (condition instanceof Comparison sides) {
            return difference(value(sides.left()), value(sides.right()));
        }
        Membership member = (Membership) condition;
        ValueKind kind = member.kind();
        Matrix<T> a = value(member.subject());
        boolean conjugates = member.real() || kind == ValueKind.HERMITIAN || kind == ValueKind.UNITARY;
        Matrix<T> bar = conjugates ? formulas.value(member.subject(), true) : a;
        List<T> residual = new ArrayList<>(
                kind == ValueKind.UNITARY
                        ? difference(domain.times(bar.transpose(), a), formulas.identity(a.rows()))
                        : difference(a, required(kind, a, bar)));
        if (member.real()) {
            residual.addAll(difference(a, bar));
        }
        if ((kind == ValueKind.SCALAR && a.rows() != 1) || (kind.columns(2) == 1 && a.columns() != 1)) {
            residual.add(field.one());
        }
        return residual;
    }

    /** Returns what a kind requires of each entry, given the earlier ones. */
    private Matrix<T> required(ValueKind kind, Matrix<T> a, Matrix<T> bar) {
        return Matrix.of(field, a.rows(), a.columns(), (j, k) -> {
            int origin = kind.origin(j, k, a.columns());
            if (origin == ValueKind.ZERO) {
                return field.zero();
            }
            T entry =
                    (kind == ValueKind.HERMITIAN && j >= k ? bar : a).entries().get(origin);
            return kind == ValueKind.SKEW && j > k ? field.negate(entry) : entry;
        });
    }

    private Truth hasOnePerLine(Membership member) {
        Matrix<T> a = value(member.subject());
        int[] inRow = new int[a.rows()];
        int[] inColumn = new int[a.rows()];
        Truth all = Truth.YES;
        for (int place = 0; place < a.entries().size(); place++) {
            T entry = a.entries().get(place);
            Truth zero = domain.isZero(entry);
            if (zero == Truth.OPEN) {
                return Truth.OPEN;
            }
            if (zero == Truth.NO) {
                inRow[place / a.rows()]++;
                inColumn[place % a.rows()]++;
                if (member.kind() == ValueKind.PERMUTATION) {
                    all = all.and(domain.isZero(field.subtract(entry, field.one())));
                }
            }
        }
        for (int k = 0; k < a.rows(); k++) {
            all = all.and(Truth.of(inRow[k] == 1 && inColumn[k] == 1));
        }
        return all;
    }

    private List<T> difference(Matrix<T> a, Matrix<T> b) {
        return formulas.entrywise(a, b, field::subtract).entries();
    }

    private Truth allZero(List<T> numbers) {
        Truth all = Truth.YES;
        for (int k = 0; k < numbers.size() && all != Truth.NO; k++) {
            all = all.and(domain.isZero(numbers.get(k)));
        }
        return all;
    }
}
