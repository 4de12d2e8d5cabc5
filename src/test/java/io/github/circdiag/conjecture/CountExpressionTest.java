package io.github.circdiag.conjecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.model.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountExpressionTest {
    @ParameterizedTest
    @CsvSource({"5, 5", "n/2+1, 4", "2n-1, 13", "2*(n + 1)/3, 5", "-(-n/2), 4", "n^2-n-n, 35", "2(n-1), 12", "-2^2+n, 3"
    })
    void evaluatesAtSeven(String expression, int value) {
        assertThat(CountExpression.evaluate(expression, 7)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "'', character 1",
        "n+, character 3",
        "(n, ')'",
        "1.5, an operator",
        "1 2, an operator",
        "m, a number",
        "n/0, no value",
        "n-7, is 0",
        "n^5, from 1 to",
        "n^99, exponent",
        "99999999999999999999, no value"
    })
    void namesTheMistake(String expression, String cause) {
        assertThatThrownBy(() -> CountExpression.evaluate(expression, 7))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
