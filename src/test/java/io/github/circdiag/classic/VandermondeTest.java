package io.github.circdiag.classic;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class VandermondeTest {
    private static final List<GaussianRational> NODES = integers(-2, 0, 1, 3);
    private static final List<GaussianRational> VALUES = integers(-13, 1, 2, 22);

    static List<GaussianRational> integers(long... values) {
        return Arrays.stream(values).mapToObj(QI::of).toList();
    }

    @Test
    void findsNewtonsAndThenTheOrdinaryCoefficients() {
        assertThat(Vandermonde.dividedDifferences(QI, NODES, VALUES)).isEqualTo(integers(-13, 7, -2, 1));
        assertThat(Vandermonde.solve(QI, NODES, VALUES)).isEqualTo(integers(1, 1, -1, 1));
        assertThat(Vandermonde.solve(QI, integers(5), integers(7))).isEqualTo(integers(7));
    }

    @Test
    void theMatrixAndHornersRuleEvaluateAPolynomial() {
        List<GaussianRational> p = integers(1, 1, -1, 1);
        assertThat(Vandermonde.matrix(QI, NODES, 4).apply(p)).isEqualTo(VALUES);
        assertThat(Lists.map(NODES, t -> Vandermonde.evaluate(QI, p, t))).isEqualTo(VALUES);
    }

    @Test
    void refusesRepeatedNodesAndUnequalLengths() {
        assertThatThrownBy(() -> Vandermonde.solve(QI, integers(1, 2, 1, 4), VALUES))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Vandermonde.solve(QI, integers(1), VALUES)).hasMessage("1 nodes, but 4 values");
    }

    @Test
    void lejaOrderStartsAtTheLargestAndThenKeepsItsDistance() {
        assertThat(LejaOrder.of(QI, integers(1, -4, 0, 9, 3, 8))).containsExactly(3, 1, 4, 2, 5, 0);
        assertThat(LejaOrder.of(QI, integers())).isEmpty();
    }

    @Test
    void lejaOrderGivesATieToTheEarlierNode() {
        DoubleField field = DoubleField.DOUBLE;
        assertThat(LejaOrder.of(field, Lists.tabulate(8, k -> field.rootOfUnity(k, 8))))
                .containsExactly(0, 4, 2, 6, 1, 5, 3, 7);
    }
}
