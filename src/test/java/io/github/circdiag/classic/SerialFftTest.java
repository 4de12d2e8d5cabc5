package io.github.circdiag.classic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.visnow.jlargearrays.ConcurrencyUtils;

class SerialFftTest {
    @Test
    void theHostKeepsItsThreadCount() {
        int original = ConcurrencyUtils.getNumberOfThreads();
        ConcurrencyUtils.setNumberOfThreads(3);
        try {
            new DoubleFourier(1 << 14).forward(new double[1 << 15]);
            assertThat(SerialFft.call(1 << 14, ConcurrencyUtils::getNumberOfThreads))
                    .isOne();
            assertThat(ConcurrencyUtils.getNumberOfThreads()).isEqualTo(3);
        } finally {
            ConcurrencyUtils.setNumberOfThreads(original);
        }
    }
}
