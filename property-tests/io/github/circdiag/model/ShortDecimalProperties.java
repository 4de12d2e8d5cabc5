package io.github.circdiag.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ShortDecimalProperties {
    @Property(tries = 5000)
    void aDecimalRoundsBackToItsDouble(@ForAll long bits, @ForAll byte exponent, @ForAll boolean powerOfTwo) {
        double value = Math.scalb(powerOfTwo ? 1 : (double) bits / Long.MAX_VALUE, exponent);
        BigDecimal decimal = ShortDecimal.of(value);
        assertThat(Double.parseDouble(decimal.toString())).isEqualTo(value);
        assertThat(decimal.precision()).isLessThanOrEqualTo(18);
    }

    @Property
    void aShortDecimalComesBackAsTyped(@ForAll short digits) {
        BigDecimal typed = BigDecimal.valueOf(digits, 3);
        assertThat(ShortDecimal.of(Double.parseDouble(typed.toString()))).isEqualByComparingTo(typed);
    }
}
