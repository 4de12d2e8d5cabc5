package io.github.circdiag.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.FactorFiles;
import io.github.circdiag.model.Factorization;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Factor files with booleans, and with doubles for MATLAB's whole numbers. */
class FactorSamplesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/samples");

    @ParameterizedTest
    @ValueSource(strings = {"npz", "mat"})
    void theyHoldTheSameAsThoseWithIntegers(String extension) {
        Factorization withBooleans = FactorFiles.read(SAMPLES.resolve("factors-v1-booleans." + extension));
        Factorization withIntegers = FactorFiles.read(SAMPLES.resolve("factors-v1." + extension));
        assertThat(withBooleans.factors()).hasSize(7).isEqualTo(withIntegers.factors());
        assertThat(withBooleans.seed()).isEqualTo(withIntegers.seed());
    }
}
