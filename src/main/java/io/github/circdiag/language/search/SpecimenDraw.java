package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.ExtensionField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.evaluation.Branches.Branch;
import io.github.circdiag.language.search.Alphabets.Alphabet;
import io.github.circdiag.language.syntax.ClaimStep.Variable;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws one case. Its variables tend to share their entries, their sort and their eigenvectors, and to be related. */
final class SpecimenDraw {
    private enum Sort {
        DENSE,
        THINNED,
        SPARSE,
        NEAR_SCALAR,
        DIAGONAL,
        CORNER,
        LOW_RANK,
        REPEATED_ROW,
        PROGRESSION,
        CHARACTERS,
        PROJECTION,
        ROOKS,
        JORDAN,
        MONOMIAL,
        UNITARY,
        STRUCTURED,
        SIMILAR,
        NORMAL,
        RELATED
    }

    /** The sorts that give the most for the effort are listed again. */
    private static final List<Sort> SORTS = Stream.concat(
                    Stream.of(Sort.values()),
                    Stream.of(
                            Sort.DENSE,
                            Sort.DENSE,
                            Sort.THINNED,
                            Sort.THINNED,
                            Sort.SPARSE,
                            Sort.DIAGONAL,
                            Sort.JORDAN,
                            Sort.JORDAN,
                            Sort.RELATED))
            .toList();

    private static final List<ValueKind> STRUCTURES = Arrays.stream(ValueKind.values())
            .filter(kind -> kind.isLinear() && kind.compareTo(ValueKind.MATRIX) > 0)
            .toList();

    private final Workbench bench;
    private final ExtensionField<GaussianRational> field;
    private final RandomGenerator random;
    private final SpecialMatrices matrices;
    private final int n;
    private final Alphabet letters;
    private final Sort common;
    private final long basis;
    private final List<Matrix<Polynomial<GaussianRational>>> values = new ArrayList<>();
    private @Nullable Matrix<Polynomial<GaussianRational>> frame;

    SpecimenDraw(Workbench bench, SpecialMatrices matrices, Alphabet letters) {
        this.bench = bench;
        this.matrices = matrices;
        this.letters = letters;
        field = bench.field;
        random = bench.random;
        n = bench.n;
        common = bench.any(SORTS);
        basis = random.nextLong();
    }

    Specimen special() {
        boolean alike = random.nextInt(3) == 0;
        for (Variable variable : bench.claim.variables()) {
            values.add(value(variable, alike ? common : bench.any(SORTS)));
        }
        return new Specimen(random.nextInt(bench.sized.choices().size()), values);
    }

    /** Returns a case whose general matrices have a few ones each, in different rows and columns. */
    Specimen rooks() {
        int count = 1 + (random.nextInt(n) + random.nextInt(n)) / 2;
        for (Variable variable : bench.claim.variables()) {
            values.add(
                    variable.kind() == ValueKind.MATRIX
                            ? matrices.rooks(random.nextInt(3) > 0 ? count : random.nextInt(1, n + 1))
                            : value(variable, Sort.SPARSE));
        }
        return new Specimen(random.nextInt(bench.sized.choices().size()), values);
    }

    /** Returns a case of a branch, with independent entries. */
    Specimen dense(Branch branch) {
        for (Variable variable : bench.claim.variables()) {
            int index = variable.index();
            values.add(
                    switch (variable.kind()) {
                        case UNITARY ->
                            matrices.genericUnitary(
                                    variable.real(), branch.reflected().get(index));
                        case PERMUTATION, MONOMIAL ->
                            monomial(variable, branch.patterns().get(index));
                        default -> value(variable, Sort.DENSE);
                    });
        }
        return new Specimen(branch.choice(), values);
    }

    /** Returns a case with one variable of another drawn afresh. */
    Specimen varied(Specimen known, Variable variable) {
        values.addAll(known.values());
        return known.with(variable.index(), value(variable, common));
    }

    private Matrix<Polynomial<GaussianRational>> value(Variable variable, Sort sort) {
        ValueKind kind = variable.kind();
        if (kind.isLinear()) {
            return bench.project(kind, variable.real(), entries(variable, sort));
        }
        if (sort == Sort.RELATED && variable.index() > 0) {
            Variable other = bench.claim.variables().get(random.nextInt(variable.index()));
            if (other.kind() == kind && other.real() == variable.real()) {
                Matrix<Polynomial<GaussianRational>> twin = values.get(other.index());
                return random.nextBoolean() ? twin : bench.exact.conjugate(twin).transpose();
            }
        }
        if (kind == ValueKind.UNITARY) {
            return matrices.unitary(variable.real(), letters);
        }
        return monomial(variable, matrices.permutation());
    }

    private Matrix<Polynomial<GaussianRational>> monomial(Variable variable, Permutation pattern) {
        return matrices.monomial(
                pattern,
                () -> variable.kind() == ValueKind.PERMUTATION
                        ? field.one()
                        : variable.real() ? bench.madeReal(letters.get()) : letters.get());
    }

