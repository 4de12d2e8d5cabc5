package io.github.circdiag.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionFieldTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 2", "9, 6", "10, 4", "45, 24"})
    void theRootOfACyclotomicFieldHasItsOrderAndSumsOfItsPowersHaveInverses(int m, int degree) {
        Polynomial<GaussianRational> minimal = ExtensionField.cyclotomic(GaussianField.QI, m);
        ExtensionField<GaussianRational> field = new ExtensionField<>(minimal);
        assertThat(minimal.degree()).isEqualTo(degree);
        assertThat(IntStream.rangeClosed(1, m).filter(k -> field.equal(field.power(field.root(), k), field.one())))
                .containsExactly(m);
        Polynomial<GaussianRational> a = field.add(field.of(3), field.add(field.root(), field.power(field.root(), 5)));
        assertThat(field.multiply(field.divide(field.root(), a), a)).isEqualTo(field.root());
    }
}
