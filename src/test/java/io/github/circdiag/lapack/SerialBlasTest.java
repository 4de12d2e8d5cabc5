package io.github.circdiag.lapack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bytedeco.openblas.global.openblas_full.openblas_get_num_threads;

import org.junit.jupiter.api.Test;

class SerialBlasTest {
    @Test
    void restoresTheThreadsAfterNestedUseAndAFailure() {
        OpenBlas.require();
        int before = openblas_get_num_threads();
        assertThatThrownBy(() -> SerialBlas.during(() -> {
                    SerialBlas.during(() -> {});
                    throw new IllegalStateException("threads: " + openblas_get_num_threads());
                }))
                .hasMessage("threads: 1");
        assertThat(openblas_get_num_threads()).isEqualTo(before);
    }
}
