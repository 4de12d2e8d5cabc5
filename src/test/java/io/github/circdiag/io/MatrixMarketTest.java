package io.github.circdiag.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.model.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketTest {
    private static Table read(String rest) {
        return Inputs.read("%%MatrixMarket " + rest.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    matrix array real general/% remark/2 3/1/4/2/5/3/6D0            | 1 2 3; 4 5 6
                    matrix array real symmetric/2 2/1/2/3                           | 1 2; 2 3
                    matrix array integer skew-symmetric/3 3/1/2/3                   | 0 -1 -2; 1 0 -3; 2 3 0
                    matrix array complex hermitian/2 2/1 0/2 3/4 0                  | 1 2-3i; 2+3i 4
                    MATRIX Coordinate Real General//2 2 3/1 2 0.1/1 2 0.2//2 1 -2.  | 0 0.3; -2 0
                    matrix coordinate pattern symmetric/2 2 1/2 1                   | 0 1; 1 0
                    matrix coordinate complex symmetric/2 2 1/1 2 1 2               | 0 1+2i; 1+2i 0
                    vector coordinate real general/3 1/2 5                          | 0; 5; 0
                    """)
    void readsEveryFormatFieldAndSymmetry(String text, String matrix) {
        Table table = read(text);
        assertThat(Inputs.spell(table)).isEqualTo(matrix);
        assertThat(table.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    matrix coordinate real skew-symmetric/1 1 1/1 1 5     | 5        | line 3
                    matrix coordinate complex hermitian/1 1 1/1 1 5 2     | 5+2i     | kept as written
                    matrix coordinate real symmetric/2 2 2/1 2 1/2 1 1    | 0 2; 2 0 | both sides
                    """)
    void warnsOfEntriesThatContradictTheSymmetry(String text, String matrix, String warning) {
        Table table = read(text);
        assertThat(Inputs.spell(table)).isEqualTo(matrix);
        assertThat(table.notes()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    matrix array real                                            | banner
                    matrix array quaternion general                              | line 1, column 29
                    matrix array pattern general                                 | pattern
                    matrix array real general                                    | truncated
                    matrix array real symmetric/2 3                              | must be square
                    matrix array real general/2 1/1                              | ends after 1
                    matrix array real general/1 1/1/2                            | line 4, column 1: more than
                    matrix array real general/1 1/1 2                            | line 3, column 3
                    matrix array real general/1 1/2i                             | not a real
                    matrix array integer general/1 1/1.5                         | not an integer
                    matrix coordinate real general/2 2 1/1 3 1                   | line 3, column 3: the column
                    matrix coordinate real general/2000000000 2000000000 1/1 1 1 | too large
                    matrix coordinate real general/99999999999999999999 1 1      | too large
                    """)
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
    }

    @Test
    void aDamagedBannerIsNoComment() {
        assertThatThrownBy(() -> Inputs.read("%%MatixMarket matrix coordinate real general\n3 3 2\n1 1 1\n2 2 1\n"))
                .hasMessageContaining("banner");
    }
}
