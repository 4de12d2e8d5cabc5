package io.github.circdiag.factor.linear;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Factor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A product of diagonal and circulant factors under construction, from left to right. Neighbours of one type merge. */
public final class FactorChain<T> {
    private record Link<T>(Factor.Type type, List<T> values) {}

    private final ComplexField<T> field;
    private final List<Link<T>> links = new ArrayList<>();

    public FactorChain(ComplexField<T> field) {
        this.field = field;
    }

    FactorChain<T> diagonal(List<T> values) {
        int last = links.size() - 1;
        if (last >= 0 && links.get(last).type() == Factor.Type.DIAGONAL) {
            List<T> before = links.remove(last).values();
            return diagonal(Lists.tabulate(values.size(), i -> field.multiply(before.get(i), values.get(i))));
        }
        links.add(new Link<>(Factor.Type.DIAGONAL, values));
        return this;
    }

    /** Appends a circulant, which must not follow another. */
    FactorChain<T> circulant(List<T> firstColumn) {
        links.add(new Link<>(Factor.Type.CIRCULANT, firstColumn));
        return this;
    }

    /**
     * Appends Sᵖ(S − diag x), by Theorem 2.10: S − diag x = diag(1/g_i)·(S − λI)·diag(g_{i+1}), where λⁿ = ∏x_i and
     * g_{i+1} = g_i·x_i/λ. The power of S costs no factor, since it passes the diagonal and joins the circulant.
     */
    public FactorChain<T> linear(List<T> x, int power) {
        int n = x.size();
        // Dividing by the mean modulus first keeps the partial products in range.
        T radius = powerOfTen(x.stream().mapToDouble(field::log10Abs).average().orElseThrow());
        T lambda = field.multiply(radius, field.root(partialProducts(x, radius).get(n), n));
        List<T> raw = partialProducts(x, lambda);
        // Rounding λ leaves g_n/g_0 about n units from 1. Spreading that over the cycle leaves about one at each entry.
        T drift = field.divide(field.subtract(raw.get(n), field.one()), field.of(n));
        T centre =
                powerOfTen(-raw.stream().mapToDouble(field::log10Abs).average().orElseThrow());
        List<T> g = Lists.tabulate(
                n,
                i -> field.multiply(
                        field.multiply(raw.get(i), centre),
                        field.subtract(field.one(), field.multiply(drift, field.of(i)))));
        // The larger of the circulant's two values is 1, and λ moves to the diagonal if need be.
        boolean large = field.log10Abs(lambda) > 0;
        T scale = large ? field.negate(lambda) : field.one();
        List<T> column = new ArrayList<>(Collections.nCopies(n, field.zero()));
        column.set(Math.floorMod(power, n), large ? field.one() : field.negate(lambda));
        column.set(Math.floorMod(power + 1, n), field.inverse(scale));
        return diagonal(Lists.tabulate(n, i -> field.inverse(Lists.cyclic(g, i - power))))
                .circulant(column)
                .diagonal(Lists.tabulate(n, i -> field.multiply(scale, Lists.cyclic(g, i + 1))));
    }

    /**
     * Returns the factors of the product times 2^exponent. The diagonals share that scale evenly, so that no value
     * and no partial product leaves the range of a double.
     */
    public List<Factor> toFactors(int exponent) {
        List<Integer> scaled = IntStream.range(0, links.size())
                .filter(k -> links.size() == 1 || links.get(k).type() == Factor.Type.DIAGONAL)
                .boxed()
                .toList();
        List<Factor> factors = new ArrayList<>();
        long shared = 0;
        for (int k = 0; k < links.size(); k++) {
            int rank = Collections.binarySearch(scaled, k);
            int share = rank < 0 ? 0 : (int) ((long) exponent * (rank + 1) / scaled.size() - shared);
            shared += share;
            List<T> values = timesPowerOfTwo(field, links.get(k).values(), share);
            if (!values.stream().allMatch(value -> field.log10Abs(value) < Double.POSITIVE_INFINITY)) {
                throw new ArithmeticException("a factor's values are out of range");
            }
            factors.add(new Factor(links.get(k).type(), field.toVector(values)));
        }
        return factors;
    }

    /** Multiplies in two halves, since 2^exponent itself may be out of range. */
    static <T> List<T> timesPowerOfTwo(Field<T> field, List<T> values, int exponent) {
        if (exponent == 0) {
            return values;
        }
        T first = field.power(field.of(2), exponent / 2);
        T second = field.power(field.of(2), exponent - exponent / 2);
        return Lists.map(values, value -> field.multiply(field.multiply(value, first), second));
    }

    private List<T> partialProducts(List<T> x, T divisor) {
        List<T> products = new ArrayList<>(List.of(field.one()));
        for (T value : x) {
            products.add(field.multiply(products.get(products.size() - 1), field.divide(value, divisor)));
        }
        return products;
    }

    private T powerOfTen(double log) {
        if (!(Math.abs(log) < 300)) {
            throw new ArithmeticException("a factor's values are out of range");
        }
        return field.of(Math.pow(10, log), 0);
    }
}
