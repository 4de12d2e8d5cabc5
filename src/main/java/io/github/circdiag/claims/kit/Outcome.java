package io.github.circdiag.claims.kit;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Counterexample.NamedMatrix;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a law says of one instance. Names are LaTeX; explanations are prose with LaTeX between dollar signs. */
public final class Outcome {
    public static final Outcome HOLDS = new Outcome(null, false);

    /** The instance does not meet the hypotheses. It is not counted as evidence. */
    public static final Outcome VACUOUS = new Outcome(null, true);

    private final @Nullable Counterexample counterexample;
    private final boolean vacuous;

    private Outcome(@Nullable Counterexample counterexample, boolean vacuous) {
        this.counterexample = counterexample;
        this.vacuous = vacuous;
    }

    public static Outcome fails(String explanation) {
        return new Outcome(new Counterexample(explanation, List.of()), false);
    }

    /** Holds if the condition does; otherwise fails with the explanation. */
    public static Outcome require(boolean condition, String explanation) {
        Comparisons.made(condition);
        return condition ? HOLDS : fails(explanation);
    }

    /** Holds if two matrices over an exact field are equal. */
    public static <T> Outcome equal(String leftName, Matrix<T> left, String rightName, Matrix<T> right) {
        return require(left.equalTo(right), "$" + leftName + "$ differs from $" + rightName + "$.")
                .given(rightName, right)
                .given(leftName, left);
    }

    /** Holds if two elements of an exact field are equal. */
    public static <T> Outcome equal(Field<T> field, String leftName, T left, String rightName, T right) {
        return equal(
                leftName, Matrix.ofColumn(field, List.of(left)), rightName, Matrix.ofColumn(field, List.of(right)));
    }

    /** Returns the first failure among the parts; else holds if any part does, and is vacuous if none does. */
    public static Outcome all(Stream<Outcome> parts) {
        Outcome result = VACUOUS;
        for (Iterator<Outcome> rest = parts.iterator(); result.counterexample == null && rest.hasNext(); ) {
            result = result.and(rest::next);
        }
        return result;
    }

    /** Adds a further part of the law, which is evaluated only if this one has not failed. */
    public Outcome and(Supplier<Outcome> next) {
        if (counterexample != null) {
            return this;
        }
        Outcome other = next.get();
        return other.vacuous ? this : other;
    }

    /** If this is a failure, shows the matrix in front of those that it shows already. */
    public Outcome given(String name, Matrix<?> matrix) {
        if (counterexample == null) {
            return this;
        }
        List<NamedMatrix> shown = Stream.concat(
                        Stream.of(new NamedMatrix(name, matrix.cells())), counterexample.matrices().stream())
                .toList();
        return new Outcome(new Counterexample(counterexample.explanation(), shown), false);
    }

    /** If this is a failure, shows the vector in front of the matrices that it shows already. */
    public <T> Outcome given(String name, Field<T> field, List<T> vector) {
        return given(name, Matrix.ofColumn(field, vector));
    }

    public Optional<Counterexample> counterexample() {
        return Optional.ofNullable(counterexample);
    }

    public boolean isVacuous() {
        return vacuous;
    }
}
