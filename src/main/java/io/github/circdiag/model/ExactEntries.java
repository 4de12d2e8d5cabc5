package io.github.circdiag.model;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A growing list of exact numbers. Short decimals are packed; the rest are kept as they came. */
final class ExactEntries {
    private final PackedDecimals re = new PackedDecimals();
    private final PackedDecimals im = new PackedDecimals();
    private @Nullable Complex[] unpacked = new Complex[0];
    private int size;
    private boolean real = true;

    void add(Complex value) {
        if (!(value.isDecimal() && re.set(size, value.re()) && im.set(size, value.im()))) {
            if (size >= unpacked.length) {
                unpacked = Arrays.copyOf(unpacked, size + size / 2 + 16);
            }
            unpacked[size] = value;
        }
        real &= value.im().signum() == 0;
        size++;
    }

    int size() {
        return size;
    }

    boolean isReal() {
        return real;
    }

    Complex get(int k) {
        Complex value = unpacked(k);
        return value != null ? value : Complex.of(re.get(k), im.get(k));
    }

    double real(int k) {
        Complex value = unpacked(k);
        return value != null ? value.realAsDouble() : re.getAsDouble(k);
    }

    double imaginary(int k) {
        Complex value = unpacked(k);
        return value != null ? value.imaginaryAsDouble() : im.getAsDouble(k);
    }

    private @Nullable Complex unpacked(int k) {
        return Objects.checkIndex(k, size) < unpacked.length ? unpacked[k] : null;
    }
}
