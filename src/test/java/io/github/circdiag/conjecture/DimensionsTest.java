package io.github.circdiag.conjecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.wording.SizeLists;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DimensionsTest {
    @Test
    void sortsMergesAndWritesBack() {
        List<Integer> dimensions = Dimensions.parse("64, 2..4,3..5,7");
        assertThat(dimensions).containsExactly(2, 3, 4, 5, 7, 64);
        assertThat(SizeLists.asArgument(dimensions)).isEqualTo("2..5,7,64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "5..2", "2-20", "2..", "2,", "2...5", "x", "2..99999999999999999999"})
    void refuses(String text) {
        assertThatThrownBy(() -> Dimensions.parse(text)).isInstanceOf(InvalidInputException.class);
    }
}
