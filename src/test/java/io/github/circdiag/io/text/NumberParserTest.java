package io.github.circdiag.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.io.Inputs;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
    private static Complex parse(String text) {
        return new NumberParser(DecimalMark.POINT, false).parse(new Line(7, text), 0, text.length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    +.5                          | 0.5
                    -2.                          | -2
                    1.5Q+2                       | 150
                    1.5*10^-2                    | 0.015
                    9999999999999999999          | 9999999999999999999
                    0.12345678901234567890123    | 0.12345678901234567890123
                    -1/3                         | -1/3
                    1//3                         | 1/3
                    1/0.25                       | 100/25
                    2i + 1                       | 1+2i
                    3+j4                         | 3+4i
                    I/2                          | 0+1i/2
                    1/2 - (3*I)/4                | 4-6i/8
                    1/2*I                        | 0+1i/2
                    (1+2i)/3                     | 1+2i/3
                    (-2)                         | -2
                    complex(1, -2)               | 1-2i
                    np.complex128(1+2j)          | 1+2i
                    np.float64(2.5)              | 2.5
                    """)
    void readsExactly(String text, String value) {
        assertThat(Inputs.spell(parse(text))).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "-",
                "1e",
                "1-2",
                "2024-01-05",
                "1/2/2024",
                "1 1/2",
                "1 2",
                "1/2i",
                "1/0",
                "i+i",
                "2ii",
                "j4",
                "1+2i+3",
                "--1",
                "+-1",
                "2-",
                "1.2.3",
                "0x10",
                "5%",
                "(1",
                "(2)",
                "1,5",
                "inf",
                "1e10000",
                "((((((1))))))"
            })
    void refusesWithThePlace(String text) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("line 7, column 1: ");
    }

    @Test
    void boundsTheDigits() {
        assertThatThrownBy(() -> parse("1".repeat(ReadLimits.DIGITS + 1))).hasMessageContaining("limit of 100000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234,567.5|true",
                "12,34.5|false",
                "1234,567|false",
                "0,123|false",
                "1,2345|false",
                "1,234'567|false"
            })
    void thousandsComeInThrees(String text, boolean accepted) {
        assertThat(new NumberParser(DecimalMark.POINT, true).accepts(text)).isEqualTo(accepted);
    }
}
