package io.github.circdiag.lapack;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OpenBlasTest {
    @Test
    void theReasonIsTheRootCause() {
        Throwable failure = new UnsatisfiedLinkError("no jniopenblas in java.library.path")
                .initCause(new UnsatisfiedLinkError("failed to map segment from shared object"));
        assertThat(OpenBlas.reason(failure)).isEqualTo("failed to map segment from shared object");
    }
}