    private Matrix.Entries<Polynomial<GaussianRational>> entries(Variable variable, Sort sort) {
        int columns = variable.kind().columns(n);
        if (variable.kind() == ValueKind.SCALAR) {
            Polynomial<GaussianRational> entry = sort == Sort.RELATED && !values.isEmpty()
                    ? bench.any(bench.any(values).entries())
                    : letters.get();
            return (j, k) -> entry;
        }
        if (sort.compareTo(Sort.NEAR_SCALAR) <= 0) {
            Matrix<Polynomial<GaussianRational>> loose = loose(variable, sort);
            return loose::get;
        }
        Matrix<Polynomial<GaussianRational>> square = square(variable, sort);
        int column = columns == 1 ? random.nextInt(n) : 0;
        return variable.kind() == ValueKind.DIAGONAL && random.nextBoolean()
                ? (j, k) -> square.get(0, k)
                : (j, k) -> square.get(j, k + column);
    }

    /** Fills some or all of the free places. */
    private Matrix<Polynomial<GaussianRational>> loose(Variable variable, Sort sort) {
        int columns = variable.kind().columns(n);
        int[] free = bench.freePlaces(variable);
        Polynomial<GaussianRational> level = sort == Sort.NEAR_SCALAR ? letters.get() : field.zero();
        List<Polynomial<GaussianRational>> entries =
                new ArrayList<>(Matrix.of(field, n, columns, (j, k) -> j == k || columns == 1 ? level : field.zero())
                        .entries());
        if (sort == Sort.DENSE || sort == Sort.THINNED) {
            double share = sort == Sort.DENSE ? 1 : random.nextDouble(Math.min(0.5, 1.0 / n), 0.7);
            for (int place : free) {
                entries.set(place, random.nextDouble() < share ? letters.get() : field.zero());
            }
        } else {
            for (int k = random.nextInt(sort == Sort.SPARSE ? 1 : 0, 4); k > 0 && free.length > 0; k--) {
                Polynomial<GaussianRational> entry = letters.get();
                entries.set(bench.anyPlace(variable), entry.isZero() ? letters.get() : entry);
            }
        }
        return Matrix.of(field, n, columns, (j, k) -> entries.get(j * columns + k));
    }

    private Matrix<Polynomial<GaussianRational>> square(Variable variable, Sort sort) {
        return switch (sort) {
            case DIAGONAL -> matrices.diagonal(letters);
            case CORNER -> matrices.corner(letters);
            case LOW_RANK -> matrices.lowRank(letters);
            case REPEATED_ROW -> matrices.repeatedRow(letters);
            case PROGRESSION -> matrices.progression(letters);
            case CHARACTERS -> matrices.characters();
            case PROJECTION -> matrices.projection(variable.real(), letters);
            case ROOKS -> matrices.rooks(random.nextInt(1, n + 1));
            case JORDAN -> matrices.jordan(letters);
            case MONOMIAL -> matrices.monomial(matrices.permutation(), letters);
            case UNITARY -> matrices.unitary(variable.real(), letters);
            case STRUCTURED -> bench.project(bench.any(STRUCTURES), false, matrices.dense(letters)::get);
            case SIMILAR -> matrices.similar(core(), random.nextInt(3) > 0 ? basis : random.nextLong());
            case NORMAL -> normal();
            case RELATED -> values.isEmpty() ? matrices.dense(letters) : related(bench.any(values));
            default -> matrices.dense(letters);
        };
    }

    private Matrix<Polynomial<GaussianRational>> core() {
        return switch (random.nextInt(4)) {
            case 0 -> matrices.jordan(letters);
            case 1 -> matrices.monomial(matrices.permutation(), letters);
            default -> matrices.diagonal(letters);
        };
    }

    /** Returns UDU*, mostly with one U for the whole case. It is real if any variable is. */
    private Matrix<Polynomial<GaussianRational>> normal() {
        if (n > SpecialMatrices.SMALL) {
            return matrices.diagonal(letters);
        }
        if (frame == null || random.nextInt(3) == 0) {
            frame = matrices.unitary(bench.claim.variables().stream().anyMatch(Variable::real), letters);
        }
        return frame.times(matrices.diagonal(letters))
                .times(bench.exact.conjugate(frame).transpose());
    }

    private Matrix<Polynomial<GaussianRational>> related(Matrix<Polynomial<GaussianRational>> other) {
        Matrix<Polynomial<GaussianRational>> a =
                matrices.square((j, k) -> other.get(j % other.rows(), k % other.columns()));
        Polynomial<GaussianRational> c = letters.get();
        Permutation order = matrices.permutation();
        return switch (random.nextInt(n <= SpecialMatrices.SMALL ? 10 : 8)) {
            case 0 -> a;
            case 1 -> a.scaled(c);
            case 2 -> a.transpose();
            case 3 -> bench.exact.conjugate(random.nextBoolean() ? a : a.transpose());
            case 4 -> matrices.diagonal(() -> c).minus(a);
            case 5 -> matrices.diagonal(() -> c).plus(a);
            case 6 -> matrices.square((j, k) -> a.get(order.image(j), order.image(k)));
            case 7 -> matrices.similar(a, basis);
            case 8 -> a.times(matrices.diagonal(() -> c).plus(a));
            default -> bench.exact.inverse(a).orElse(a);
        };
    }
}
