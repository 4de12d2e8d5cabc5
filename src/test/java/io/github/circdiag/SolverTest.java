package io.github.circdiag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Solution;
import io.github.circdiag.model.SolutionSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apfloat.Apcomplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static final ApfloatField WIDE = new ApfloatField(90);
    private static final Solver SOLVER = new Solver().withDigits(40);

    private static SolutionSet solve(String topic, ComplexMatrix data) {
        return switch (topic) {
            case "alpha" -> SOLVER.alpha(data.column(0), data.column(1));
            case "recursion" -> SOLVER.recursion(data.column(0), data.column(1));
            case "newton" -> SOLVER.recursionByNewton(data.column(0), data.column(1));
            case "system" -> SOLVER.system(data);
            default -> SOLVER.direct(data);
        };
    }

    /** Puts each solution into its equations in apfloat, which shares nothing with the balls. */
    private static void assertSolves(ComplexMatrix data, SolutionSet set) {
        Matrix<Apcomplex> a = Numbers.exact(data).map(WIDE, WIDE::of);
        assertThat(set.solutions()).allMatch(Solution::certified).doesNotHaveDuplicates();
        for (Solution solution : set.solutions()) {
            for (int c = 0; c < set.n(); c++) {
                List<Apcomplex> terms = terms(set, a, solution, c);
                double largest =
                        terms.stream().mapToDouble(WIDE::log10Abs).max().orElseThrow();
                assertThat(WIDE.log10Abs(WIDE.sum(terms))).isLessThanOrEqualTo(largest - 37);
            }
        }
    }

    private static List<Apcomplex> terms(SolutionSet set, Matrix<Apcomplex> a, Solution solution, int c) {
        List<Apcomplex> x = WIDE.of(solution.vectors().values().iterator().next());
        int j = set.degree().orElse(0);
        return switch (set.problem()) {
            case ALPHA -> {
                List<Apcomplex> y = WIDE.of(solution.vector("y"));
                yield List.of(
                        WIDE.multiply(x.get(c), y.get(c)),
                        WIDE.product(List.of(x.get(c), WIDE.of(solution.scalar("alpha")), Lists.cyclic(y, c - 1))),
                        WIDE.negate(a.get(c, 0)),
                        WIDE.negate(a.get(c, 1)));
            }
            case RECURSION ->
                List.of(x.get(c), WIDE.divide(a.get(c, 0), Lists.cyclic(x, c - 1)), WIDE.negate(a.get(c, 1)));
            case SYSTEM ->
                Lists.tabulate(
                        j + 1,
                        k -> WIDE.multiply(
                                a.get((c + k) % set.n(), c),
                                WIDE.product(Lists.tabulate(k, i -> Lists.cyclic(x, c + i)))));
            case DIRECT ->
                Lists.tabulate(
                        j + 1,
                        k -> WIDE.product(List.of(
                                a.get((c + k) % set.n(), c),
                                Lists.cyclic(x, c + k),
                                WIDE.power(WIDE.negate(WIDE.of(solution.scalar("alpha"))), (long) j - k))));
        };
    }

    @ParameterizedTest
    @CsvSource({
        "alpha, 1, 2, 1", "alpha, 2, 2, 2", "alpha, 9, 2, 9", "recursion, 1, 2, 2", "recursion, 2, 2, 2",
        "recursion, 200, 2, 2", "system, 2, 2, 1", "system, 9, 9, 8", "direct, 2, 2, 2", "direct, 4, 4, 12"
    })
    void genericDataHasAllItsSolutions(String topic, int rows, int columns, int count) {
        ComplexMatrix data = Numbers.gaussian(rows, columns, rows);
        SolutionSet set = solve(topic, data);

        assertThat(set.complete()).isTrue();
        assertThat(set.degeneracies()).isEmpty();
        assertThat(set.solutions()).hasSize(count);
        assertSolves(data, set);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alpha     | 1 2; 3 0; 4 5                      | COMPLETE | 0 | 0 | zero-on-outer-diagonal no-solution
            alpha     | 1 0; 3 0                           | INFINITE | 0 | 0 | zero-on-outer-diagonal infinitely-many
            alpha     | 1 2; 0 0; 4 5                      | INFINITE | 0 | 0 | zero-on-outer-diagonal infinitely-many
            alpha     | 3 0                                | COMPLETE | 1 | 1 | zero-on-outer-diagonal
            alpha     | 1e-900 1e800; 3 1/7                | COMPLETE | 2 | 2 | ''
            recursion | 1 2; 1 2; 1 2                      | COMPLETE | 1 | 2 | multiple-solution
            recursion | 0.01 0.2; 0.01 0.2                 | COMPLETE | 1 | 2 | multiple-solution
            recursion | 1 1; 1 1; 1 1                      | INFINITE | 0 | 0 | infinitely-many
            recursion | 1 1; 1 1; 1 1; 1 1                 | COMPLETE | 2 | 2 | ''
            recursion | 1 0; 2 0                           | COMPLETE | 0 | 0 | no-solution
            recursion | 1 0; 2 1                           | COMPLETE | 1 | 1 | ''
            recursion | 0 3; 2 1; 5 7                      | COMPLETE | 1 | 1 | zero-on-outer-diagonal
            recursion | 0 0.3; 0.03 0.1; 5 7               | COMPLETE | 0 | 0 | zero-on-outer-diagonal no-solution
            recursion | 1e-500 1e300; 1e700 2; 3 1e-40     | COMPLETE | 2 | 2 | ''
            newton    | 1 4; 2 5; 3 7                      | ONE      | 1 | 1 | ''
            newton    | 1 1; 1 1; 1 1; 1 1                 | ONE      | 1 | 1 | ''
            newton    | 1 2; 1 2; 1 2                      | COMPLETE | 1 | 2 | multiple-solution
            newton    | 1 0; 2 0                           | COMPLETE | 0 | 0 | no-solution
            system    | 5                                  | COMPLETE | 0 | 0 | no-solution
            system    | 0 0; 0 0                           | INFINITE | 0 | 0 | zero-on-outer-diagonal infinitely-many
            system    | 1 1 1; 1 1 1; 1 1 1                | INFINITE | 0 | 0 | infinitely-many
            system    | 1 1 -2; -2 1 1; 1 -2 1             | COMPLETE | 1 | 2 | multiple-solution
            system    | 1 0 0; 2 3 0; 4 5 6                | COMPLETE | 0 | 0 | zero-on-outer-diagonal no-solution
            system    | 0 2 3; 5 7 11; 13 17 19            | COMPLETE | 2 | 2 | zero-on-outer-diagonal
            system    | 1 0 3; 5 7 11; 13 17 19            | COMPLETE | 1 | 1 | zero-on-outer-diagonal
            system    | 0 1; 1 0                           | COMPLETE | 1 | 1 | zero-on-outer-diagonal
            system    | 0 1 0; 0 0 1; 1 0 0                | INFINITE | 0 | 0 | zero-on-outer-diagonal infinitely-many
            system    | 1 2 3; 0 0 0; 4 5 7                | COMPLETE | 0 | 0 | zero-on-outer-diagonal no-solution
            system    | 1 0 2 0; 0 3 0 5; 7 0 4 0; 0 1 0 6 | COMPLETE | 0 | 0 | no-solution
            system    | 2 0 0 1; 3 5 0 0; 0 1 7 0; 0 0 4 1 | COMPLETE | 1 | 1 | ''
            system    | 1e300 2 3; 5 1e-400 1; 1/3 1e99 2i | COMPLETE | 2 | 2 | ''
            direct    | 1 0 2 0; 0 3 0 5; 7 0 4 0; 0 1 0 6 | COMPLETE | 4 | 4 | ''
            direct    | 1 0; 2 3                           | COMPLETE | 1 | 2 | zero-on-outer-diagonal multiple-solution
            direct    | 1 2; 0 3                           | COMPLETE | 0 | 0 | zero-on-outer-diagonal no-solution
            direct    | 1 1 -2; -2 1 1; 1 -2 1             | COMPLETE | 3 | 6 | multiple-solution
            direct    | 1 0 0; 2 3 0; 4 5 6                | INFINITE | 0 | 0 | zero-on-outer-diagonal infinitely-many
            """)
    void specialDataIsNamedAndCounted(
            String topic, String text, SolutionSet.Extent extent, int count, int withMultiplicity, String cases) {
        ComplexMatrix data = Numbers.matrix(text);
        SolutionSet set = solve(topic, data);

        assertThat(set.extent()).isEqualTo(extent);
        assertThat(String.join(" ", Lists.map(set.degeneracies(), SolutionSet.Degeneracy::label)))
                .isEqualTo(cases);
        assertThat(set.solutions()).hasSize(count);
        assertThat(set.solutions().stream()
                        .mapToInt(s -> s.multiplicity().orElseThrow())
                        .sum())
                .isEqualTo(withMultiplicity);
        assertSolves(data, set);
    }

    /** The constant solutions are the roots 1 ± 10⁻⁶⁰ of t² − 2t + 1 − 10⁻¹²⁰. */
    @ParameterizedTest
    @ValueSource(strings = {"recursion|e 2; e 2; e 2", "system|e 1 -2; -2 e 1; 1 -2 e"})
    void twoRootsCloserThanThePrecisionAreToldApart(String problem) {
        String[] parts = problem.split("\\|", -1);
        SolutionSet set = solve(parts[0], Numbers.matrix(parts[1].replace("e", "0." + "9".repeat(120))));

        assertThat(set.complete()).isTrue();
        assertThat(set.solutions()).noneMatch(Solution::isMultiple).allMatch(solution -> solution.digits() > 60);
        assertThat(Lists.map(
                        set.solutions(),
                        solution -> solution.vector("x").get(0).re().subtract(BigDecimal.ONE)))
                .usingElementComparator(BigDecimal::compareTo)
                .containsExactly(new BigDecimal("-1e-60"), new BigDecimal("1e-60"));
    }

    @Test
    void theDigitsAreThoseOfTheTrueNumber() {
        ComplexMatrix data = Numbers.matrix("1 2; 1 1");
        BigDecimal root = BigDecimal.valueOf(2).sqrt(new MathContext(1000));
        SolutionSet set = new Solver().withDigits(1000).alpha(data.column(0), data.column(1));

        assertThat(set.solutions().get(1).scalar("alpha").re()).isEqualByComparingTo(root);
    }

    @Test
    void dataBeyondALimitIsRefusedAtOnce() {
        ComplexVector many = ComplexVector.ofReal(new double[100_001]);
        assertThatThrownBy(() -> SOLVER.alpha(many, many)).hasMessageContaining("the limit is 1000");
        assertThatThrownBy(() -> SOLVER.recursion(many, many)).hasMessageContaining("--newton");
        assertThatThrownBy(() -> SOLVER.recursion(many, ComplexVector.ofReal(1)))
                .hasMessageContaining("one positive length");
        assertThatThrownBy(() -> SOLVER.system(Numbers.gaussian(2, 3, 1))).hasMessageContaining("square");
        assertThatThrownBy(() -> SOLVER.system(Numbers.gaussian(140, 140, 1))).hasMessageContaining("limit on work");
    }
}
