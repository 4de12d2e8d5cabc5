package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import java.util.List;

/**
 * The DFT of any length n in O(n log n). Since jk = (j² + k² − (j − k)²)/2, it is a convolution with a chirp, which
 * is done by radix-2 transforms of a length of at least 2n − 1.
 */
final class Bluestein<T> {
    private final Field<T> field;
    private final Radix2Fft<T> fft;
    private final List<T> chirp;
    /** The transform of the inverse chirp, divided by its length. */
    private final List<T> filter;

    Bluestein(Field<T> field, RootsOfUnity<T> roots, int n) {
        int padded = Integer.highestOneBit(2 * n - 1) << 1;
        this.field = field;
        this.fft = new Radix2Fft<>(field, roots, padded);
        this.chirp = Lists.tabulate(n, k -> roots.get(-(long) k * k, 2 * n));
        List<T> taps = Lists.map(chirp, c -> field.inverse(field.multiply(field.of(padded), c)));
        this.filter = fft.forward(Lists.tabulate(padded, k -> {
            int distance = Math.min(k, padded - k);
            return distance < n ? taps.get(distance) : field.zero();
        }));
    }

    List<T> forward(List<T> x) {
        List<T> spectrum = fft.forward(Lists.tabulate(
                filter.size(), k -> k < chirp.size() ? field.multiply(chirp.get(k), x.get(k)) : field.zero()));
        List<T> reversed =
                fft.forward(Lists.tabulate(filter.size(), k -> field.multiply(spectrum.get(k), filter.get(k))));
        return Lists.tabulate(chirp.size(), k -> field.multiply(chirp.get(k), Lists.cyclic(reversed, -k)));
    }
}
